package nestbench.io.cutlist.cells;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.message.MessageSyntax;
import nestbench.io.cutlist.text.PlateProfile;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.grid.DelimitedText;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Line;

/** Finds what parts a text's cells. */
final class Delimiters {
    private static final Pattern COMMA_OUTSIDE_A_NUMBER = Pattern.compile("(?<!\\d),(?! )|,(?![\\d ])");

    private static final int LONGEST_LINE_OF_WORDS = 500;

    private Delimiters() {}

    /** The one that shows the most headings, or with no header, the one that splits the most rows into sizes. */
    static Delimiter guess(DelimitedText top) {
        Map<Delimiter, List<Line>> splits = new EnumMap<>(Delimiter.class);
        List<Line> whole = top.split(Delimiter.NONE, Header.LINES_SEARCHED).lines();
        // Prose may have more words than a row may have cells.
        boolean hasProse = whole.stream().anyMatch(line -> line.text().length() > LONGEST_LINE_OF_WORDS);
        for (Delimiter delimiter : Delimiter.values()) {
            if (top.contains(delimiter) && !(delimiter.isSpaces() && hasProse)) {
                List<Line> lines = top.split(delimiter, Header.LINES_SEARCHED).lines();
                if (!delimiter.isSpaces() && Header.find(lines).known() >= 3) {
                    return delimiter;
                }
                splits.put(delimiter, lines);
            }
        }
        Optional<Delimiter> byHeader = best(splits, (delimiter, lines) -> {
            Header header = Header.find(lines);
            // A sentence about length and width is no header, and one of several words a column is not split at each.
            boolean isProse = delimiter == Delimiter.SPACE
                    && header.known() < header.headings().size() - 1;
            return isProse ? 0 : header.known();
        });
        return byHeader.or(() -> best(
                        splits,
                        (delimiter, lines) -> fitsWithoutHeader(delimiter, lines, whole)
                                ? (int) lines.stream()
                                        .filter(line -> line.cells().size() > 1 && SizeCell.holdsAShape(line))
                                        .count()
                                : 0))
                .orElse(Delimiter.NONE);
    }

    private static boolean fitsWithoutHeader(Delimiter delimiter, List<Line> lines, List<Line> whole) {
        if (!delimiter.isTreacherous() && delimiter != Delimiter.SEMICOLON) {
            return delimiter != Delimiter.NONE;
        }
        List<String> sized =
                whole.stream().map(Line::text).filter(MessageSyntax::hasSize).toList();
        boolean oneSizeALine = lines.stream()
                .allMatch(line ->
                        line.filled().stream().filter(MessageSyntax::hasSize).count() <= 1);
        boolean sizesStandAlone = lines.stream()
                .flatMap(line -> line.cells().stream())
                .allMatch(cell -> !MessageSyntax.hasSize(cell.text())
                        || SizeCell.of(cell).isPresent()
                        || PlateProfile.of(cell.text()).isPresent());
        return switch (delimiter) {
            case SEMICOLON -> oneSizeALine && sizesStandAlone;
            // The commas of "563,5 x 540" and of "720 x 560, 4 pcs" belong to a message.
            case COMMA, WIDE_COMMA ->
                sizesStandAlone
                        && sized.stream()
                                .allMatch(line ->
                                        COMMA_OUTSIDE_A_NUMBER.matcher(line).find());
            default -> false;
        };
    }

    private static Optional<Delimiter> best(
            Map<Delimiter, List<Line>> splits, ToIntBiFunction<Delimiter, List<Line>> score) {
        Delimiter best = null;
        int most = 0;
        for (Map.Entry<Delimiter, List<Line>> split : splits.entrySet()) {
            int points = score.applyAsInt(split.getKey(), split.getValue());
            // A tie goes to the earlier: a decimal comma may split rows as well as the semicolon that is meant.
            if (points > most) {
                best = split.getKey();
                most = points;
            }
        }
        return Optional.ofNullable(best);
    }
}
