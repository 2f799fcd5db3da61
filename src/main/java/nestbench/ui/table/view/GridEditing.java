package nestbench.ui.table.view;

import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Column;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;
import nestbench.ui.table.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * Makes a table behave like a spreadsheet: typing starts an edit, Tab, Enter and the arrows move on, and leaving a cell in
 * any way but Escape keeps what was typed. JavaFX's own editing throws it away.
 */
final class GridEditing<T> {
    private final TableView<Row<T>> table;
    private final Runnable clearCells;
    private final RowFormat<T> format;
    private final TextField editor = new TextField();
    private final SuggestionPopup popup = new SuggestionPopup(this::take);
    private List<Suggestion> suggestions = List.of();
    private @Nullable Runnable keepEdit;
    private boolean begunByTyping;

    /** Where a run of Tabs began, so that Enter can go back there on the next row; -1 outside such a run. */
    private int homeColumn = -1;

    GridEditing(TableView<Row<T>> table, RowFormat<T> format, Runnable clearCells) {
        this.clearCells = clearCells;
        this.format = format;
        this.table = table;
        table.setEditable(true);
        table.editingCellProperty().addListener((property, before, now) -> editMovedTo(now));
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        table.addEventFilter(KeyEvent.KEY_TYPED, this::keyTyped);
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> homeColumn = -1);
        editor.setOnKeyReleased(event -> {
            if (event.getCode() == KeyCode.BACK_SPACE || event.getCode() == KeyCode.DELETE) {
                popup.offer(Suggestion.matching(suggestions, editor.getText()), editor);
            }
        });
        editor.focusedProperty().addListener((property, before, focused) -> {
            if (focused && table.getEditingCell() != null) {
                popup.offer(suggestions, editor);
            } else {
                popup.hide();
            }
            if (!focused
                    && editor.getScene() != null
                    && !editor.equals(editor.getScene().getFocusOwner())) {
                table.edit(-1, null);
            }
        });
    }

    TextField editor() {
        return editor;
    }

    /** Keeps the edit in hand, if there is one. */
    void finish() {
        if (table.getEditingCell() != null) {
            table.edit(-1, null);
            table.requestFocus();
        }
    }

    void goTo(int row, int column) {
        finish();
        int within = Math.max(0, Math.min(row, table.getItems().size() - 1));
        table.getSelectionModel().clearAndSelect(within, table.getVisibleLeafColumn(column));
        Controls.bringIntoView(table, within);
        table.scrollToColumnIndex(column);
    }

    private void editMovedTo(@Nullable TablePosition<Row<T>, ?> cell) {
        Runnable keep = keepEdit;
        keepEdit = null;
        popup.hide();
        if (keep != null) {
            keep.run();
        }
        if (cell != null && cell.getRow() >= 0 && cell.getTableColumn() != null) {
            Row<T> row = table.getItems().get(cell.getRow());
            Column column = columnOf(cell.getTableColumn());
            String key = column.key();
            suggestions = format.suggestions(key);
            begunByTyping = false;
            editor.setText(row.text(key));
            editor.selectAll();
            keepEdit = () -> row.edit(key, column.asEntered(editor.getText().strip(), row.unit()));
        }
    }

    private void keyTyped(KeyEvent event) {
        String typed = event.getCharacter();
        boolean command = event.isShortcutDown() != event.isAltDown();
        if (command || typed.isEmpty() || Character.isISOControl(typed.charAt(0)) || focusedRow() < 0) {
            return;
        }
        if (table.getEditingCell() == null) {
            if (typed.isBlank() || !beginEdit()) {
                return;
            }
            begunByTyping = true;
        }
        editor.replaceSelection(typed);
        suggest();
        event.consume();
    }

    /** Completes a name as a spreadsheet does: the rest is selected, so typing on or Delete takes it away. */
    private void suggest() {
        String start = editor.getText();
        List<Suggestion> matching = Suggestion.matching(suggestions, start);
        if (!matching.isEmpty() && matching.get(0).startsWith(start) && editor.getCaretPosition() == start.length()) {
            editor.setText(matching.get(0).name());
            editor.selectRange(start.length(), editor.getLength());
        }
        popup.offer(matching, editor);
    }

    private void take(String name) {
        editor.setText(name);
        finish();
    }

    /** Through the suggestions if there is a choice among them, and otherwise to the next row. */
    private void stepDown(int by) {
        popup.step(editor.getText(), by)
                .ifPresentOrElse(
                        name -> {
                            editor.setText(name);
                            editor.selectAll();
                        },
                        () -> goTo(focusedRow() + by, focusedColumn()));
    }

    private void keyPressed(KeyEvent event) {
        if (focusedRow() < 0 || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        boolean handled = switch (event.getCode()) {
            case TAB -> tab(event.isShiftDown() ? -1 : 1);
            case ENTER -> enter(event.isShiftDown() ? -1 : 1);
            default -> table.getEditingCell() != null ? keyWhileEditing(event.getCode()) : keyAtRest(event.getCode());
        };
        if (handled) {
            event.consume();
        }
    }

    private boolean keyWhileEditing(KeyCode key) {
        switch (key) {
            case ESCAPE -> {
                keepEdit = null;
                finish();
            }
            case UP, DOWN -> stepDown(key == KeyCode.UP ? -1 : 1);
            case LEFT, RIGHT -> {
                if (!begunByTyping) {
                    return false;
                }
                goTo(
                        focusedRow(),
                        Math.max(0, Math.min(lastColumn(), focusedColumn() + (key == KeyCode.LEFT ? -1 : 1))));
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean keyAtRest(KeyCode key) {
        Column column = columnOf(table.getVisibleLeafColumn(focusedColumn()));
        if (key == KeyCode.SPACE && column.isTick()) {
            Ticks.toggle(table.getItems().get(focusedRow()), column);
            return true;
        }
        if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
            clearCells.run();
            return true;
        }
        if (key.isArrowKey()) {
            homeColumn = -1;
        }
        return key == KeyCode.F2 && beginEdit();
    }

    /** Past either end of the table it does nothing, and Tab moves the focus out as usual. */
    private boolean tab(int step) {
        finish();
        int column = focusedColumn() + step;
        while (column >= 0
                && column <= lastColumn()
                && columnOf(table.getVisibleLeafColumn(column)).kind() == Column.Kind.DERIVED) {
            column += step;
        }
        homeColumn = homeColumn < 0 ? focusedColumn() : homeColumn;
        if (column >= 0 && column <= lastColumn()) {
            goTo(focusedRow(), column);
        } else if (focusedRow() + step >= 0
                && focusedRow() + step < table.getItems().size()) {
            goTo(focusedRow() + step, step > 0 ? firstColumn() : lastColumn());
        } else {
            return false;
        }
        return true;
    }

    private boolean enter(int step) {
        goTo(focusedRow() + step, homeColumn < 0 ? focusedColumn() : homeColumn);
        homeColumn = -1;
        return true;
    }

    private boolean beginEdit() {
        TableColumn<Row<T>, ?> column = table.getVisibleLeafColumn(focusedColumn());
        if (column.isEditable()) {
            goTo(focusedRow(), focusedColumn());
            table.edit(focusedRow(), column);
        }
        return column.isEditable();
    }

    private int focusedRow() {
        return table.getFocusModel().getFocusedCell().getRow();
    }

    /** Until a cell is chosen, typing goes to the first. */
    private int focusedColumn() {
        int column = table.getFocusModel().getFocusedCell().getColumn();
        return column < 0 ? firstColumn() : column;
    }

    /** The one after the id, where that is given automatically. */
    int firstColumn() {
        return format.idPrefix().isPresent() ? 1 : 0;
    }

    private int lastColumn() {
        return table.getVisibleLeafColumns().size() - 1;
    }

    static Column columnOf(TableColumn<?, ?> column) {
        return (Column) column.getUserData();
    }
}
