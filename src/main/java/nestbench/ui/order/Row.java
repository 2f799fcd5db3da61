package nestbench.ui.order;

import org.jspecify.annotations.Nullable;

/** One row of a table. */
public final class Row<T> extends Form {
    private final OrderTable<T> table;

    /** What the row was loaded from: it supplies the fields that have no column. */
    final @Nullable T original;

    Row(OrderTable<T> table, @Nullable T original, Runnable onEdit) {
        super(onEdit);
        this.table = table;
        this.original = original;
    }

    @Override
    void edited() {
        table.rowEdited(this);
        super.edited();
    }
}
