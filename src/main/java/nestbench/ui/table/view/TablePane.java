package nestbench.ui.table.view;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import nestbench.drawing.captions.Captions;
import nestbench.ui.common.Controls;
import nestbench.ui.table.EntryTable;
import org.kordamp.ikonli.feather.Feather;

/** A table over a line with its totals, its filter and the buttons for its rows. */
public final class TablePane<T> extends BorderPane {
    private final EntryTableView<T> table;
    private final TextField filter = new TextField();
    private final HBox footer;

    /** @param rowsMove whether the order of the rows can be changed by hand */
    public TablePane(EntryTable<T> model, boolean rowsMove) {
        table = new EntryTableView<>(model);
        filter.setId(model.key() + "-filter");
        filter.setPromptText(tr("Filter"));
        filter.setAccessibleText(Captions.joined(tr("Filter"), model.title()));
        filter.setPrefWidth(120);
        filter.textProperty().bindBidirectional(model.filter());
        filter.setOnAction(event -> table.resume());
        filter.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filter.clear();
                table.resume();
            }
        });
        filter.setMinWidth(USE_PREF_SIZE);
        CellNote<T> note = new CellNote<>(table);
        Label totals = Controls.shownWhen(note.visibleProperty().not(), Controls.label(model.totals(), "text-muted"));
        footer = styled(new HBox(totals, note, Controls.spacer(), filter), "table-footer");
        Controls.addStyleSheet(this, "entry");
        if (rowsMove) {
            table.addToMenu(BlockActions.moveItems(table::actions));
            footer.getChildren()
                    .addAll(
                            button(
                                    "up-" + model.key(),
                                    "",
                                    Feather.ARROW_UP,
                                    tr("Move rows up"),
                                    () -> table.actions().move(false)),
                            button(
                                    "down-" + model.key(),
                                    "",
                                    Feather.ARROW_DOWN,
                                    tr("Move rows down"),
                                    () -> table.actions().move(true)));
        }
        footer.getChildren()
                .add(button("delete-" + model.key(), "", Feather.TRASH_2, tr("Delete rows"), table.actions()::delete));
        setCenter(table);
        setBottom(footer);
    }

    public EntryTableView<T> table() {
        return table;
    }

    public void addBeforeFilter(Node control) {
        footer.getChildren().add(footer.getChildren().indexOf(filter), control);
    }

    public void focusFilter() {
        filter.requestFocus();
    }

    /** Its title counts the rows. */
    public Tab asTab() {
        EntryTable<T> model = table.model();
        Tab tab = Controls.tab(model.key(), "", () -> this);
        model.editor()
                .draft()
                .subscribe(draft ->
                        tab.setText(model.title() + " (" + (model.rows().size() - 1) + ")"));
        return tab;
    }
}
