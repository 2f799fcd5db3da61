package nestbench.ui.table;

import java.util.Map;
import java.util.Set;
import nestbench.model.geometry.Unit;
import org.jspecify.annotations.Nullable;

/** One row of a table. It reads its cells again only when they have changed, which keeps a long table quick. */
public final class Row<T> extends Form {
    private final EntryTable<T> table;
    private @Nullable T value;
    private @Nullable Map<String, String> valueReadFrom;
    private @Nullable Unit valueReadIn;

    Row(EntryTable<T> table) {
        super(table.editor());
        this.table = table;
    }

    @Override
    void edited() {
        table.rowEdited(this);
    }

    @Override
    void textsChanged() {
        table.textsChanged();
    }

    /** With stand-ins for the cells that cannot be read. */
    public T value() {
        if (value == null || !texts().equals(valueReadFrom) || valueReadIn != unit()) {
            value = table.format().read(this);
            valueReadFrom = errors().isEmpty() ? texts() : null;
            valueReadIn = unit();
        }
        return value;
    }

    public boolean isFilled() {
        return table.format().isFilled(this);
    }

    /** Whether any cell but these has text. */
    public boolean hasMoreThan(Set<String> keys) {
        return texts().size() > keys.size() || !keys.containsAll(texts().keySet());
    }

    /** What is typed in a cell, or else what the row implies for it. */
    public String shown(String key) {
        return text(key).isEmpty() ? implied(key) : text(key);
    }

    String implied(String key) {
        return isFilled() ? table.format().implied(this, key) : "";
    }
}
