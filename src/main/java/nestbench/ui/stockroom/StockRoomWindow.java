package nestbench.ui.stockroom;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import nestbench.model.Unit;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.importing.ImportWindow;
import nestbench.ui.order.BlockActions;
import nestbench.ui.order.OrderView;
import org.kordamp.ikonli.feather.Feather;

/** The stock room's sheets, remnants and history, in a window of their own. */
public final class StockRoomWindow extends Stage {

    public StockRoomWindow(Window owner, StockRoomViewModel model) {

        initModality(Modality.WINDOW_MODAL);

        OrderView stock = OrderView.ofStock(model.tables(), new Tab(tr("History"), new HistoryView(model)));
        UnaryOperator<Runnable> command = action -> () -> {
            stock.finishEditing();
            action.run();
        };
        Menu edit = new Menu(
                tr("_Edit"),
                null,
                Controls.menuItem(tr("Save"), "Shortcut+S", command.apply(model::save)),
                Controls.editingItem(
                        tr("Undo"), "Shortcut+Z", command.apply(model.tables().history()::undo)),
                Controls.editingItem(
                        tr("Redo"),
                        Controls.redoKeys(),
                        command.apply(model.tables().history()::redo)),
                Controls.menuItem(tr("Filter"), "Shortcut+F", stock::focusFilter),
                new SeparatorMenuItem());
        edit.getItems().addAll(BlockActions.menuItems(() -> {
            stock.finishEditing();
            return stock.actions();
        }));
        edit.getItems().add(stock.drawDefectsItem());
        ToolBar tools = new ToolBar(
                button("save-stock", tr("Save"), Feather.SAVE, tr("Save"), command.apply(model::save)),
                button(
                        "reload-stock",
                        tr("Reload"),
                        Feather.REFRESH_CW,
                        tr("Show what other programs have changed"),
                        command.apply(model::reload)),
                button(
                        "import-stock",
                        tr("Import…"),
                        Feather.DOWNLOAD,
                        tr("Import a cut list…"),
                        command.apply(() -> model.importer().chooseAndOpen(stock.targetAt(stock.getCenter())))),
                Controls.spacer(),
                styled(new Label(tr("Unit")), "text-muted"),
                unitChooser(model, stock));
        BorderPane root = new BorderPane(stock, new VBox(Controls.menuBar(edit), tools), null, null, null);
        Windows.dress(this, owner, tr("Stock room"), root, 860, 560);
        setOnShown(event -> model.reload());
        Subscription previews = ImportWindow.showWhenNeeded(this, model.importer());
        setOnHidden(event -> previews.unsubscribe());
        setOnCloseRequest(event -> {
            stock.finishEditing();
            if (!model.mayLeave()) {
                event.consume();
            }
        });
    }

    private static ChoiceBox<Unit> unitChooser(StockRoomViewModel model, OrderView stock) {
        ChoiceBox<Unit> units = Controls.choices(List.of(Unit.values()), Unit::symbol);
        units.setId("stock-unit");
        units.setAccessibleText(tr("Unit"));
        model.tables().draft().subscribe(draft -> units.setValue(model.unit()));
        units.valueProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> {
                    stock.finishEditing();
                    model.showIn(units.getValue());
                    units.setValue(model.unit());
                }));
        return units;
    }
}
