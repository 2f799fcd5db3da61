package nestbench.io.grid;

import java.util.List;

/** The lines of a text or a worksheet that are not blank. */
public record Grid(Delimiter delimiter, List<Line> lines) {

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
