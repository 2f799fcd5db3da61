package nestbench.drawing.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.drawing.surface.Picture;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;

/** A comparison as a picture, or on paper: the table of figures, and then the layouts side by side. */
public final class ComparisonSheets implements Picture {
    private static final double PAGE_WIDTH = PaperSize.A4.box(true).width();
    private static final double PAGE_HEIGHT = PaperSize.A4.box(true).height();
    private static final double MARGIN = 28;
    private static final double LINE = 15;
    private static final double CHART_HEIGHT = 190;
    private static final double NAME_WIDTH = 112;
    /** Of a usual character among the figures, as a share of the text's size. */
    private static final double CHARACTER_WIDTH = 0.5;

    private static final double PICTURE_TILE = 330;
    private static final int MOST_ROWS_IN_A_PICTURE = 12;
    private static final int MOST_COLUMNS_ON_A_PAGE = 5;

    private final Comparison comparison;
    private final SideBySide grid;

    public ComparisonSheets(Comparison comparison) {
        this.comparison = comparison;
        grid = new SideBySide(comparison, 7);
    }

    @Override
    public double width() {
        return Math.max(PAGE_WIDTH, 2 * MARGIN + grid.columns() * PICTURE_TILE);
    }

    @Override
    public double height() {
        return tableBottom(comparison.entrants())
                + Math.min(grid.rows(), MOST_ROWS_IN_A_PICTURE) * grid.tileHeight(PICTURE_TILE)
                + MARGIN;
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(new Box(0, 0, width(), height()), Colour.PAPER);
        paintTable(surface, comparison.entrants());
        for (int row = 0; row < Math.min(grid.rows(), MOST_ROWS_IN_A_PICTURE); row++) {
            paintRow(
                    surface,
                    row,
                    0,
                    grid.columns(),
                    tableBottom(comparison.entrants()) + row * grid.tileHeight(PICTURE_TILE),
                    PICTURE_TILE);
        }
        if (grid.rows() > MOST_ROWS_IN_A_PICTURE) {
            String cut = Captions.onlyTheFirst(MOST_ROWS_IN_A_PICTURE, grid.rows());
            surface.text(cut, MARGIN, height() - LINE, TextStyle.plain(9).in(Colour.WARNING));
        }
    }

    public List<Page> pages() {
        List<Page> pages = new ArrayList<>();
        List<Entrant> entrants = comparison.entrants();
        int perPage = (int) ((PAGE_HEIGHT - MARGIN - tableBottom(List.of())) / (2 * LINE));
        for (int from = 0; from < entrants.size(); from += perPage) {
            List<Entrant> some = entrants.subList(from, Math.min(entrants.size(), from + perPage));
            pages.add(new Page(PAGE_WIDTH, PAGE_HEIGHT, page -> paintTable(page, some)));
        }
        double tileWidth = (PAGE_WIDTH - 2 * MARGIN) / Math.max(2, Math.min(MOST_COLUMNS_ON_A_PAGE, grid.columns()));
        int rowsAPage = Math.max(1, (int) ((PAGE_HEIGHT - 2 * MARGIN) / grid.tileHeight(tileWidth)));
        for (int left = 0; left < grid.columns(); left += MOST_COLUMNS_ON_A_PAGE) {
            for (int top = 0; top < grid.rows(); top += rowsAPage) {
                int firstColumn = left;
                int firstRow = top;
                pages.add(new Page(
                        PAGE_WIDTH,
                        PAGE_HEIGHT,
                        page -> IntStream.range(0, rowsAPage)
                                .forEach(row -> paintRow(
                                        page,
                                        firstRow + row,
                                        firstColumn,
                                        Math.min(grid.columns(), firstColumn + MOST_COLUMNS_ON_A_PAGE),
                                        MARGIN + row * grid.tileHeight(tileWidth),
                                        tileWidth))));
            }
        }
        return pages;
    }

    private void paintRow(Surface surface, int row, int fromColumn, int toColumn, double y, double tileWidth) {
        for (int column = fromColumn; column < toColumn; column++) {
            grid.paintTile(
                    surface,
                    column,
                    row,
                    new Box(MARGIN + (column - fromColumn) * tileWidth, y, tileWidth, grid.tileHeight(tileWidth)));
        }
    }

