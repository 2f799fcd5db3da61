package nestbench.ui.order;

import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** A cell of text or a number. While it is being edited it shows the table's one editor. */
final class EntryCell<T> extends TableCell<Row<T>, Entry> {
    private final TextField editor;
    private final UnaryOperator<String> brief;
    private final ErrorMark mark = new ErrorMark(this);

    /** @param brief what stands for an entry's text while it is not being edited */
    EntryCell(Column column, TextField editor, UnaryOperator<String> brief) {
        this.brief = brief;
        this.editor = editor;
        getStyleClass()
                .add(column.kind() == Column.Kind.TEXT || column.kind() == Column.Kind.DEFECTS ? "words" : "number");
        // Materials often differ only in the thickness at their end, and racks in their number.
        setTextOverrun(
                Set.of("material", "rack").contains(column.key())
                        ? OverrunStyle.CENTER_ELLIPSIS
                        : OverrunStyle.ELLIPSIS);
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        textProperty()
                .bind(
                        entry == null
                                ? new SimpleStringProperty("")
                                : entry.text().map(brief));
        mark.follow(entry);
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
}
