package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.LineBreaks;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;

/** The lines above a drawing or a list. They wrap, since the end of a material's name is often its thickness. */
final class Heading {
    private static final TextStyle LARGE = TextStyle.strong(15);
    private static final TextStyle TITLE = TextStyle.plain(12);
    private static final double GAP = 18;
    private static final int MOST_LINES = 3;

    private record Line(String text, TextStyle style, double baseline) {}

    private final Box area;
    private final String titleBeside;
    private final List<Line> lines = new ArrayList<>();
    private double bottom;

    /** At the top of the area. The job's title stands beside the heading if it fits there, and otherwise under it. */
    Heading(String heading, String title, String details, String settings, Box area, TextMetrics metrics) {
        this.area = area;
        bottom = area.y();
        boolean beside = metrics.widthOf(heading, LARGE) + GAP + metrics.widthOf(title, TITLE) <= area.width();
        titleBeside = beside ? title : "";
        add(heading, LARGE, metrics);
        add(beside ? "" : title, TextStyle.plain(10), metrics);
        add(details, TextStyle.plain(10), metrics);
        add(settings, TextStyle.faint(8), metrics);
    }

    /** What is left of the area. */
    Box body() {
        return area.inset(0, bottom - area.y() + 4, 0, 0);
    }

    void paint(Surface surface) {
        lines.forEach(line -> surface.text(line.text(), area.x(), line.baseline(), line.style()));
        surface.textEndingAt(titleBeside, area.right(), lines.get(0).baseline(), TITLE);
    }

    private void add(String text, TextStyle style, TextMetrics metrics) {
        for (String line :
                text.isEmpty() ? List.<String>of() : LineBreaks.wrap(text, area.width(), MOST_LINES, style, metrics)) {
            lines.add(new Line(line, style, bottom + 0.9 * style.size()));
            bottom += style.size() + 3;
        }
    }
}
