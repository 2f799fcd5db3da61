package nestbench.drawing.sheets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import org.jspecify.annotations.Nullable;

/** Lines of text that flow down columns and on from page to page. Where they break depends on no device, so pages can be counted beforehand. */
final class Listing {
    private static final double LINE_HEIGHT = 11.5;

    private static final double GUTTER = 14;
    private static final double BOX_ROOM = 12;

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
            @Nullable Colour box) {
        static Entry heading(String text, String figure) {
            return new Entry(text, figure, TextStyle.strong(9), null);
        }

        static Entry toTick(String text, String figure, Colour box) {
            return new Entry(text, figure, TextStyle.plain(8.5), box);
        }
    }

    private final Deque<Entry> lines = new ArrayDeque<>();
    private final int columns;
    private final double columnWidth;

    Listing(List<Entry> entries, double width, int columns) {
        this.columns = columns;
        columnWidth = (width + GUTTER) / columns - GUTTER;
        entries.forEach(this::wrap);
    }

    double height() {
        return LINE_HEIGHT * depthOfAll();
    }

    boolean hasMore() {
        return !lines.isEmpty();
    }

    /** Takes as many lines as the box holds, and returns what paints them there. */
    Consumer<Surface> take(Box box) {
        int depth = Math.min(depthOfAll(), (int) (box.height() / LINE_HEIGHT + 1e-6));
        List<Entry> taken = Stream.generate(lines::pop)
                .limit(Math.min(lines.size(), (long) depth * columns))
                .toList();
        return surface -> IntStream.range(0, taken.size()).forEach(index -> {
            int column = index / depth;
            paint(
                    surface,
                    taken.get(index),
                    box.x() + column * (columnWidth + GUTTER),
                    box.y() + (index % depth + 1) * LINE_HEIGHT - 3);
        });
    }

    private int depthOfAll() {
        return (lines.size() + columns - 1) / columns;
    }

    private void paint(Surface surface, Entry line, double x, double y) {
        if (line.box() != null) {
            surface.fill(new Box(x, y - 7, 7.5, 7.5), line.box());
            surface.outline(new Box(x, y - 7, 7.5, 7.5), Colour.INK, 0.6);
        }
        surface.text(line.text(), x + (line.style().bold() ? 0 : BOX_ROOM), y, line.style());
        surface.textEndingAt(line.figure(), x + columnWidth, y, line.style());
        surface.line(x, y + 3, x + columnWidth, y + 3, line.style().bold() ? Colour.INK : Colour.RULE, 0.3);
    }

    private void wrap(Entry entry) {
        double room = (columnWidth - BOX_ROOM) / entry.style().size() - ems(entry.figure()) - 0.5;
        String rest = entry.text().replaceAll("\\p{Cc}", " ");
        boolean first = true;
        do {
            int end = 0;
            for (double used = 0;
                    end < rest.length() && (end == 0 || used < room - 1);
                    end = rest.offsetByCodePoints(end, 1)) {
                used += ems(Character.toString(rest.codePointAt(end)));
            }
            int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
            end = space > 0 ? space : end;
            lines.add(new Entry(
                    rest.substring(0, end), first ? entry.figure() : "", entry.style(), first ? entry.box() : null));
            rest = rest.substring(end).stripLeading();
            first = false;
        } while (!rest.isEmpty());
    }

    /** A generous estimate of a text's width, as a multiple of its size. */
    private static double ems(String text) {
        return text.codePoints()
                .mapToDouble(character -> character > 0x2000
                        ? 1
                        : character == ' ' ? 0.3 : Character.isUpperCase(character) ? 0.75 : 0.56)
                .sum();
    }
}
