package nestbench.ui.stockroom;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import nestbench.drawing.captions.Captions;
import nestbench.stock.Change;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The stock room's changes, what the chosen one did, and a button that takes it back. */
final class HistoryView extends BorderPane {
    HistoryView(StockRoomViewModel model) {
        ListView<Change> changes = styled(new ListView<>(model.history()), "dense");
        changes.setId("changes");
        changes.setAccessibleText(tr("History"));
        changes.setPlaceholder(new Label(tr("Releases, additions and edits are listed here.")));
        changes.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Change change, boolean empty) {
                super.updateItem(change, empty);
                setText(change == null ? null : Captions.joined(change.when(), change.title()));
            }
        });
        changes.getSelectionModel().selectedItemProperty().subscribe(model::choose);
        changes.getItems().subscribe(() -> Platform.runLater(changes.getSelectionModel()::selectFirst));

        ListView<String> details = styled(new ListView<>(model.details()), "dense");
        details.setAccessibleText(tr("What this change did"));

        Button undo = button(
                "undo-change",
                tr("Undo this change"),
                Feather.ROTATE_CCW,
                tr("What it took out comes back, and what it brought in goes out. Later changes stay."),
                () -> model.undo(changes.getSelectionModel().getSelectedItem()));
        undo.disableProperty()
                .bind(changes.getSelectionModel().selectedItemProperty().isNull());

        SplitPane split = new SplitPane(changes, details);
        split.setOrientation(Orientation.VERTICAL);
        setCenter(split);
        setBottom(styled(new HBox(undo), "table-footer"));
    }
}
