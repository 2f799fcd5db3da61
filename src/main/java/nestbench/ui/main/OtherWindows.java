package nestbench.ui.main;

import javafx.stage.Window;
import nestbench.io.export.ExportFormat;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.help.HelpWindow;
import nestbench.ui.library.LibraryWindow;
import nestbench.ui.optimize.MethodsWindow;
import nestbench.ui.print.PrintWindow;
import nestbench.ui.quote.QuoteWindow;
import nestbench.ui.saw.SawWindow;
import nestbench.ui.stockroom.StockRoomWindow;

/** Opens the windows that stand over the main one. */
record OtherWindows(MainViewModel model, Window owner) {
    void print() {
        if (model.printing().open()) {
            new PrintWindow(owner, model.printing(), model.exporter()).show();
        }
    }

    void saw() {
        model.atTheSaw().ifPresent(saw -> new SawWindow(owner, saw).show());
    }

    void methodSetting(String key) {
        if (MethodsWindow.hasSetting(key)) {
            MethodsWindow.showSetting(owner, model.optimizer(), key);
        }
    }

    void quote() {
        model.quote()
                .ifPresent(quote -> new QuoteWindow(owner, quote, over -> library(over, LibraryTable.SHOP), over -> {
                            model.printing().open(quote.quoted(), ExportFormat.QUOTE);
                            new PrintWindow(over, model.printing(), model.exporter()).show();
                        })
                        .show());
    }

    void library() {
        library(owner, LibraryTable.MATERIALS);
    }

    void stockRoom() {
        new StockRoomWindow(owner, model.stockRoom(), model.shop()::reload).show();
    }

    void help(String page) {
        new HelpWindow(owner, page).show();
    }

    private void library(Window over, LibraryTable inFront) {
        new LibraryWindow(over, model.shop().jobLibrary().edit(), inFront).show();
    }
}
