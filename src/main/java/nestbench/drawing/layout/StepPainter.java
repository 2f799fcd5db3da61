package nestbench.drawing.layout;

import static nestbench.words.Words.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.cutting.FenceStep;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;

/** Draws a layout for the operator at one of its steps: the piece in hand, and where that lies on the sheet. Step 0 is before any cut. */
public final class StepPainter {
    private static final Colour FENCE = Colour.of(0x0550ae);
    private static final Colour DONE = Colour.of(0xf3f4f6);

    private record Tag(String letter, Box box) {}

    private final LayoutPainter painter;
    private final Layout layout;
    private final Annotations notes;
    private final List<FenceStep> settings;
    private final Unit unit;

    public StepPainter(LayoutPainter painter, Layout layout, Annotations notes, List<FenceStep> settings, Unit unit) {
        this.painter = painter;
        // The outlines of zones would pass for cuts.
        this.layout =
                new Layout(layout.stock(), layout.count(), layout.parts(), layout.cuts(), layout.offcuts(), List.of());
        this.notes = notes;
        this.settings = settings;
        this.unit = unit;
    }

    /** As large as fits, and the same way up as on the cutting sheets, with the fence at its edge and the cuts in red. */
    public void paintPiece(Surface surface, int step, Box room, double textSize) {
        LayoutPainter lettered = painter.withTextSize(textSize);
        if (step == 0) {
            lettered.paint(
                    surface,
                    layout,
                    notes,
                    Viewport.fitting(sheet(), lettered.roomForSheet(room.inset(textSize / 2))),
                    room);
            return;
        }
        FenceStep setting = settings.get(step - 1);
        Rect outline = setting.outline();
        Viewport alone = Viewport.fitting(
                outline.size(), room.inset(2.4 * textSize, 3.2 * textSize, 3.2 * textSize, 2.4 * textSize));
        Viewport view = alone.panned(-alone.scale() * outline.x(), alone.scale() * outline.y());
        Box piece = view.box(outline);
        List<Tag> tags = setting.freed().stream()
                .filter(freed -> !freed.letter().isEmpty())
                .map(freed -> tag(surface, freed.letter(), view.box(freed.outline()), 1.2 * textSize))
                .toList();
        surface.clipped(
                piece,
                () -> lettered.paint(
                        surface,
                        layout,
                        notes.covering(tags.stream().map(Tag::box).toList()),
                        view,
                        piece));
        surface.outline(piece, Colour.INK, 1.5);
        paintFence(surface, piece, setting.axis(), textSize);
        for (Cut cut : setting.cuts()) {
            paintCut(surface, cut, view, textSize);
        }
        paintMeasure(surface, setting, view, textSize);
        tags.forEach(tag -> paintTag(surface, tag, Colour.INK));
    }

    /** The whole sheet, with what has come off left blank, the piece in hand framed, and the pieces that wait lettered. */
    public void paintSheet(Surface surface, int step, Box room, double textSize) {
        Viewport view = Viewport.fitting(sheet(), room.inset(textSize / 4));
        painter.withTextSize(textSize).paintShapes(surface, layout, view, room);
        if (step == 0) {
            return;
        }
        Set<String> waiting = new HashSet<>(Set.of(settings.get(0).piece()));
        for (FenceStep.Freed freed : settings.subList(0, step - 1).stream()
                .flatMap(done -> done.freed().stream())
                .toList()) {
            if (freed.letter().isEmpty()) {
                surface.fill(view.box(freed.outline()).inset(-0.5), DONE);
                surface.outline(view.box(freed.outline()), Colour.RULE, 0.7);
            } else {
                waiting.add(freed.letter());
            }
        }
        FenceStep inHand = settings.get(step - 1);
        waiting.remove(inHand.piece());
        for (FenceStep later : settings.subList(step, settings.size())) {
            if (waiting.remove(later.piece())) {
                surface.outline(view.box(later.outline()), Colour.INK, 1.2);
                paintTag(surface, tag(surface, later.piece(), view.box(later.outline()), 0.8 * textSize), Colour.INK);
            }
        }
        inHand.cuts().forEach(cut -> LayoutPainter.paintCut(surface, cut, view, Colour.WARNING, textSize / 8));
        surface.outline(view.box(inHand.outline()), FENCE, textSize / 5);
        paintTag(surface, tag(surface, inHand.piece(), view.box(inHand.outline()), 0.8 * textSize), FENCE);
    }

