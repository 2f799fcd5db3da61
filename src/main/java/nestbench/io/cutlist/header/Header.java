package nestbench.io.cutlist.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Line;
import nestbench.typed.TypedUnit;

/**
 * A list's headings, which may take up two rows.
 *
 * @param start the index of its first line in the grid
 * @param end the index of the first line after it
 */
public record Header(int start, int end, List<Heading> headings) {
    public static final Header NONE = new Header(0, 0, List.of());

    /** How far down a header is looked for. */
    public static final int LINES_SEARCHED = 100;

    public static Header find(List<Line> lines) {
        for (int index = 0; index < Math.min(lines.size(), LINES_SEARCHED); index++) {
            if (isHeader(lines.get(index))) {
                // A line such as "Size | A4" among a file's details is outdone by the real header just below.
                Header found = at(lines, index);
                for (int later = found.end; later < lines.size() && later < index + 10 && found.known() < 3; later++) {
                    if (isHeader(lines.get(later)) && at(lines, later).known() > found.known()) {
                        return at(lines, later);
                    }
                }
                return found;
            }
        }
        return NONE;
    }

    /** Takes a line as the header, together with a row of groups above it, or of units or details below. */
    public static Header at(List<Line> lines, int index) {
        Line line = lines.get(index);
        if (index + 1 < lines.size() && continuesAHeader(lines.get(index + 1), line)) {
            Header two = new Header(index, index + 2, stacked(line, lines.get(index + 1)));
            return two.end < lines.size() && holdsOnlyUnits(lines.get(two.end))
                    ? two.withUnits(lines.get(two.end))
                    : two;
        }
        Line above = lines.get(Math.max(0, index - 1));
        if (above.number() == line.number() - 1 && above.filled().size() > 1 && sizesIn(above) == 0) {
            return new Header(index - 1, index + 1, stacked(above, line));
        }
        return new Header(index, index + 1, headingsOf(line));
    }

    public static boolean isHeader(Line line) {
        long sizes = sizesIn(line);
        if (sizes > 1 || (sizes == 1 && line.cells().size() < 4)) {
            return false;
        }
        List<Heading> known = headingsOf(line).stream().filter(Heading::isKnown).toList();
        boolean sizeAlone =
                known.size() == line.filled().size() && known.stream().anyMatch(heading -> heading.means("size"));
        return known.size() >= (sizes > 0 ? 3 : sizeAlone ? 1 : 2)
                && (known.size() >= 3 || known.stream().anyMatch(Heading::namesASize));
    }

    public static List<Heading> headingsOf(Line line) {
        List<Heading> headings =
                line.cells().stream().map(cell -> Heading.of(cell.text())).toList();
        Map<Integer, KnownExports.Meaning> export =
                KnownExports.meanings(headings.stream().map(Heading::text).toList());
        return Sides.byInitials(IntStream.range(0, headings.size())
                .mapToObj(column -> Optional.ofNullable(export.get(column))
                        .map(meaning -> headings.get(column)
                                .inAnExport(
                                        meaning, export.containsValue(new KnownExports.Meaning(meaning.key(), true))))
                        .orElse(headings.get(column)))
                .toList());
    }

    /** Hints help to read a header once it is found. They would mislead the search for it. */
    public Header withSidesByHints() {
        return new Header(start, end, Sides.byHints(headings));
    }

    public boolean exists() {
        return end > 0;
    }

    public int known() {
        return (int) headings.stream().filter(Heading::isKnown).count();
    }

    public Heading heading(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column) : Heading.NONE;
    }

    public Stream<Integer> columnsMeaning(String key) {
        return IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).means(key))
                .boxed();
    }

    private static long sizesIn(Line line) {
        return line.cells().stream()
                .filter(cell -> SizeCell.of(cell).isPresent())
                .limit(2)
                .count();
    }

    private static boolean continuesAHeader(Line below, Line header) {
        List<Heading> headings = headingsOf(below);
        return sizesIn(below) == 0
                && below.number() == header.number() + 1
                && (headings.stream()
                                        .filter(heading -> heading.unit() != null
                                                || heading.namesASize()
                                                || Field.BANDS.stream()
                                                        .map(Field::key)
                                                        .anyMatch(heading::means))
                                        .count()
                                >= 2
                        || holdsOnlyUnits(below));
    }

    private static boolean holdsOnlyUnits(Line line) {
        return line.filled().stream()
                .allMatch(text -> Vocabulary.means(text, "pieces")
                        || TypedUnit.named(Vocabulary.compact(text)).isPresent());
    }

    private Header withUnits(Line units) {
        return new Header(
                start,
                end + 1,
                IntStream.range(0, headings.size())
                        .mapToObj(column -> headings.get(column)
                                .completedBy(
                                        Heading.of(units.cell(column).text()).asGroup()))
                        .toList());
    }

    private static List<Heading> stacked(Line upper, Line lower) {
        List<Heading> headings = new ArrayList<>();
        List<Heading> uppers = headingsOf(upper);
        List<Heading> lowers = headingsOf(lower);
        Heading group = Heading.NONE;
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            Heading above = column < uppers.size() ? uppers.get(column) : Heading.NONE;
            Heading below = column < lowers.size() ? lowers.get(column) : Heading.NONE;
            group = above.text().isEmpty() ? group : above.asGroup();
            boolean detailsTheOneAbove =
                    above.isKnown() && (!below.isKnown() || Vocabulary.means(below.text(), "pieces"));
            headings.add(
                    detailsTheOneAbove
                            ? above.completedBy(below)
                            : below.completedBy(above.text().isEmpty() && below.isKnown() ? group : above));
        }
        return headings;
    }
}
