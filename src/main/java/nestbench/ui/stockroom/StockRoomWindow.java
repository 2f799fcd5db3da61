package nestbench.ui.stockroom;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.Tab;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Subscription;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.geometry.Unit;
import nestbench.ui.common.Controls;
import nestbench.ui.common.Windows;
import nestbench.ui.importing.ImportWindow;
import nestbench.ui.order.view.OptionalColumns;
import nestbench.ui.order.view.StockTabs;
import nestbench.ui.table.view.MistakeLine;
import nestbench.ui.table.view.TableGroup;
import org.kordamp.ikonli.feather.Feather;

/** The stock room's sheets, remnants and history, in a window of their own. */
public final class StockRoomWindow extends Stage {

    public StockRoomWindow(Window owner, StockRoomViewModel model, Runnable onClosed) {
        initModality(Modality.WINDOW_MODAL);

        TableGroup tables = new TableGroup();
        StockTabs stock = new StockTabs(model.tables(), tables, new OptionalColumns(), true);
        stock.getTabs().add(new Tab(tr("History"), new HistoryView(model)));
        tables.follow(stock);
        Menu edit = tables.editMenu(model.tables(), model::save);
        edit.getItems().add(stock.drawDefectsItem());
        ToolBar tools = new ToolBar(
                button("save-stock", tr("Save"), Feather.SAVE, tr("Save"), tables.command(model::save)),
                button(
                        "reload-stock",
                        tr("Reload"),
                        Feather.REFRESH_CW,
                        tr("Show what other programs have changed"),
                        tables.command(model::reload)),
                button(
                        "import-stock",
                        tr("Import…"),
                        Feather.DOWNLOAD,
                        tr("Import a cut list…"),
                        tables.command(() ->
                                model.importer().chooseAndOpen(stock.target().orElse(Target.SHEETS)))),
                Controls.spacer(),
                styled(new Label(tr("Unit")), "text-muted"),
                unitChooser(model, tables));
        BorderPane root = new BorderPane(
                stock,
                new VBox(Controls.menuBar(edit), tools),
                null,
                new MistakeLine(
                        model.tables().mistakes(),
                        mistake ->
                                Optional.ofNullable(mistake.table()).ifPresent(table -> tables.goTo(mistake, stock))),
                null);
        Windows.dress(this, owner, tr("Stock room"), root, 860, 560);
        setOnShown(event -> model.reload());
        Subscription previews = ImportWindow.showWhenNeeded(this, model.importer());
        setOnHidden(event -> {
            previews.unsubscribe();
            onClosed.run();
        });
        setOnCloseRequest(event -> {
            tables.finishEditing();
            if (!model.mayLeave()) {
                event.consume();
            }
        });
    }

    private static ChoiceBox<Unit> unitChooser(StockRoomViewModel model, TableGroup tables) {
        ChoiceBox<Unit> units = Controls.choices(List.of(Unit.values()), Unit::label);
        units.setId("stock-unit");
        units.setAccessibleText(tr("Unit"));
        model.tables().draft().subscribe(draft -> units.setValue(model.unit()));
        units.valueProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> {
                    tables.finishEditing();
                    model.showIn(units.getValue());
                    units.setValue(model.unit());
                }));
        return units;
    }
}
