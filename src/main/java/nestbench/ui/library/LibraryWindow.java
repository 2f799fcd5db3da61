package nestbench.ui.library;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.table.EntryPlace;
import nestbench.ui.table.view.MistakeLine;
import nestbench.ui.table.view.TableGroup;
import org.kordamp.ikonli.feather.Feather;

/** The shop's materials, bands, machines and letterhead, in a window of their own. */
public final class LibraryWindow extends Stage {

    private final TabPane tabs = styled(new TabPane(), "dense");
    private final TableGroup tables = new TableGroup();
    private final ShopView shop;

    public LibraryWindow(Window owner, LibraryEditor editor, LibraryTable inFront) {

        initModality(Modality.WINDOW_MODAL);
        shop = new ShopView(editor);
        tables.follow(tabs);
        editor.whenGoingTo(this::goTo);
        LibraryEditor.TABLES.forEach(table ->
                tabs.getTabs().add(tables.add(editor.table(table), true).asTab()));
        tabs.getTabs().add(Controls.tab("shop", LibraryTable.SHOP.title(), () -> shop));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);

        HBox buttons = styled(
                new HBox(
                        Controls.button(
                                "import-library",
                                tr("Import…"),
                                Feather.DOWNLOAD,
                                tr("Import materials, bands or machines"),
                                tables.command(editor::importFile)),
                        Controls.button(
                                "export-library",
                                tr("Export…"),
                                Feather.UPLOAD,
                                tr("Write the library as a workbook"),
                                tables.command(editor::exportFile)),
                        Controls.spacer(),
                        Controls.textButton(
                                "cancel-library",
                                tr("Cancel"),
                                () -> fireEvent(new WindowEvent(this, WindowEvent.WINDOW_CLOSE_REQUEST))),
                        Controls.textButton(
                                "save-library",
                                tr("Save"),
                                tables.command(() -> {
                                    if (editor.save()) {
                                        close();
                                    }
                                }),
                                "accent",
                                "run-button")),
                "dialog-footer");
        Windows.dress(
                this,
                owner,
                tr("Library"),
                new BorderPane(
                        tabs,
                        Controls.menuBar(tables.editMenu(editor, editor::save)),
                        null,
                        new VBox(new MistakeLine(editor.mistakes(), mistake -> goTo(mistake.place())), buttons),
                        null),
                1180,
                600);
        setOnShown(event -> {
            if (inFront == LibraryTable.SHOP) {
                focusShop("name");
            } else {
                tables.bringForward(editor.table(inFront), tabs);
            }
        });
        setOnCloseRequest(event -> {
            tables.finishEditing();
            if (!editor.mayLeave()) {
                event.consume();
            }
        });
    }

    private void goTo(EntryPlace place) {
        if (place.table() == null) {
            focusShop(place.key());
        } else {
            tables.goTo(place, tabs);
        }
    }

    private void focusShop(String key) {
        tabs.getSelectionModel().selectLast();
        shop.control(key).ifPresent(shop::focus);
    }
}
