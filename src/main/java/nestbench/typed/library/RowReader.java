package nestbench.typed.library;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import org.jspecify.annotations.Nullable;

/** Reads one row of text. A cell that cannot be read leaves a fault, and reads as empty. */
final class RowReader {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "sí", "si", "是", "有");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "nein", "falsch", "non", "否", "无");

    private final LibraryTable table;
    private final int index;
    private final Map<String, String> cells;
    private final List<LibraryFault> faults;
    private final Unit unit;

    RowReader(LibraryTable table, int index, Map<String, String> cells, Unit usualUnit, List<LibraryFault> faults) {
        this.table = table;
        this.index = index;
        this.cells = cells;
        this.faults = faults;
        unit = choice("unit", usualUnit);
    }

    /** The one that its lengths are written and read in. */
    Unit unit() {
        return unit;
    }

    String text(String column) {
        return cells.getOrDefault(column, "").strip();
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    @Nullable
    Long lengthOrNull(String column) {
        return read(column, text -> TypedSize.parse(text, unit));
    }

    long length(String column, long absent) {
        return Objects.requireNonNullElse(lengthOrNull(column), absent);
    }

    /** Null if both cells are empty. */
    @Nullable
    Size size(String prefix) {
        if (!has(prefix + "length") && !has(prefix + "width")) {
            return null;
        }
        Stream.of(prefix + "length", prefix + "width")
                .filter(column -> !has(column))
                .forEach(column -> fault(column, tr("a size is needed here")));
        return new Size(length(prefix + "length", Lengths.ONE), length(prefix + "width", Lengths.ONE));
    }

    /** A currency's sign or a per cent sign may stand beside it. */
    @Nullable
    BigDecimal decimal(String column) {
        return read(
                column,
                text -> TypedNumber.parse(text.replaceAll("[\\p{Sc}%]", "").strip()));
    }

    @Nullable
    Integer whole(String column) {
        return read(column, text -> Numbers.whole(TypedNumber.parse(text)));
    }

    boolean flag(String column, boolean absent) {
        String word = text(column).toLowerCase(Locale.ROOT);
        if (has(column) && !YES.contains(word) && !NO.contains(word)) {
            fault(column, tr("\"{0}\" is neither yes nor no; write one of those", Numbers.shortened(text(column))));
        }
        return has(column) ? YES.contains(word) : absent;
    }

    <E extends Enum<E>> E choice(String column, E absent) {
        E[] choices = absent.getDeclaringClass().getEnumConstants();
        Optional<E> chosen = Stream.of(choices)
                .filter(choice -> choice.name().equalsIgnoreCase(text(column)))
                .findFirst();
        if (chosen.isEmpty() && has(column)) {
            fault(
                    column,
                    tr(
                            "{0} is not known; write one of {1}",
                            Numbers.shortened(text(column)),
                            Stream.of(choices)
                                    .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                    .collect(Collectors.joining(", "))));
        }
        return chosen.orElse(absent);
    }

    <T> @Nullable T read(String column, Function<String, T> parser) {
        try {
            return has(column) ? parser.apply(text(column)) : null;
        } catch (BadValueException e) {
            fault(column, requireNonNull(e.getMessage()));
            return null;
        }
    }

    /** Notes the faults of a job that holds only what this row says, so that a library takes just what a job would. */
    void judge(Job job) {
        JobFaults.of(job).forEach(fault -> fault(fault.field().equals("id") ? "name" : fault.field(), fault.message()));
    }

    /** Only a cell's first fault is kept, since the others follow from it. */
    void fault(String column, String message) {
        if (faults.stream()
                .noneMatch(fault -> fault.table() == table
                        && fault.row() == index
                        && fault.column().equals(column))) {
            faults.add(new LibraryFault(table, index, column, message));
        }
    }
}
