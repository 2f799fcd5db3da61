package nestbench.io.grid;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;

/** The lines of a text or a worksheet that are not blank. */
public record Grid(Delimiter delimiter, List<Line> lines) {

    /** The refusal of a file with too many rows. */
    public static BadInputException tooLong(String name) {
        return new BadInputException(tr(
                "{0} is over the limit of {1} a table; split the list.",
                name, counted(Job.MOST_ROWS, "{0} row", "{0} rows")));
    }

    public int width() {
        return lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    }

    /** With the text of one cell replaced. */
    public Grid corrected(Line line, int column, String text) {
        return new Grid(
                delimiter,
                lines.stream()
                        .map(each -> each.equals(line) ? each.with(column, Cell.of(text)) : each)
                        .toList());
    }
}
