package nestbench.drawing.layout;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Picture;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.PatternRun;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/** A whole plan as one picture: its figures, then its layouts in a grid, all at one scale. */
public final class Overview implements Picture {
    /** Beyond this a picture is too large to open or to read; it then says how many layouts it leaves out. */
    public static final int MOST_LAYOUTS_IN_PIXELS = 60;

    private static final int MOST_UNPLACED_LINES = 8;
    private static final double TILE_WIDTH = 560;
    private static final double MARGIN = 20;
    private static final double CAPTION = 36;
    private static final double LINE = 16;

    private final Plan plan;
    private final LayoutPainter painter;
    private final PartMarks marks;
    private final List<Layout> shown;
    private final List<String> warnings = new ArrayList<>();
    private final int columns;
    private final double scale;
    private final double tileHeight;

    public Overview(Plan plan, int mostLayouts) {
        this.plan = plan;
        painter = new LayoutPainter(plan.job(), 8);
        marks = PartMarks.of(plan);
        shown = plan.layouts().subList(0, Math.min(mostLayouts, plan.layouts().size()));
        columns = Math.max(1, (int) Math.ceil(Math.sqrt(shown.size() * 0.7)));
        Size largest = new Size(longest(Axis.X), longest(Axis.Y));
        Box room = painter.roomForSheet(new Box(0, 0, TILE_WIDTH, TILE_WIDTH));
        scale = Viewport.scaleToFit(largest, room);
        tileHeight = CAPTION + scale * largest.width() + TILE_WIDTH - room.height();
        if (!plan.unplaced().isEmpty()) {
            warnings.add(tr(
                    "Not in this plan: {0} of {1}",
                    counted(plan.unplacedParts(), "{0} part", "{0} parts"),
                    counted(plan.unplaced().size(), "{0} item", "{0} items")));
            Captions.unplaced(plan).stream().limit(MOST_UNPLACED_LINES).forEach(warnings::add);
        }
        if (plan.job().rules().kerf() == 0) {
            warnings.add(Captions.kerfWarning(plan.job()));
        }
        String order = Captions.joined(MachineCaptions.order(plan), MachineCaptions.rackLegend(plan.job()));
        if (!order.isEmpty()) {
            warnings.add(order);
        }
        if (shown.size() < plan.layouts().size()) {
            warnings.add(Captions.onlyTheFirst(shown.size(), plan.layouts().size()));
        }
    }

    @Override
    public double width() {
        return MARGIN + columns * (TILE_WIDTH + MARGIN);
    }

    @Override
    public double height() {
        int rows = (shown.size() + columns - 1) / columns;
        return headerHeight() + rows * (tileHeight + MARGIN);
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(new Box(0, 0, width(), height()), Colour.PAPER);
        double room = width() - 2 * MARGIN;
        surface.textWithin(Captions.title(plan.job()), MARGIN, MARGIN + 14, room, TextStyle.strong(18));
        surface.textWithin(
                Captions.joined(Captions.figures(plan), tr("Plan {0}", plan.id())),
                MARGIN,
                MARGIN + 34,
                room,
                TextStyle.plain(11));
        for (int index = 0; index < warnings.size(); index++) {
            surface.textWithin(
                    warnings.get(index),
                    MARGIN,
                    MARGIN + 34 + (index + 1) * LINE,
                    room,
                    TextStyle.plain(10).in(Colour.WARNING));
        }
        for (int index = 0; index < shown.size(); index++) {
            int row = index / columns;
            paintTile(
                    surface,
                    index,
                    new Box(
                            MARGIN + index % columns * (TILE_WIDTH + MARGIN),
                            headerHeight() + row * (tileHeight + MARGIN),
                            TILE_WIDTH,
                            tileHeight));
        }
    }

    private void paintTile(Surface surface, int index, Box tile) {
        Layout layout = shown.get(index);
        Stock stock = painter.stockOf(layout);
        surface.textWithin(
                Captions.heading(new PatternRun(plan, index, index + 1), stock),
                tile.x(),
                tile.y() + 12,
                tile.width(),
                TextStyle.strong(12));
        surface.textWithin(
                Captions.details(layout, stock, plan.job().unit()),
                tile.x(),
                tile.y() + 27,
                tile.width(),
                TextStyle.faint(10));
        Box room = painter.roomForSheet(tile.inset(0, CAPTION, 0, 0));
        painter.paint(
                surface,
                layout,
                Annotations.of(new PatternRun(plan, index, index + 1), marks),
                new Viewport(room.x(), room.y() + scale * stock.size().width(), scale),
                tile);
    }

    private double headerHeight() {
        return 2 * MARGIN + 34 + warnings.size() * LINE;
    }

    private long longest(Axis axis) {
        return shown.stream()
                .mapToLong(layout -> painter.stockOf(layout).size().along(axis))
                .max()
                .orElse(1);
    }
}
