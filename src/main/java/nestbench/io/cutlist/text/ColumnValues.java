package nestbench.io.cutlist.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import nestbench.typed.TypedUnit;

/** What a column's cells suggest, for when its heading does not tell. As a rule, only the first rows are looked at. */
public final class ColumnValues {
    public static final int ROWS_LOOKED_AT = 200;

    /** Boards come in these, and parts are seldom all ordered in them. */
    public static final Set<Double> TELLING_THICKNESSES = Set.of(15.0, 16.0, 18.0, 19.0, 22.0, 25.0);

    private static final Set<Double> OTHER_THICKNESSES =
            Set.of(3.0, 4.0, 5.0, 6.0, 8.0, 9.0, 10.0, 12.0, 17.0, 28.0, 30.0, 36.0, 38.0, 40.0);
    public static final int THICKEST_SHEET = 60;

    private static final int FEWEST_ROWS_THAT_WOULD_REPEAT = 6;
    private static final int MOST_WORDS_IN_A_CODE = 5;
    private static final int EXAMPLES = 3;

    /** A size to cut is a few millimetres from the finished one, or an inch or so in solid wood. */
    private static final double SHARE_BETWEEN_TWO_SIZES = 0.12;

    private final List<Cell> filled;
    private final List<Double> numbers;

    public ColumnValues(List<Line> lines, int column) {
        this(lines, column, ROWS_LOOKED_AT);
    }

    private ColumnValues(List<Line> lines, int column, int mostRows) {
        filled = lines.stream()
                .limit(mostRows)
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        numbers = filled.stream().flatMap(cell -> roughly(cell).stream()).toList();
    }

    public static ColumnValues ofAll(List<Line> lines, int column) {
        return new ColumnValues(lines, column, lines.size());
    }

    /** The cell's number, whatever its unit. */
    public static Optional<Double> roughly(Cell cell) {
        if (TypedNumber.isSimple(cell.text())) {
            return Optional.of(
                    TypedNumber.hasTwoReadings(cell.text())
                            ? likelier(cell.text(), cell.exact()).doubleValue()
                            : Double.parseDouble(cell.text().replace(',', '.')));
        }
        try {
            return SizeCell.single(cell)
                    .map(size ->
                            size.withUnit(TypedUnit.MM).in(Unit.MM, TypedUnit.MM, text -> likelier(text, cell.exact())))
                    .map(length -> (double) length / Lengths.ONE);
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    /** Of two readings, 1.250 is more likely 1250, and 27.375 more likely itself. */
    private static BigDecimal likelier(String number, boolean exact) {
        boolean asThousands = !exact && number.length() == "1.250".length();
        return TypedNumber.parse(number, number.contains(",") == asThousands ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    public boolean isEmpty() {
        return filled.isEmpty();
    }

    /** At least half, so that one slip does not change what a column is. */
    public boolean holdsNumbers() {
        return !isEmpty() && 2 * numbers.size() >= filled.size();
    }

    public boolean holdsShapes() {
        long shapes = filled.stream()
                .flatMap(cell -> SizeCell.of(cell).stream())
                .filter(size -> !size.isOneLength())
                .count();
        return shapes > 0 && 2 * (shapes + numbers.size()) >= filled.size();
    }

    public boolean holdsCounts() {
        return holdsNumbers() && numbers.stream().allMatch(number -> number == Math.rint(number));
    }

    /** 1, 2, 3 and so on. */
    public boolean isRunningNumber() {
        return goesUpByOne() && numbers.get(0) <= 1;
    }

    public boolean goesUpByOne() {
        return holdsCounts()
                && IntStream.range(0, numbers.size()).allMatch(index -> numbers.get(index) == numbers.get(0) + index);
    }

    public boolean isThin() {
        return numbers.stream().allMatch(number -> number <= THICKEST_SHEET);
    }

    public boolean looksLikeThickness() {
        return holdsNumbers()
                && isThin()
                && (!holdsCounts()
                        || filled.stream()
                                .anyMatch(cell -> SizeCell.single(cell)
                                        .map(TypedSize::unit)
                                        .isPresent())
                        || (numbers.stream().anyMatch(TELLING_THICKNESSES::contains)
                                && numbers.stream()
                                        .allMatch(number -> TELLING_THICKNESSES.contains(number)
                                                || OTHER_THICKNESSES.contains(number))));
    }

    public boolean couldBePlateThickness() {
        return OTHER_THICKNESSES.containsAll(numbers);
    }

    public boolean repeats() {
        return Set.copyOf(filled).size() < filled.size();
    }

    public double largest() {
        return numbers.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }

    public boolean namesPlates() {
        return filled.stream().anyMatch(cell -> MaterialWords.namesAPlate(cell.text()));
    }

    /** Whether the two columns give much the same size on at least half of the rows, as a finished size and one to cut do. */
    public static boolean areNear(List<Line> rows, int one, int other) {
        long near = rows.stream()
                .filter(row -> roughly(row.cell(one))
                        .flatMap(first -> roughly(row.cell(other))
                                .filter(second ->
                                        Math.abs(first - second) <= SHARE_BETWEEN_TWO_SIZES * Math.max(first, second)))
                        .isPresent())
                .count();
        return 2 * near >= rows.size();
    }

    public boolean holdsPlates() {
        return most(text -> PlateProfile.hasASign(text)
                && !text.startsWith("-")
                && PlateProfile.of(text).isPresent());
    }

    public boolean looksLikeNames() {
        return holdsWords()
                && !repeats()
                && !most(MaterialWords::namesAMaterial)
                && !most(MaterialWords::namesABand)
                && !all(text -> EdgeCodes.ofAllEdges(text).isPresent())
                && !any(text -> Vocabulary.means(text, "not-a-panel"));
    }

    /** Short texts on nearly all of so many rows, which repeat if there are enough of them to tell. */
    public boolean looksLikeCodes(int rows) {
        return holdsWords()
                && 5 * count() >= 4 * rows
                && all(text -> text.split(" ", -1).length <= MOST_WORDS_IN_A_CODE)
                && (rows < FEWEST_ROWS_THAT_WOULD_REPEAT || 3 * distinct() <= 2L * count());
    }

    private boolean holdsWords() {
        return !isEmpty() && !holdsNumbers() && !holdsShapes() && !all(GrainWords::isOne);
    }

    public int count() {
        return filled.size();
    }

    public long distinct() {
        return texts().distinct().count();
    }

    /** The first few texts, for a note. */
    public String examples() {
        return texts().distinct()
                .limit(EXAMPLES)
                .map(text -> '"' + Numbers.shortened(text) + '"')
                .collect(Collectors.joining(", "));
    }

    /** False if the column is empty. */
    public boolean all(Predicate<String> test) {
        return !isEmpty() && texts().allMatch(test);
    }

    public boolean any(Predicate<String> test) {
        return texts().anyMatch(test);
    }

    public boolean most(Predicate<String> test) {
        return !isEmpty() && 2 * texts().filter(test).count() >= count();
    }

    private Stream<String> texts() {
        return filled.stream().map(Cell::text);
    }
}
