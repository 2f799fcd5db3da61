package nestbench.ui.order;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nestbench.model.BadValueException;
import nestbench.model.Lengths;
import nestbench.model.Numbers;
import nestbench.model.Size;
import org.jspecify.annotations.Nullable;

/**
 * A set of entries named as in the job file, with typed reading and writing. Text that cannot be read marks its entry
 * and reads as a harmless stand-in, so that every other entry can still be judged.
 */
public class Form {
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Runnable onEdit;
    private boolean marked;

    Form(Runnable onEdit) {
        this.onEdit = onEdit;
    }

    public Entry entry(String key) {
        return entries.computeIfAbsent(key, absent -> new Entry());
    }

    /** Takes what the planner has typed or chosen. */
    public void edit(String key, String text) {
        if (!text.equals(text(key))) {
            put(key, text);
            edited();
        }
    }

    void edited() {
        onEdit.run();
    }

    /** The keys of the entries that are marked. */
    List<String> markedKeys() {
        return marked
                ? entries.keySet().stream()
                        .filter(key -> !entry(key).error().get().isEmpty())
                        .toList()
                : List.of();
    }

    /** Marks an entry, unless it has a mark already: the first is the cause, and later ones follow from the stand-in. */
    void mark(String key, String reason) {
        marked = true;
        if (entry(key).error().get().isEmpty()) {
            entry(key).error().set(reason);
        }
    }

    void clearMarks() {
        markedKeys().forEach(key -> entry(key).error().set(""));
        marked = false;
    }

    void put(String key, @Nullable Object value) {
        entry(key).text().set(value instanceof BigDecimal number ? Numbers.plain(number) : Objects.toString(value, ""));
    }

    void putLength(String key, long length) {
        put(key, Lengths.format(length));
    }

    void putSize(String prefix, Size size) {
        putLength(prefix + "length", size.length());
        putLength(prefix + "width", size.width());
    }

    String text(String key) {
        return entry(key).text().get();
    }

    boolean isBlank(String key) {
        return text(key).isBlank();
    }

    /** Null if the entry is blank or cannot be read. */
    <T> @Nullable T read(String key, Function<String, T> parser) {
        try {
            return isBlank(key) ? null : parser.apply(text(key));
        } catch (BadValueException e) {
            mark(key, requireNonNull(e.getMessage()));
            return null;
        }
    }

    @Nullable
    BigDecimal decimal(String key) {
        return read(key, Numbers::parse);
    }

    @Nullable
    Integer whole(String key) {
        return read(key, text -> Numbers.whole(Numbers.parse(text)));
    }

    long lengthOrZero(String key) {
        return Objects.requireNonNullElse(read(key, Form::parseLength), 0L);
    }

    long length(String key) {
        if (isBlank(key)) {
            mark(key, "a size is needed here");
        }
        return Objects.requireNonNullElse(read(key, Form::parseLength), Lengths.ONE);
    }

    Size size(String prefix) {
        return new Size(length(prefix + "length"), length(prefix + "width"));
    }

    static long parseLength(String text) {
        return Lengths.of(Numbers.parse(text));
    }
}
