package nestbench.drawing.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.drawing.layout.Annotations;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.figures.PatternRun;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/** The layouts of several plans as a grid: a column a plan, and all at one scale. The current and the recommended plan come first. */
public final class SideBySide {
    private static final double GAP = 10;

    private final List<Entrant> columns;
    private final List<LayoutPainter> painters;
    private final List<List<PatternRun>> patterns;
    private final double textSize;
    private final Size largest;

    public SideBySide(Comparison comparison, double textSize) {
        this.textSize = textSize;
        columns = comparison.withPlans().stream()
                .sorted(Comparator.comparing((Entrant entrant) -> !entrant.current())
                        .thenComparing(entrant -> !entrant.recommended()))
                .toList();
        painters = plans().map(plan -> new LayoutPainter(plan.job(), textSize)).toList();
        patterns = plans().map(PatternRun::of).toList();
        largest = new Size(longest(Axis.X), longest(Axis.Y));
    }

    public int columns() {
        return columns.size();
    }

    public int rows() {
        return patterns.stream().mapToInt(List::size).max().orElse(0);
    }

    public double tileHeight(double tileWidth) {
        return 5.7 * textSize + GAP + scale(tileWidth) * largest.width();
    }

    /** Draws one pattern, with its first sheet's labels, under its caption; nothing if that plan has fewer. */
    public void paintTile(Surface surface, int column, int row, Box tile) {
        Plan plan = requireNonNull(columns.get(column).plan());
        if (row >= patterns.get(column).size()) {
            return;
        }
        Layout layout = patterns.get(column).get(row).asOneLayout();
        LayoutPainter painter = painters.get(column);
        Size size = painter.stockOf(layout).size();
        double width = tile.width() - GAP;
        surface.textWithin(
                columns.get(column).name(), tile.x() + 2, tile.y() + 1.4 * textSize, width, TextStyle.strong(textSize));
        surface.textWithin(
                Captions.brief(layout, size),
                tile.x() + 2,
                tile.y() + 2.6 * textSize,
                width,
                TextStyle.plain(textSize));
        Box room = painter.roomForSheet(tile.inset(0, 3.1 * textSize, GAP, 0));
        double scale = scale(tile.width()) * plan.job().unit().millimetres().doubleValue();
        painter.paint(
                surface,
                layout,
                Annotations.NONE,
                new Viewport(room.x(), room.y() + scale * size.width(), scale),
                tile);
    }

    /** In points for a millionth of a millimetre, since the runs may be in different units. */
    private double scale(double tileWidth) {
        return Math.min((tileWidth - 2 * textSize - GAP - 2) / largest.length(), 1.1 * tileWidth / largest.width());
    }

    private long longest(Axis axis) {
        return IntStream.range(0, columns.size())
                .mapToLong(column -> {
                    Plan plan = requireNonNull(columns.get(column).plan());
                    long most = plan.layouts().stream()
                            .mapToLong(layout ->
                                    painters.get(column).stockOf(layout).size().along(axis))
                            .max()
                            .orElse(1);
                    return (long) (most * plan.job().unit().millimetres().doubleValue());
                })
                .max()
                .orElse(1);
    }

    private Stream<Plan> plans() {
        return columns.stream().map(entrant -> requireNonNull(entrant.plan()));
    }
}
