package nestbench.drawing.quote;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.LineBreaks;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;

/** Lays rows of wrapped cells down pages, and repeats a table's heading on each page that it runs on to. */
final class PageFlow {
    private static final double MARGIN = 52;
    private static final double LEADING = 1.3;
    private static final double PADDING = 3;
    private static final double GUTTER = 8;
    private static final int MOST_LINES_IN_A_CELL = 8;
    private static final double ROOM_FOR_A_GROUP = 60;
    private static final TextStyle GROUP = TextStyle.strong(9.5);
    private static final TextStyle HEADING = TextStyle.strong(8.5).in(Colour.FAINT_INK);

    /**
     * A column of a table.
     *
     * @param share of the page's width
     */
    record Column(String title, double share, boolean toTheRight) {}

    private final Box paper;
    private final Box area;
    private final TextMetrics metrics;
    private final List<List<Consumer<Surface>>> pages = new ArrayList<>();
    private List<Column> columns = List.of();
    private String group = "";
    private double y;

    PageFlow(PaperSize size, TextMetrics metrics) {
        this.metrics = metrics;
        paper = size.box(false);
        area = paper.inset(MARGIN);
        startPage();
    }

    /** What is left of the page. */
    Box room() {
        return area.inset(0, y - area.y(), 0, 0);
    }

    void paint(Consumer<Surface> painter) {
        pages.get(pages.size() - 1).add(painter);
    }

    void skip(double height) {
        y += height;
    }

    /** Starts a page unless so much is left of this one. */
    void keepTogether(double height) {
        if (y + height > area.bottom()) {
            startPage();
        }
    }

    /** Paragraphs, within a share of the width. */
    void text(String text, TextStyle style, double share) {
        text.strip()
                .lines()
                .flatMap(paragraph -> LineBreaks.wrap(paragraph, share * area.width(), style, metrics).stream())
                .forEach(line -> {
                    keepTogether(LEADING * style.size());
                    double baseline = y + style.size();
                    paint(surface -> surface.text(line, area.x(), baseline, style));
                    y += LEADING * style.size();
                });
    }

    /** The share of the width that a column needs to set each of these texts on one line, but at most so much. */
    double shareFor(Stream<String> texts, TextStyle style, double most) {
        return Math.min(
                most,
                (texts.mapToDouble(text -> metrics.widthOf(text, style)).max().orElse(0) + 2 * GUTTER) / area.width());
    }

    /** A line over the table's next rows. It is repeated on each page that they run on to. */
    void startGroup(String title) {
        group = "";
        if (y + ROOM_FOR_A_GROUP > area.bottom()) {
            continueTable();
        }
        group = title;
        addGroupTitle();
    }

    /** A table whose columns have no titles has no heading. */
    void startTable(List<Column> newColumns) {
        keepTogether(5 * HEADING.size());
        columns = newColumns;
        group = "";
        addHeading();
    }

    void row(List<String> cells, TextStyle style, Colour ruleBelow) {
        List<List<String>> lines = IntStream.range(0, cells.size())
                .mapToObj(column -> cells.get(column).isEmpty()
                        ? List.of("")
                        : LineBreaks.wrap(
                                cells.get(column),
                                columns.get(column).share() * area.width() - GUTTER,
                                MOST_LINES_IN_A_CELL,
                                style,
                                metrics))
                .toList();
        double height = lines.stream().mapToInt(List::size).max().orElse(1) * LEADING * style.size() + 2 * PADDING;
        if (y + height > area.bottom()) {
            continueTable();
        }
        double left = area.x();
        for (int column = 0; column < cells.size(); column++) {
            double width = columns.get(column).share() * area.width();
            paintCell(
                    lines.get(column),
                    new Box(left, y + PADDING, width, height),
                    columns.get(column).toTheRight(),
                    style);
            left += width;
        }
        y += height;
        double below = y;
        paint(surface -> surface.line(area.x(), below, area.right(), below, ruleBelow, 0.5));
    }

    /** With a line at the foot of each. */
    List<Page> pages(String footer) {
        TextStyle small = TextStyle.faint(8);
        return IntStream.range(0, pages.size())
                .mapToObj(index -> new Page(paper.width(), paper.height(), surface -> {
                    pages.get(index).forEach(painter -> painter.accept(surface));
                    surface.textWithin(footer, area.x(), area.bottom() + 22, 0.8 * area.width(), small);
                    surface.textEndingAt(
                            tr("Page {0} of {1}", index + 1, pages.size()), area.right(), area.bottom() + 22, small);
                }))
                .toList();
    }

    private void paintCell(List<String> lines, Box box, boolean toTheRight, TextStyle style) {
        paint(surface -> {
            for (int index = 0; index < lines.size(); index++) {
                double baseline = box.y() + (index * LEADING + 1) * style.size();
                if (toTheRight) {
                    surface.textEndingAt(lines.get(index), box.right(), baseline, style);
                } else {
                    surface.text(lines.get(index), box.x(), baseline, style);
                }
            }
        });
    }

    private void addHeading() {
        if (columns.stream().anyMatch(column -> !column.title().isEmpty())) {
            row(columns.stream().map(Column::title).toList(), HEADING, Colour.INK);
        }
    }

    private void continueTable() {
        startPage();
        addHeading();
        addGroupTitle();
    }

    private void addGroupTitle() {
        if (!group.isBlank()) {
            skip(2 * PADDING);
            LineBreaks.wrap(group, area.width(), 2, GROUP, metrics).forEach(line -> text(line, GROUP, 1));
        }
    }

    private void startPage() {
        pages.add(new ArrayList<>());
        y = area.y();
    }
}
