package nestbench.drawing.layout;

import java.util.Comparator;
import java.util.List;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.plan.Zone;

/** Draws a layout's structure over its parts, as the papers' figures do. Each role differs in weight as well as in colour. */
final class ZonePainter {
    private record Pen(Colour colour, double thickness, boolean numbered) {}

    private ZonePainter() {}

    static void paint(Surface surface, List<Zone> zones, Viewport view, double textSize) {
        double weight = textSize / 8;
        List<Zone> smallestFirst = zones.stream()
                .sorted(Comparator.comparing(Zone::role, Comparator.reverseOrder()))
                .toList();
        for (Zone zone : smallestFirst) {
            Pen pen = penFor(zone.role());
            surface.outline(view.box(zone.rect()), pen.colour(), weight * pen.thickness());
        }
        int number = 0;
        for (Zone zone : zones) {
            Pen pen = penFor(zone.role());
            if (pen.numbered()) {
                number++;
                badge(surface, view.box(zone.rect()), roman(number), pen.colour(), textSize);
            }
        }
    }

    private static Pen penFor(Zone.Role role) {
        return switch (role) {
            case SEGMENT -> new Pen(Colour.of(0xc1121f), 3.2, false);
            case LAYER, SECTION -> new Pen(Colour.of(0x0b4fa8), 1.9, true);
            case STRIP, BLOCK -> new Pen(Colour.INK, 1.4, false);
        };
    }

    /** In the top right corner, which a part's own lettering leaves free. */
    private static void badge(Surface surface, Box zone, String number, Colour colour, double textSize) {
        TextStyle style = TextStyle.strong(textSize).in(Colour.PAPER);
        double width = surface.widthOf(number, style) + 0.6 * textSize;
        Box badge = new Box(zone.right() - width, zone.y(), width, 1.3 * textSize);
        if (zone.width() >= badge.width() && zone.height() >= badge.height()) {
            surface.fill(badge, colour);
            surface.centredText(number, badge.centreX(), badge.centreY(), style, false);
        }
    }

    /** Roman, so that a section's number cannot be taken for an item's. */
    private static String roman(int number) {
        List<String> units = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
        List<String> tens = List.of("", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC");
        return "C".repeat(number / 100) + tens.get(number / 10 % 10) + units.get(number % 10);
    }
}
