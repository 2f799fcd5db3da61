package nestbench.drawing.labels;

import java.util.ArrayList;
import java.util.List;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.LineBreaks;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;

/**
 * A label's words, fitted to its room. They wrap first, and shrink only if they still do not fit. Nothing but the job's title is
 * cut short while the text can be read at all.
 */
final class LabelText {
    private static final double LARGEST = 10;

    /** Below this, the job's title gives up all but one line. */
    private static final double COMFORTABLE = 6.5;

    private static final double SMALLEST = 3.5;
    private static final double SHRINKING = 0.95;
    private static final double LEADING = 1.15;
    private static final int ANY = 1000;

    private record Line(String text, TextStyle style) {}

    private final Label label;
    private final double width;
    private final TextMetrics metrics;
    private List<Line> lines;

    LabelText(Label label, Box room, TextMetrics metrics) {
        this.label = label;
        this.metrics = metrics;
        width = room.width();
        double size = Math.min(LARGEST, room.height() / 9);
        lines = set(size, ANY);
        while (!fit(room) && size > SMALLEST) {
            size *= SHRINKING;
            lines = set(size, ANY);
        }
        for (int most = lines.size(); !fit(room) && most > 0; most = most * 3 / 4) {
            lines = set(size, most);
        }
    }

    void paint(Surface surface, Box room) {
        double y = room.y();
        for (Line line : lines) {
            surface.text(line.text(), room.x(), y + 0.85 * line.style().size(), line.style());
            y += LEADING * line.style().size();
        }
    }

    private boolean fit(Box room) {
        return lines.stream().mapToDouble(line -> LEADING * line.style().size()).sum() <= room.height()
                && lines.stream().allMatch(line -> metrics.widthOf(line.text(), line.style()) <= width);
    }

    private List<Line> set(double size, int mostLines) {
        List<Line> all = new ArrayList<>(wrapped(label.title(), TextStyle.strong(1.1 * size), mostLines));
        // A long size in inches shrinks alone, since it cannot wrap.
        double sizeFits = 0.99 * width / metrics.widthOf(label.size(), TextStyle.strong(1));
        all.add(new Line(label.size(), TextStyle.strong(Math.min(1.35 * size, sizeFits))));
        all.addAll(wrapped(label.notice(), TextStyle.strong(size), mostLines));
        label.details().forEach(detail -> all.addAll(wrapped(detail, TextStyle.plain(size), mostLines)));
        all.addAll(wrapped(label.job(), TextStyle.plain(0.85 * size), size < COMFORTABLE ? 1 : 2));
        all.addAll(wrapped(label.source(), TextStyle.plain(0.85 * size), mostLines));
        return all;
    }

    private List<Line> wrapped(String text, TextStyle style, int mostLines) {
        return text.isBlank()
                ? List.of()
                : LineBreaks.wrap(text, width, mostLines, style, metrics).stream()
                        .map(line -> new Line(line, style))
                        .toList();
    }
}
