package nestbench.drawing.comparison;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import nestbench.drawing.comparison.Comparison.Chart;
import nestbench.drawing.comparison.Comparison.Point;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;

/** Plans as named points: time at the saw to the right, and material upwards. */
public final class TradeOffChart {
    private static final Colour POINT = Colour.of(0x0550ae);
    private static final int MOST_SECONDS_ON_THE_AXIS = 300;

    private TradeOffChart() {}

    public static void paint(Surface surface, Chart chart, Box box, double textSize) {
        if (chart.isEmpty()) {
            return;
        }
        List<Point> points = chart.points().stream()
                .sorted(Comparator.comparingDouble(Point::seconds))
                .toList();
        boolean minutes = points.get(points.size() - 1).seconds() > MOST_SECONDS_ON_THE_AXIS;
        ToDoubleFunction<Point> timeOf = point -> point.seconds() / (minutes ? 60 : 1);
        ChartScale time = ChartScale.around(points.stream().mapToDouble(timeOf).summaryStatistics());
        ChartScale material =
                ChartScale.around(points.stream().mapToDouble(Point::material).summaryStatistics());
        TextStyle faint = TextStyle.faint(textSize);
        double labels = surface.widthOf(material.label(material.steps()), faint);
        Box plot = box.inset(2.2 * textSize + labels, textSize, 1.6 * textSize, 3.2 * textSize);
        paintScales(surface, plot, time, material, faint);
        surface.centredText(
                minutes ? tr("Minutes at the saw") : tr("Seconds at the saw"),
                plot.centreX(),
                plot.bottom() + 2.4 * textSize,
                faint,
                false);
        surface.centredText(chart.materialAxis(), box.x() + 0.7 * textSize, plot.centreY(), faint, true);
        double[] xs = points.stream()
                .mapToDouble(point -> plot.x() + time.share(timeOf.applyAsDouble(point)) * plot.width())
                .toArray();
        double[] ys = points.stream()
                .mapToDouble(point -> plot.bottom() - material.share(point.material()) * plot.height())
                .toArray();
        for (int index = 1; index < points.size(); index++) {
            surface.line(xs[index - 1], ys[index - 1], xs[index], ys[index], POINT, 1);
        }
        List<Box> taken = new ArrayList<>();
        TextStyle style = TextStyle.plain(textSize);
        for (int index = points.size() - 1; index >= 0; index--) {
            surface.disc(xs[index], ys[index], 0.35 * textSize, POINT, 0.3);
            String name = points.get(index).name();
            double width = surface.widthOf(name, style);
            Box place = above(
                    taken,
                    new Box(
                            Math.min(xs[index] + 0.5 * textSize, box.right() - width),
                            ys[index] - 1.7 * textSize,
                            width,
                            1.2 * textSize));
            surface.text(name, place.x(), place.y() + textSize, style);
            taken.add(place);
        }
    }

    /** Moves a name up until it is clear of the others. */
    private static Box above(List<Box> taken, Box wanted) {
        return taken.stream().allMatch(other -> other.within(wanted).isEmpty())
                ? wanted
                : above(taken, new Box(wanted.x(), wanted.y() - wanted.height() / 4, wanted.width(), wanted.height()));
    }

    private static void paintScales(Surface surface, Box plot, ChartScale time, ChartScale material, TextStyle style) {
        for (int tick = 0; tick <= time.steps(); tick++) {
            double x = plot.x() + plot.width() * tick / time.steps();
            surface.line(x, plot.y(), x, plot.bottom(), Colour.RULE, tick == 0 ? 1 : 0.4);
            surface.centredText(time.label(tick), x, plot.bottom() + style.size(), style, false);
        }
        for (int tick = 0; tick <= material.steps(); tick++) {
            double y = plot.bottom() - plot.height() * tick / material.steps();
            surface.line(plot.x(), y, plot.right(), y, Colour.RULE, tick == 0 ? 1 : 0.4);
            surface.textEndingAt(
                    material.label(tick),
                    plot.x() - 0.4 * style.size(),
                    y + Surface.HALF_DIGIT_HEIGHT * style.size(),
                    style);
        }
    }
}
