package nestbench.drawing.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import nestbench.drawing.Viewport;
import nestbench.model.Part;

/** Numbers the parts that are too small to hold their own: a line runs from one part of each such item to its number above the sheet. */
final class Leaders {
    /** What they need above the sheet. */
    static final double ROOM = 14;

    private static final double DASH = 2;

    private Leaders() {}

    static void draw(Surface surface, List<Part> unnumbered, Viewport view, Box sheet, Box page) {
        TextStyle style = TextStyle.strong(7);
        List<Part> highestOfEach = unnumbered.stream()
                .collect(Collectors.toMap(
                        Part::item,
                        Function.identity(),
                        BinaryOperator.maxBy(
                                Comparator.comparingLong(part -> part.bounds().y()))))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(part -> part.bounds().x()))
                .toList();
        double needed = highestOfEach.stream()
                .mapToDouble(part -> surface.widthOf(part.item(), style) + 4)
                .sum();
        double free = page.x();
        for (Part part : highestOfEach) {
            Box box = view.box(part.bounds());
            double width = surface.widthOf(part.item(), style) + 4;
            double left = Math.max(free, Math.min(box.centreX() - width / 2, page.right() - needed));
            if (left + width <= page.right() + 1) {
                dashedLine(surface, box.centreX(), box.centreY(), left + width / 2, sheet.y() - 4);
                surface.disc(box.centreX(), box.centreY(), 0.7, Colour.INK, 0.2);
                surface.centredText(part.item(), left + width / 2, sheet.y() - 8.5, style, false);
            }
            free = left + width;
            needed -= width;
        }
    }

    /** A solid line would pass for a cut. */
    private static void dashedLine(Surface surface, double fromX, double fromY, double toX, double toY) {
        int steps = (int) Math.ceil(Math.hypot(toX - fromX, toY - fromY) / DASH);
        for (int step = 0; step < steps; step += 2) {
            double x = fromX + (toX - fromX) * step / steps;
            double y = fromY + (toY - fromY) * step / steps;
            surface.line(x, y, x + (toX - fromX) / steps, y + (toY - fromY) / steps, Colour.INK, 0.4);
        }
    }
}
