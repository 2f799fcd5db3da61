package nestbench.ui.stockroom;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import nestbench.drawing.Captions;
import nestbench.model.Unit;
import nestbench.stock.Release;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.importing.ImportWindow;
import nestbench.ui.order.BlockActions;
import nestbench.ui.order.OrderView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The stock room's sheets, remnants and releases, in a window of their own. */
public final class StockRoomWindow extends Stage {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    public StockRoomWindow(Window owner, StockRoomViewModel model) {

        initModality(Modality.WINDOW_MODAL);

        OrderView stock = OrderView.ofStock(model.tables(), new Tab(tr("Releases"), releases(model)));
        UnaryOperator<Runnable> command = action -> () -> {
            stock.finishEditing();
            action.run();
        };
        Menu edit = new Menu(
                tr("_Edit"),
                null,
                Controls.menuItem(tr("Save"), "Shortcut+S", command.apply(model::save)),
                Controls.menuItem(tr("Undo"), "Shortcut+Z", command.apply(model.tables()::undo)),
                Controls.menuItem(tr("Redo"), "Shortcut+Y", command.apply(model.tables()::redo)),
                Controls.menuItem(tr("Filter"), "Shortcut+F", stock::focusFilter),
                new SeparatorMenuItem());
        edit.getItems().addAll(BlockActions.menuItems(() -> {
            stock.finishEditing();
            return stock.actions();
        }));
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
                styled(new Label(tr("Unit: {0}", Unit.MM.symbol())), "text-muted"));
        BorderPane root = new BorderPane(stock, new VBox(new MenuBar(edit), tools), null, null, null);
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

    private static Node releases(StockRoomViewModel model) {
        ListView<Release> list = new ListView<>(model.releases());
        list.setAccessibleText(tr("Releases"));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Release release, boolean empty) {
                super.updateItem(release, empty);
                setText(
                        release == null
                                ? null
                                : Captions.joined(
                                        WHEN.format(release.released()),
                                        tr("Plan {0}", release.plan()),
                                        release.job()));
            }
        });
        Button undo = button(
                "undo-release",
                tr("Undo the last release"),
                Feather.ROTATE_CCW,
                tr("Its stock comes back, and its offcuts go out."),
                model::undoLastRelease);
        undo.disableProperty().bind(Bindings.isEmpty(model.releases()));
        return new BorderPane(list, null, null, styled(new HBox(undo), "table-footer"), null);
    }
}
