package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nestbench.drawing.layout.Annotations;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.BlankSurface;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextMetrics;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.cutting.FenceStep;
import nestbench.model.geometry.Size;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;

/** One layout as the operator sees it: the sheet with its pieces lettered, and enlarged details of what is too small to read there. */
final class LayoutDrawing {
    /** Above the sheet, for the letter of a detail at its edge. */
    private static final double ROOM_ABOVE = 8;

    private static final TextStyle LEGIBLE_NUMBER = TextStyle.strong(7);
    private static final double LEGIBLE_HEIGHT = 11;

    /** A number in a circle has only the square inside it. */
    private static final double DISC_TO_ITS_SQUARE = 1.35;

    private final Layout layout;
    private final LayoutPainter painter;
    private final Annotations annotations;
    private final List<FenceStep> steps;
    private final Box area;
    private final Viewport view;
    private final List<Detail> details;

    /** As large as the room allows, at the top of it. */
    LayoutDrawing(PrintedPattern pattern, List<FenceStep> steps, Box room, TextMetrics metrics) {
        painter = pattern.painter;
        this.steps = steps;
        layout = pattern.layout;
        annotations = pattern.annotations;
        Size size = painter.stockOf(layout).size();
        Box forSheet = painter.roomForSheet(room.inset(0, ROOM_ABOVE, 0, 0));
        double scale = Viewport.scaleToFit(size, forSheet);
        double spare = forSheet.height() - scale * size.width();
        view = Viewport.centred(size, forSheet.inset(0, 0, 0, spare), scale);
        area = room.inset(0, 0, 0, spare);
        details = Detail.covering(needs(metrics), scale);
    }

    /** Where it ends, with the sheet's length written under it. */
    double bottom() {
        return area.bottom();
    }

    List<Detail> details() {
        return details;
    }

    /** In points. */
    double narrowestPart() {
        return view.scale()
                * layout.parts().stream()
                        .map(Part::bounds)
                        .mapToLong(part -> Math.min(part.length(), part.width()))
                        .min()
                        .orElse(0);
    }

    void paint(Surface surface) {
        paintWithTags(surface, view, area);
        details.forEach(detail -> detail.markOn(surface, view));
    }

    void paint(Surface surface, Detail detail, Box box) {
        surface.clipped(box, () -> paintWithTags(surface, detail.viewIn(box), box));
        surface.outline(box, Detail.FRAME, 1);
    }

    private List<Part> paintWithTags(Surface surface, Viewport at, Box visible) {
        PieceTags tags = new PieceTags(steps, at);
        List<Box> covered = tags.boxes().stream()
                .filter(tag -> !tag.within(visible).isEmpty())
                .toList();
        List<Part> unnumbered = painter.paint(surface, layout, annotations.covering(covered), at, visible);
        tags.paint(surface);
        painter.ringDefects(surface, layout, at);
        return unnumbered;
    }

    /** Parts are listed in cutting order, so a part of the same item as the one before lies beside it, and needs no detail of its own. */
    private List<Detail.Need> needs(TextMetrics metrics) {
        Set<Part> unnumbered = new HashSet<>(paintWithTags(new BlankSurface(metrics), view, area));
        List<Detail.Need> needs = new ArrayList<>();
        for (int first = 0, end = 1; end <= layout.parts().size(); end++) {
            Part part = layout.parts().get(first);
            if (end == layout.parts().size() || !layout.parts().get(end).item().equals(part.item())) {
                if (unnumbered.containsAll(layout.parts().subList(first, end))) {
                    double growth = part instanceof Part.Disc ? DISC_TO_ITS_SQUARE : 1;
                    double width = growth * (metrics.widthOf(part.item(), LEGIBLE_NUMBER) + 3) + 2 * PieceTags.HEIGHT;
                    needs.add(new Detail.Need(part.bounds(), new Box(0, 0, width, growth * LEGIBLE_HEIGHT)));
                }
                first = end;
            }
        }
        new PieceTags(steps, view)
                .untagged()
                .forEach(piece ->
                        needs.add(new Detail.Need(piece, new Box(0, 0, 5 * PieceTags.HEIGHT, LEGIBLE_HEIGHT))));
        return needs;
    }
}