    private void paintTable(Surface surface, List<Entrant> entrants) {
        double room = PAGE_WIDTH - 2 * MARGIN;
        double[] rightEdges = rightEdges(MARGIN + NAME_WIDTH, room - NAME_WIDTH);
        double figureSize = figureSize(room - NAME_WIDTH);
        surface.textWithin(
                comparison.title(),
                MARGIN,
                MARGIN + 12,
                room - surface.widthOf(comparison.legend(), TextStyle.faint(8)) - LINE,
                TextStyle.strong(15));
        surface.textEndingAt(comparison.legend(), MARGIN + room, MARGIN + 12, TextStyle.faint(8));
        paintAdvice(surface, room);
        double y = MARGIN + (2.5 + adviceLines()) * LINE;
        for (int column = 0; column < comparison.headings().size(); column++) {
            surface.textEndingAt(comparison.headings().get(column), rightEdges[column], y, TextStyle.faint(figureSize));
        }
        for (Entrant entrant : entrants) {
            surface.line(MARGIN, y + 4, MARGIN + room, y + 4, Colour.RULE, 0.5);
            y += LINE;
            surface.textWithin(entrant.name(), MARGIN, y, NAME_WIDTH, TextStyle.strong(9));
            for (int column = 0; column < entrant.figures().size(); column++) {
                Comparison.Figure figure = entrant.figures().get(column);
                surface.textEndingAt(
                        figure.marked(), rightEdges[column], y, new TextStyle(figureSize, figure.best(), Colour.INK));
            }
            y += (lines(entrant) - 1) * LINE;
            surface.textWithin(entrant.remark(), MARGIN + NAME_WIDTH, y, room - NAME_WIDTH, TextStyle.faint(8));
        }
        if (!comparison.tradeOff().isEmpty()) {
            TradeOffChart.paint(
                    surface, comparison.tradeOff(), new Box(MARGIN, y + LINE, room / 2, CHART_HEIGHT - LINE), 9);
        }
    }

    /** The columns share the room by the length of what they hold. */
    private double[] rightEdges(double left, double room) {
        double[] edges = IntStream.range(0, comparison.headings().size())
                .mapToDouble(column -> comparison.longestIn(column) + 3)
                .toArray();
        Arrays.parallelPrefix(edges, Double::sum);
        double all = edges[edges.length - 1];
        return Arrays.stream(edges).map(edge -> left + room * edge / all).toArray();
    }

    /** Smaller where the differences make the rows long. */
    private double figureSize(double room) {
        int characters = IntStream.range(0, comparison.headings().size())
                .map(column -> comparison.longestIn(column) + 3)
                .sum();
        return Math.min(8.5, room / characters / CHARACTER_WIDTH);
    }

    private void paintAdvice(Surface surface, double room) {
        double y = MARGIN + 2.3 * LINE;
        paintInTwoLines(surface, comparison.advice().recommendation(), y, room, TextStyle.strong(10.5));
        paintInTwoLines(surface, comparison.advice().caveats(), y + 2 * LINE, room, TextStyle.faint(8.5));
    }

    private static void paintInTwoLines(Surface surface, String text, double y, double room, TextStyle style) {
        int end = text.length();
        while (surface.widthOf(text.substring(0, end), style) > room) {
            int space = text.lastIndexOf(' ', end - 1);
            end = space > 0 ? space : end - 1;
        }
        surface.text(text.substring(0, end), MARGIN, y, style);
        surface.textWithin(text.substring(end), MARGIN, y + 1.3 * style.size(), room, style);
    }

    private int adviceLines() {
        return (comparison.advice().recommendation().isEmpty() ? 0 : 2)
                + (comparison.advice().caveats().isEmpty() ? 0 : 2);
    }

    private double tableBottom(List<Entrant> entrants) {
        return MARGIN
                + (comparison.tradeOff().isEmpty() ? 0 : CHART_HEIGHT)
                + (3.5
                                + adviceLines()
                                + entrants.stream()
                                        .mapToInt(ComparisonSheets::lines)
                                        .sum())
                        * LINE;
    }

    private static int lines(Entrant entrant) {
        return entrant.figures().isEmpty() || entrant.remark().isEmpty() ? 1 : 2;
    }
}