    private Size sheet() {
        return painter.stockOf(layout).size();
    }

    private static void paintFence(Surface surface, Box piece, Axis axis, double textSize) {
        double thickness = 1.4 * textSize;
        TextStyle style = TextStyle.strong(textSize).in(Colour.PAPER);
        String name = tr("Fence");
        boolean upright = axis == Axis.X;
        double length = Math.max(surface.widthOf(name, style), upright ? piece.height() : piece.width()) + textSize;
        Box bar = upright
                ? new Box(piece.x() - thickness - 1, piece.centreY() - length / 2, thickness, length)
                : new Box(piece.centreX() - length / 2, piece.bottom() + 1, length, thickness);
        surface.fill(bar, FENCE);
        surface.centredText(name, bar.centreX(), bar.centreY(), style, upright);
    }

    /** It runs out past the piece, so that it shows beside an edge too. */
    private static void paintCut(Surface surface, Cut cut, Viewport view, double textSize) {
        long past = (long) (0.7 * textSize / view.scale());
        LayoutPainter.paintCut(
                surface,
                new Cut(cut.axis(), cut.at(), cut.from() - past, cut.to() + past),
                view,
                Colour.WARNING,
                textSize / 4);
    }

    /** From the fence to the first cut, above the piece or at its right. */
    private void paintMeasure(Surface surface, FenceStep setting, Viewport view, double textSize) {
        Box piece = view.box(setting.outline());
        TextStyle style = TextStyle.strong(1.2 * textSize).in(FENCE);
        String figure = Lengths.label(setting.fence(), unit);
        double half = surface.widthOf(figure, style) / 2;
        double tick = 0.35 * textSize;
        long at = setting.cuts().get(0).at();
        if (setting.axis() == Axis.X) {
            double y = piece.y() - 1.2 * textSize;
            surface.line(piece.x(), y, view.x(at), y, FENCE, 1.5);
            List.of(piece.x(), view.x(at)).forEach(x -> surface.line(x, y - tick, x, y + tick, FENCE, 1.5));
            surface.centredText(
                    figure, Math.max((piece.x() + view.x(at)) / 2, piece.x() + half), y - textSize, style, false);
        } else {
            double x = piece.right() + 1.2 * textSize;
            surface.line(x, piece.bottom(), x, view.y(at), FENCE, 1.5);
            List.of(piece.bottom(), view.y(at)).forEach(y -> surface.line(x - tick, y, x + tick, y, FENCE, 1.5));
            surface.centredText(
                    figure,
                    x + textSize,
                    Math.min((piece.bottom() + view.y(at)) / 2, piece.bottom() - half),
                    style,
                    true);
        }
    }

    /** In the piece's bottom left corner, as on the cutting sheets. */
    private static Tag tag(Surface surface, String letter, Box piece, double textSize) {
        double height =
                1.25 * Math.max(0.6 * textSize, Math.min(textSize, Math.min(piece.width(), piece.height()) / 1.25));
        return new Tag(
                letter,
                new Box(
                        piece.x(),
                        piece.bottom() - height,
                        surface.widthOf(letter, tagStyle(height)) + 0.4 * height,
                        height));
    }

    private static void paintTag(Surface surface, Tag tag, Colour colour) {
        surface.fill(tag.box(), colour);
        surface.centredText(
                tag.letter(),
                tag.box().centreX(),
                tag.box().centreY(),
                tagStyle(tag.box().height()),
                false);
    }

    private static TextStyle tagStyle(double height) {
        return TextStyle.strong(0.8 * height).in(Colour.PAPER);
    }
}
