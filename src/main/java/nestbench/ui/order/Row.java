package nestbench.ui.order;

import java.util.Map;
import nestbench.model.Unit;
import org.jspecify.annotations.Nullable;

/** One row of a table. It reads its cells again only when they have changed, which keeps a long table quick. */
public final class Row<T> extends Form {
    private final OrderTable<T> table;
    private @Nullable T value;
    private @Nullable Map<String, String> valueReadFrom;
    private @Nullable Unit valueReadIn;

    Row(OrderTable<T> table, Editor editor) {
        super(editor);
        this.table = table;
    }

    @Override
    void edited() {
        table.rowEdited(this);
    }

    T value(RowFormat<T> format) {
        if (value == null || !texts().equals(valueReadFrom) || valueReadIn != editor.unit()) {
            value = format.read(this);
            valueReadFrom = errors().isEmpty() ? texts() : null;
            valueReadIn = editor.unit();
        }
        return value;
    }

    /** A row with nothing but its id and its tick is no part of the job. */
    boolean isFilled() {
        return texts().size() > 2
                || texts().keySet().stream().anyMatch(key -> !key.equals("id") && !key.equals("rotate"));
    }
}
