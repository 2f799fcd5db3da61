package nestbench.io.cutlist.rows;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.message.MessageSyntax;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;

/** Tells apart the tables of a file that holds several, one below the other, such as its stock and its parts. */
public final class Tables {
    private enum Holds {
        UNSAID,
        PARTS,
        SHEETS,
        REMNANTS,
        OTHER
    }

    /** Each row of an optiCutter file starts with its kind, and a header with an @. */
    private static final Map<String, Holds> ROW_KEYS = Map.of("P", Holds.PARTS, "S", Holds.SHEETS);

    private static final Set<String> OTHER_ROW_KEYS = Set.of("@", "N", "M", "K", "LT", "RT", "TT", "BT", "O", "MR");
    private static final Pattern AROUND_A_TITLE = Pattern.compile("^[^\\p{L}]+|[^\\p{L}]+$");
    private static final int LONGEST_TITLE = 60;

    private Tables() {}

    /** The lines that belong to another table than the target's, each with the reason to skip it. */
    public static IdentityHashMap<Line, String> otherThan(Target target, List<Line> lines) {
        List<Holds> holds = isKeyed(lines) ? byKeys(lines) : byTitles(lines);
        IdentityHashMap<Line, String> others = new IdentityHashMap<>();
        if (holds.stream().distinct().count() < 2) {
            return others;
        }
        // Two numbers among the details above a header are no table.
        boolean hasHeaders = Header.find(lines).exists();
        IntPredicate showsATable = index -> (hasHeaders && holds.get(index) == Holds.UNSAID)
                ? Header.isHeader(lines.get(index))
                : SizeCell.holdsAShape(lines.get(index));
        choicesFor(target).stream()
                .filter(wanted -> IntStream.range(0, lines.size())
                        .anyMatch(index -> wanted.contains(holds.get(index)) && showsATable.test(index)))
                .findFirst()
                .ifPresent(wanted -> IntStream.range(0, lines.size())
                        .filter(index -> !wanted.contains(holds.get(index)))
                        .forEach(index -> others.put(lines.get(index), reason(holds.get(index)))));
        return others;
    }

    private static List<Set<Holds>> choicesFor(Target target) {
        return switch (target) {
            case ITEMS -> List.of(Set.of(Holds.PARTS, Holds.UNSAID));
            case SHEETS -> List.of(Set.of(Holds.SHEETS), Set.of(Holds.UNSAID), Set.of(Holds.REMNANTS));
            case REMNANTS -> List.of(Set.of(Holds.REMNANTS), Set.of(Holds.SHEETS), Set.of(Holds.UNSAID));
        };
    }

    private static String reason(Holds holds) {
        return switch (holds) {
            case PARTS -> tr("in the table of parts");
            case SHEETS, REMNANTS -> tr("in a table of stock");
            case UNSAID, OTHER -> tr("in another table");
        };
    }

    private static boolean isKeyed(List<Line> lines) {
        return lines.stream()
                        .map(Tables::keyOf)
                        .allMatch(key -> ROW_KEYS.containsKey(key) || OTHER_ROW_KEYS.contains(key))
                && lines.stream().map(Tables::keyOf).collect(Collectors.toSet()).containsAll(ROW_KEYS.keySet())
                && (keyOf(lines.get(0)).equals("@") || !Header.isHeader(lines.get(0)));
    }

    private static List<Holds> byKeys(List<Line> lines) {
        return IntStream.range(0, lines.size())
                .map(index -> keyOf(lines.get(index)).equals("@") ? Math.min(index + 1, lines.size() - 1) : index)
                .mapToObj(index -> ROW_KEYS.getOrDefault(keyOf(lines.get(index)), Holds.OTHER))
                .toList();
    }

    private static String keyOf(Line line) {
        return line.cell(0).text().toUpperCase(Locale.ROOT);
    }

    /** A title holds until the next title, or until a header of other columns. */
    private static List<Holds> byTitles(List<Line> lines) {
        boolean partsHaveATitle = IntStream.range(1, lines.size())
                .anyMatch(index -> Vocabulary.means(titleIn(lines.get(index - 1)), "items")
                        && titleIn(lines.get(index)).isEmpty());
        List<Holds> holds = new ArrayList<>(lines.size());
        Holds now = Holds.UNSAID;
        List<String> header = List.of();
        for (Line line : lines) {
            String title = titleIn(line);
            if (!title.isEmpty()) {
                now = ofATitle(title, partsHaveATitle);
                header = List.of();
            } else if (line.cells().size() > 1 && !line.filled().equals(header) && Header.isHeader(line)) {
                List<Heading> sizes = Header.headingsOf(line).stream()
                        .filter(Heading::namesASize)
                        .toList();
                Holds ofTheHeader =
                        !sizes.isEmpty() && sizes.stream().allMatch(heading -> heading.hasAWordFor("sheets"))
                                ? Holds.SHEETS
                                : Holds.UNSAID;
                now = now == Holds.UNSAID || !header.isEmpty() ? ofTheHeader : now;
                header = line.filled();
            }
            holds.add(now);
        }
        return holds;
    }

    private static Holds ofATitle(String title, boolean partsHaveATitle) {
        if (Vocabulary.means(title, "items")) {
            return Holds.PARTS;
        }
        if (Vocabulary.means(title, "stock") || (partsHaveATitle && Vocabulary.means(title, "sheets"))) {
            return Holds.SHEETS;
        }
        if (partsHaveATitle && Vocabulary.means(title, "remnants")) {
            return Holds.REMNANTS;
        }
        return Vocabulary.means(title, "other-table") || Vocabulary.means(title.split(" ", 2)[0], "summary")
                ? Holds.OTHER
                : Holds.UNSAID;
    }

    /** Without its brackets; empty if the line is no title. */
    private static String titleIn(Line line) {
        String only = "";
        for (Cell cell : line.cells()) {
            if (!cell.isEmpty()) {
                if (!only.isEmpty()) {
                    return "";
                }
                only = cell.text();
            }
        }
        return only.length() > LONGEST_TITLE || MessageSyntax.hasSize(only)
                ? ""
                : AROUND_A_TITLE.matcher(only).replaceAll("");
    }
}
