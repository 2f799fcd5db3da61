package nestbench.ui.table.view;

import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.TableCell;
import nestbench.ui.table.Column;
import nestbench.ui.table.Editor;
import nestbench.ui.table.Row;
import org.jspecify.annotations.Nullable;

/** A cell that shows its row again after every change, since what it implies may depend on other rows. */
public abstract class RowCell<T> extends TableCell<Row<T>, Row<T>> {
    protected final Column column;
    private final ErrorMark mark = new ErrorMark(this);
    private final InvalidationListener showAgain;

    protected RowCell(Editor<?> editor, Column column) {
        this.column = column;
        showAgain = changed -> {
            // A property tells of its next change only once it has been read.
            editor.draft().get();
            show(getItem());
        };
        editor.draft().addListener(new WeakInvalidationListener(showAgain));
    }

    protected abstract void show(@Nullable Row<T> row);

    @Override
    protected void updateItem(@Nullable Row<T> row, boolean empty) {
        super.updateItem(row, empty);
        mark.follow(row == null ? null : row.entry(column.key()));
        show(row);
    }
}
