package nestbench.typed.library;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import nestbench.model.geometry.Unit;
import nestbench.typed.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Builds one row of text. It has no entry for an empty cell. */
final class RowWriter {
    private final Unit unit;
    private final Map<String, String> cells = new HashMap<>();

    RowWriter(Unit unit) {
        this.unit = unit;
    }

    RowWriter put(String column, @Nullable Object value) {
        String text = value instanceof BigDecimal number
                ? TypedNumber.written(number)
                : value instanceof Enum<?> choice
                        ? choice.name().toLowerCase(Locale.ROOT)
                        : Objects.toString(value, "");
        if (!text.isEmpty()) {
            cells.put(column, text);
        }
        return this;
    }

    RowWriter putAll(Map<String, String> more) {
        cells.putAll(more);
        return this;
    }

    RowWriter length(String column, @Nullable Long length) {
        return put(column, length == null ? null : TypedNumber.written(length, unit));
    }

    /** Left empty where it is the usual one. */
    RowWriter length(String column, long length, long usual) {
        return length(column, length == usual ? null : length);
    }

    <T> RowWriter unless(T usual, String column, T value) {
        return put(column, value.equals(usual) ? null : value);
    }

    Map<String, String> cells() {
        return Map.copyOf(cells);
    }
}
