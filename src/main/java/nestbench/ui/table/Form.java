package nestbench.ui.table;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.typed.TypedDefects;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSum;
import org.jspecify.annotations.Nullable;

/**
 * A set of entries named as in the job file, with typed reading and writing. Text that cannot be read marks its entry
 * and reads as a harmless stand-in, so that every other entry can still be judged.
 */
public class Form {
    /** Starts the key of a field that this version does not know; the rest of the key is its path. */
    private static final String EXTRA = "\u001f";

    private final Editor<?> editor;

    /** Made only when a view asks, since most of a long table is never on screen. */
    private final Map<String, Entry> entries = new HashMap<>(0);

    private final Map<String, String> errors = new LinkedHashMap<>(0);
    private final Map<String, String> warnings = new LinkedHashMap<>(0);
    private Map<String, String> texts = Map.of();

    public Form(Editor<?> editor) {
        this.editor = editor;
    }

    public Unit unit() {
        return editor.unit();
    }

    public Entry entry(String key) {
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry());
        refresh(key);
        return entry;
    }

    /** Takes what the planner has typed or chosen. */
    public void edit(String key, String text) {
        if (!text.equals(text(key))) {
            editor.change(causeOfEdit(key), () -> {
                put(key, text);
                edited();
            });
        }
    }

    public String text(String key) {
        return texts.getOrDefault(key, "");
    }

    /** Edits with the same cause in a row are undone together. */
    @Nullable
    Object causeOfEdit(String key) {
        return null;
    }

    void edited() {}

    void textsChanged() {}

    /** Immutable, and the same object for as long as nothing changes. */
    public Map<String, String> texts() {
        return texts;
    }

    public void restore(Map<String, String> earlier) {
        texts = earlier;
        textsChanged();
        refreshAll();
    }

    /** The marked entries, with their reasons. */
    public Map<String, String> errors() {
        return errors;
    }

    public Map<String, String> warnings() {
        return warnings;
    }

    /** Marks an entry, unless it has a mark already: the first is the cause, and later ones follow from the stand-in. */
    public void mark(String key, String reason) {
        errors.putIfAbsent(key, reason);
        refresh(key);
    }

    public void warn(String key, String reason) {
        warnings.put(key, reason);
        refresh(key);
    }

    public void clearMarks() {
        if (!errors.isEmpty() || !warnings.isEmpty()) {
            errors.clear();
            warnings.clear();
            refreshAll();
        }
    }

    public void put(String key, @Nullable Object value) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.put(
                key, value instanceof BigDecimal number ? TypedNumber.written(number) : Objects.toString(value, ""));
        changed.remove(key, "");
        texts = Map.copyOf(changed);
        textsChanged();
        refresh(key);
    }

    public void putLength(String key, @Nullable Long length) {
        put(key, length == null ? null : TypedNumber.written(length, unit()));
    }

    public void putSize(String prefix, Size size) {
        putLength(prefix + "length", size.length());
        putLength(prefix + "width", size.width());
    }

    public void putExtras(ExtraFields extras) {
        extras.json().forEach((path, json) -> put(EXTRA + String.join(EXTRA, path), json));
    }

    /** Writes the lengths under these keys again in the job's unit, reading them in the one that it had before. */
    public void convert(Collection<String> keys, Unit before) {
        for (String key : keys) {
            List<Long> lengths = read(key, text -> lengths(text, before));
            if (lengths != null) {
                put(
                        key,
                        lengths.stream()
                                .map(length -> TypedNumber.written(before.convert(length, unit()), unit()))
                                .collect(Collectors.joining("; ")));
            }
        }
    }

    /** The same for a list of defects. */
    public void convertDefects(String key, Unit before) {
        List<Rect> defects = read(key, text -> TypedDefects.parse(text, before));
        if (defects != null) {
            Unit unit = unit();
            put(
                    key,
                    TypedDefects.format(
                            defects.stream()
                                    .map(defect -> defect.withLengths(length -> before.convert(length, unit)))
                                    .toList(),
                            unit));
        }
    }

    public boolean isBlank(String key) {
        return text(key).isBlank();
    }

    /** Null if the entry is blank or cannot be read. */
    public <T> @Nullable T read(String key, Function<String, T> parser) {
        try {
            return isBlank(key) ? null : parser.apply(text(key));
        } catch (BadValueException e) {
            mark(key, requireNonNull(e.getMessage()));
            return null;
        }
    }

    /** A blank entry is the first choice, since work that an earlier release kept lacks the newer ones. */
    public <E extends Enum<E>> E chosen(String key, E[] choices) {
        return isBlank(key)
                ? choices[0]
                : Enum.valueOf(choices[0].getDeclaringClass(), text(key).toUpperCase(Locale.ROOT));
    }

    public @Nullable BigDecimal decimal(String key) {
        return read(key, TypedNumber::parse);
    }

    public @Nullable Integer whole(String key) {
        return read(key, text -> Numbers.whole(TypedNumber.parse(text)));
    }

    public @Nullable Long lengthOrNull(String key) {
        return read(key, text -> TypedSum.parse(text, unit()));
    }

    public long lengthOrZero(String key) {
        return Objects.requireNonNullElse(lengthOrNull(key), 0L);
    }

    /** Null if the entry is blank. */
    public @Nullable Boolean flag(String key) {
        return read(key, text -> switch (text) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new BadValueException(tr("\"{0}\" is neither yes nor no; tick or untick the box", text));
        });
    }

    public long length(String key) {
        if (isBlank(key)) {
            mark(key, tr("a size is needed here"));
        }
        return Objects.requireNonNullElse(lengthOrNull(key), Lengths.ONE);
    }

    public Size size(String prefix) {
        return new Size(length(prefix + "length"), length(prefix + "width"));
    }

    public ExtraFields extras() {
        return new ExtraFields(texts.entrySet().stream()
                .filter(text -> text.getKey().startsWith(EXTRA))
                .sorted(Map.Entry.comparingByKey())
                .collect(Collectors.toMap(
                        text -> List.of(text.getKey().substring(1).split(EXTRA, -1)),
                        Map.Entry::getValue,
                        (one, other) -> one,
                        LinkedHashMap::new)));
    }

    /** Several lengths, parted by semicolons. */
    public static List<Long> lengths(String text, Unit unit) {
        return Stream.of(text.split(";", -1))
                .map(each -> TypedSum.parse(each, unit))
                .toList();
    }

    private void refresh(String key) {
        Entry entry = entries.get(key);
        if (entry != null) {
            entry.text().set(text(key));
            entry.error().set(errors.getOrDefault(key, ""));
            entry.warning().set(warnings.getOrDefault(key, ""));
        }
    }

    private void refreshAll() {
        if (!entries.isEmpty()) {
            List.copyOf(entries.keySet()).forEach(this::refresh);
        }
    }
}
