package nestbench.io.cutlist.message;

import static nestbench.io.cutlist.message.MessageLine.COUNT;
import static nestbench.io.cutlist.message.MessageLine.LENGTH;
import static nestbench.io.cutlist.message.MessageLine.NAME;
import static nestbench.io.cutlist.message.MessageLine.THIRD;
import static nestbench.io.cutlist.message.MessageLine.WIDTH;
import static nestbench.io.cutlist.message.MessageSyntax.BARE_NUMBERS;
import static nestbench.io.cutlist.message.MessageSyntax.CHAIN;
import static nestbench.io.cutlist.message.MessageSyntax.LONGEST_LINE;
import static nestbench.io.cutlist.message.MessageSyntax.hasSize;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.job.Job;

/** A list that is typed as lines of text. What a third number means is decided by all its lines together. */
public final class Message {
    private static final Pattern NEXT_ENTRY = Pattern.compile("; ?|, ");

    private Message() {}

    /** The grid has each line as one cell. */
    public static Grid split(String name, Grid grid) {
        Pattern size = grid.lines().stream().anyMatch(line -> hasSize(line.text())) ? CHAIN : BARE_NUMBERS;
        List<Line> lines = new ArrayList<>();
        int sized = 0;
        for (Line line : grid.lines()) {
            for (String entry : entriesOf(line.text())) {
                lines.add(MessageLine.split(line.number(), entry, size));
                sized += lines.get(lines.size() - 1).cell(LENGTH).isEmpty() ? 0 : 1;
            }
            if (sized > Job.MOST_ROWS) {
                throw Grid.tooLong(name);
            }
        }
        // Some lines may say "x 4" and others "4 pcs".
        boolean oneQuantity = lines.stream().anyMatch(line -> !line.cell(COUNT).isEmpty())
                && lines.stream()
                        .allMatch(line ->
                                line.cell(THIRD).isEmpty() || line.cell(COUNT).isEmpty())
                && !new ColumnValues(lines, THIRD).looksLikeThickness()
                && !thirdMayBeOfAPlate(lines);
        return new Grid(
                Delimiter.NONE,
                lines.stream()
                        .map(line -> oneQuantity
                                ? new Line(
                                        line.number(),
                                        List.of(
                                                line.cell(NAME),
                                                line.cell(LENGTH),
                                                line.cell(WIDTH),
                                                Cell.EMPTY,
                                                line.cell(line.cell(COUNT).isEmpty() ? THIRD : COUNT)),
                                        line.notes())
                                : line)
                        .toList());
    }

    /** A line may hold several entries, as "720x560x4, 600x400x2" does. */
    private static List<String> entriesOf(String line) {
        List<String> entries = line.length() > LONGEST_LINE ? List.of() : List.of(NEXT_ENTRY.split(line));
        for (int index = entries.size() - 1; index >= 0; index--) {
            if (entries.size() == 1 || !hasSize(entries.get(index))) {
                return List.of(line);
            }
        }
        return entries.isEmpty() ? List.of(line) : entries;
    }

    /** The fields of the cells, or nothing if the third number may be either a thickness or a quantity. */
    public static Optional<List<Field>> fields(List<Line> lines) {
        boolean hasThird = lines.stream().anyMatch(line -> !line.cell(THIRD).isEmpty());
        return hasThird && lines.stream().allMatch(line -> line.cell(COUNT).isEmpty())
                ? Optional.empty()
                : Optional.of(List.of(
                        Field.NAME,
                        Field.LENGTH,
                        Field.WIDTH,
                        hasThird ? Field.THICKNESS : Field.IGNORE,
                        Field.QUANTITY));
    }

    /** In "720x560,4", with no other number after it, the comma may be a decimal mark or come before the quantity. */
    public static Optional<Note> askAboutCommas(List<Line> lines) {
        return lines.stream()
                        .anyMatch(line -> line.cell(LENGTH).text().contains(",")
                                || !line.cell(THIRD).isEmpty()
                                || !line.cell(COUNT).isEmpty())
                ? Optional.empty()
                : lines.stream()
                        .filter(line -> line.cell(WIDTH).text().matches("\\d+,\\d+"))
                        .findFirst()
                        .map(line -> new Note(
                                Note.Kind.QUESTION,
                                Note.Topic.DECIMAL_MARK,
                                line.number(),
                                WIDTH,
                                tr(
                                        "\"{0}\" may be a width and a quantity; if so, choose the comma as the separator. Or is it a decimal mark?",
                                        line.cell(WIDTH).text())));
    }

    /** As in "Glass 600 x 900 x 4". */
    public static boolean thirdMayBeOfAPlate(List<Line> lines) {
        List<Line> withThird =
                lines.stream().filter(line -> !line.cell(THIRD).isEmpty()).toList();
        return new ColumnValues(withThird, THIRD).couldBePlateThickness()
                && new ColumnValues(withThird, NAME).namesPlates();
    }
}
