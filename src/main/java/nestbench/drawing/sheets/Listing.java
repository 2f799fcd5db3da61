package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.LineBreaks;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;
import org.jspecify.annotations.Nullable;

/** Entries that flow down columns and on from page to page. An entry's lines stay in one column, and a heading stays with its first entry. */
final class Listing {
    static final double LINE_HEIGHT = 11.5;

    private static final double GUTTER = 14;
    private static final double BOX_ROOM = 12;
    private static final double FIGURE_GAP = 5;

    /**
     * One entry; a long one is wrapped.
     *
     * @param figure set at the right of its first line
     * @param box the fill of a tick box in front, or null for none
     */
    record Entry(
            String text,
            String figure,
            TextStyle style,
            @Nullable Colour box,
            boolean isHeading) {
        static final Entry SPACE = note("", TextStyle.plain(8.5));

        static Entry heading(String text, String figure) {
            return new Entry(text, figure, TextStyle.strong(9), null, true);
        }

        static Entry toTick(String text, String figure, Colour box) {
            return new Entry(text, figure, TextStyle.plain(8.5), box, false);
        }

        static Entry note(String text, TextStyle style) {
            return new Entry(text, "", style, null, false);
        }

        private double indent() {
            return box == null ? 0 : BOX_ROOM;
        }
    }

    /** One line of an entry. */
    record Line(Entry entry, String text, boolean isFirst, boolean isLast) {
        private boolean mayEndAColumn() {
            return isLast && !entry.isHeading();
        }
    }

    private final List<Line> lines = new ArrayList<>();
    private final int columns;
    private final double columnWidth;
    private int taken;

    Listing(List<Entry> entries, double width, int columns, TextMetrics metrics) {
        this.columns = columns;
        columnWidth = (width + GUTTER) / columns - GUTTER;
        for (Entry entry : entries) {
            double figure = entry.figure().isEmpty() ? 0 : metrics.widthOf(entry.figure(), entry.style()) + FIGURE_GAP;
            List<String> texts =
                    LineBreaks.wrap(entry.text(), columnWidth - entry.indent() - figure, entry.style(), metrics);
            for (int index = 0; index < texts.size(); index++) {
                lines.add(new Line(entry, texts.get(index), index == 0, index == texts.size() - 1));
            }
        }
    }

    /** What is left needs this height, in level columns; or the given one, if that is less. */
    double heightWithin(double most) {
        return LINE_HEIGHT * depthWithin(most);
    }

    boolean fitsIn(double height) {
        return linesIn(fill(depthWithin(height))) == lines.size() - taken;
    }

    boolean hasMore() {
        return taken < lines.size();
    }

    /** Takes as many lines as the box holds, and returns what paints them there. */
    Consumer<Surface> take(Box box) {
        List<List<Line>> filled = takeColumns(box.height());
        return surface -> {
            for (int column = 0; column < filled.size(); column++) {
                for (int row = 0; row < filled.get(column).size(); row++) {
                    paint(
                            surface,
                            filled.get(column).get(row),
                            box.x() + column * (columnWidth + GUTTER),
                            box.y() + (row + 1) * LINE_HEIGHT - 3);
                }
            }
        };
    }

    List<List<Line>> takeColumns(double height) {
        List<List<Line>> filled = fill(depthWithin(height));
        taken += linesIn(filled);
        return filled;
    }

    private int depthWithin(double height) {
        int most = (int) (height / LINE_HEIGHT + 1e-6);
        int left = lines.size() - taken;
        int depth = Math.min(most, (left + columns - 1) / columns);
        while (depth < most && !holdsAllUnbroken(fill(depth), left)) {
            depth++;
        }
        return depth;
    }

    private static boolean holdsAllUnbroken(List<List<Line>> filled, int lines) {
        return linesIn(filled) == lines
                && filled.stream()
                        .allMatch(column -> column.get(column.size() - 1).mayEndAColumn());
    }

    private List<List<Line>> fill(int depth) {
        List<List<Line>> filled = new ArrayList<>();
        for (int start = taken; filled.size() < columns && start < lines.size() && depth > 0; ) {
            int full = Math.min(lines.size(), start + depth);
            int end = full;
            while (end > start && !lines.get(end - 1).mayEndAColumn()) {
                end--;
            }
            // Only an entry that is longer than a whole column is broken.
            end = end > start ? end : full;
            filled.add(lines.subList(start, end));
            start = end;
        }
        return filled;
    }

    private static int linesIn(List<List<Line>> filled) {
        return filled.stream().mapToInt(List::size).sum();
    }

    private void paint(Surface surface, Line line, double x, double y) {
        Entry entry = line.entry();
        if (line.isFirst() && entry.box() != null) {
            surface.fill(new Box(x, y - 7, 7.5, 7.5), entry.box());
            surface.outline(new Box(x, y - 7, 7.5, 7.5), Colour.INK, 0.6);
        }
        surface.text(line.text(), x + entry.indent(), y, entry.style());
        if (line.isFirst()) {
            surface.textEndingAt(entry.figure(), x + columnWidth, y, entry.style());
        }
        if (line.isLast() && (entry.isHeading() || entry.box() != null)) {
            surface.line(x, y + 3, x + columnWidth, y + 3, entry.isHeading() ? Colour.INK : Colour.RULE, 0.3);
        }
    }
}
