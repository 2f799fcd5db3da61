package nestbench.ui.table.view;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Says what is wrong with the cell in hand, or doubtful in its row, so that no pointer is needed to read it. */
final class CellNote<T> extends Label {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private final EntryTableView<T> table;

    CellNote(EntryTableView<T> table) {
        this.table = table;
        setId(table.model().key() + "-note");
        getStyleClass().add("cell-note");
        setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Controls.asNotice(this);
        table.getFocusModel().focusedCellProperty().subscribe(cell -> show());
        table.focusedProperty().subscribe(focused -> show());
        table.model().editor().draft().subscribe(draft -> show());
    }

    private void show() {
        Row<T> row = table.getFocusModel().getFocusedItem();
        TableColumn<?, ?> focused = table.getFocusModel().getFocusedCell().getTableColumn();
        if (row == null || focused == null || (!table.isFocused() && table.getEditingCell() == null)) {
            setText("");
            return;
        }
        Column column = GridEditing.columnOf(focused);
        String error = row.errors().get(column.key());
        String warning = row.warnings()
                .getOrDefault(
                        column.key(),
                        row.warnings().values().stream().findFirst().orElse(""));
        pseudoClassStateChanged(INVALID, error != null);
        setText(error == null ? warning : isTheFirstMistake(row, column) ? "" : column.title() + ": " + error);
    }

    /** That one has a line of its own. */
    private boolean isTheFirstMistake(Row<T> row, Column column) {
        EntryTable<T> model = table.model();
        return model.editor().mistakes().stream()
                .limit(1)
                .anyMatch(first -> model.equals(first.table())
                        && first.key().equals(column.key())
                        && first.row() < model.rows().size()
                        && row.equals(model.rows().get(first.row())));
    }
}
