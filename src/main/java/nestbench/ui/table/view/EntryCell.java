package nestbench.ui.table.view;

import static nestbench.words.Words.counted;

import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import nestbench.model.BadValueException;
import nestbench.typed.TypedDefects;
import nestbench.ui.table.Column;
import nestbench.ui.table.Editor;
import nestbench.ui.table.Row;
import org.jspecify.annotations.Nullable;

/** A cell of text or a number. While it is being edited it shows the table's one editor. */
final class EntryCell<T> extends RowCell<T> {
    private static final PseudoClass IMPLIED = PseudoClass.getPseudoClass("implied");

    private final TextField editor;

    /** @param editor the table's own */
    EntryCell(Editor<?> owner, Column column, TextField editor) {
        super(owner, column);
        this.editor = editor;
        getStyleClass()
                .add(
                        switch (column.kind()) {
                            case NUMBER, LENGTH -> "number";
                            case DERIVED -> "derived";
                            default -> "words";
                        });
        // Materials often differ only in the thickness at their end, and racks in their number.
        setTextOverrun(column.kind() == Column.Kind.NAME ? OverrunStyle.CENTER_ELLIPSIS : OverrunStyle.ELLIPSIS);
    }

    @Override
    protected void show(@Nullable Row<T> row) {
        setText(row == null ? "" : column.kind() == Column.Kind.DEFECTS ? countDefects(row) : row.shown(column.key()));
        pseudoClassStateChanged(IMPLIED, row != null && row.text(column.key()).isEmpty());
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (isEditing()) {
            setGraphic(editor);
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            // The editor gets its skin now, or keys typed before the next frame would go nowhere.
            applyCss();
            editor.requestFocus();
            editor.selectAll();
        }
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        setGraphic(null);
        setContentDisplay(ContentDisplay.TEXT_ONLY);
    }

    /** The figures of even one defect are too long for a cell. */
    private String countDefects(Row<T> row) {
        String typed = row.text(column.key());
        try {
            return typed.isBlank()
                    ? ""
                    : counted(TypedDefects.parse(typed, row.unit()).size(), "{0} defect", "{0} defects");
        } catch (BadValueException markedInTheCell) {
            return typed;
        }
    }
}
