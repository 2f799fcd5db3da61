package nestbench.drawing;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import nestbench.drawing.Comparison.Point;

/** Plans as points: time at the saw to the right, and material upwards. Each is named with its figures, so the axes need no scale. */
public final class TradeOffChart {
    private static final Colour POINT = Colour.of(0x0550ae);

    private TradeOffChart() {}

    public static void paint(Surface surface, List<Point> points, Box box, double textSize) {
        TextStyle faint = TextStyle.faint(textSize);
        Box axes = box.inset(2 * textSize, textSize / 2, textSize / 2, 2 * textSize);
        surface.line(axes.x(), axes.y(), axes.x(), axes.bottom(), Colour.FAINT_INK, 0.8);
        surface.line(axes.x(), axes.bottom(), axes.right(), axes.bottom(), Colour.FAINT_INK, 0.8);
        surface.centredText(tr("more time at the saw →"), axes.centreX(), axes.bottom() + textSize, faint, false);
        surface.centredText(tr("more material →"), axes.x() - textSize, axes.centreY(), faint, true);

        double widest = points.stream()
                .mapToDouble(point -> surface.widthOf(caption(point), TextStyle.plain(textSize)))
                .max()
                .orElse(0);
        Box plot = axes.inset(
                1.5 * textSize, 1.2 * textSize, Math.min(widest + textSize, 0.7 * axes.width()), 1.2 * textSize);
        List<Point> quickestFirst = points.stream()
                .sorted(Comparator.comparingDouble(Point::seconds))
                .toList();
        double lastX = 0;
        double lastY = 0;
        double captionY = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < points.size(); index++) {
            Point point = quickestFirst.get(index);
            double x = plot.x() + share(point, points, Point::seconds) * plot.width();
            double y = plot.bottom() - share(point, points, Point::cost) * plot.height();
            if (index > 0) {
                surface.line(lastX, lastY, x, y, Colour.RULE, 1);
                surface.disc(lastX, lastY, 0.35 * textSize, POINT, 0.3);
            }
            surface.disc(x, y, 0.35 * textSize, POINT, 0.3);
            // Captions keep a line apart, and leave room for those still to come.
            captionY = Math.min(
                    Math.max(y, captionY + 1.2 * textSize),
                    plot.bottom() + (index + 1.5 - points.size()) * 1.2 * textSize);
            surface.text(caption(point), x + 0.8 * textSize, captionY - 0.2 * textSize, TextStyle.plain(textSize));
            lastX = x;
            lastY = y;
        }
    }

    private static String caption(Point point) {
        return point.stock() + ", " + point.time();
    }

    private static double share(Point point, List<Point> points, ToDoubleFunction<Point> figure) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(figure).summaryStatistics();
        return range.getMax() == range.getMin()
                ? 0.5
                : (figure.applyAsDouble(point) - range.getMin()) / (range.getMax() - range.getMin());
    }
}
