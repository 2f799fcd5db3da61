package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;

/**
 * A region of a sheet that is drawn again, enlarged, because something in it is too small to be marked.
 *
 * @param scale points for each millionth of the job's unit
 */
record Detail(String letter, Rect region, double scale) {
    static final Colour FRAME = Colour.of(0xa1127a);

    private static final double MOST_WIDTH = 530;
    private static final double MOST_HEIGHT = 400;
    private static final double MARGIN = 14;
    private static final double LEAST_ZOOM = 2;
    private static final double DASH = 3;

    /** Something to be marked, and the room in points that its mark takes. */
    record Need(Rect outline, Box mark) {
        double scale() {
            long shorter = Math.min(outline.length(), outline.width());
            long longer = Math.max(outline.length(), outline.width());
            return Math.max(mark.height() / shorter, Math.min(mark.width(), MOST_HEIGHT - 2 * MARGIN) / longer);
        }

        /** Of a long thin part, one end is enough. */
        Rect toShow(double scale) {
            long most = (long) (Math.min(MOST_HEIGHT - 2 * MARGIN, Math.max(4 * MARGIN, 2 * mark.width())) / scale);
            return new Rect(
                    outline.x(), outline.y(), Math.min(most, outline.length()), Math.min(most, outline.width()));
        }
    }

    /** Details that between them show everything in need. Each starts from the leftmost of the smallest, and takes in what lies near. */
    static List<Detail> covering(List<Need> needs, double scaleOfTheSheet) {
        List<Need> left = needs.stream()
                .sorted(Comparator.comparingLong((Need need) -> need.outline().x())
                        .thenComparingLong(need -> -need.outline().y()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Detail> details = new ArrayList<>();
        while (!left.isEmpty()) {
            double most = left.stream().mapToDouble(Need::scale).max().orElseThrow();
            double scale = Math.max(most, LEAST_ZOOM * scaleOfTheSheet);
            Rect region = left.stream()
                    .filter(need -> 2 * need.scale() >= most)
                    .findFirst()
                    .orElseThrow()
                    .toShow(scale);
            List<Need> further = new ArrayList<>();
            for (Need need : left) {
                Rect both = around(region, need.toShow(scale));
                if (both.equals(region)
                        || (scale * both.length() + 2 * MARGIN <= MOST_WIDTH
                                && scale * both.width() + 2 * MARGIN <= MOST_HEIGHT)) {
                    region = both;
                } else {
                    further.add(need);
                }
            }
            left = further;
            long margin = (long) (MARGIN / scale);
            details.add(new Detail(
                    letterFor(details.size()),
                    new Rect(
                            region.x() - margin,
                            region.y() - margin,
                            region.length() + 2 * margin,
                            region.width() + 2 * margin),
                    scale));
        }
        return details;
    }

    double width() {
        return scale * region.length();
    }

    double height() {
        return scale * region.width();
    }

    /** The view that puts this region in a box of its size. */
    Viewport viewIn(Box box) {
        return new Viewport(box.x() - scale * region.x(), box.bottom() + scale * region.y(), scale);
    }

    /** Shows on the whole sheet where it lies. The frame is dashed, since a solid line would pass for a cut. */
    void markOn(Surface surface, Viewport sheet) {
        Box box = sheet.box(region);
        for (double x = box.x(); x < box.right(); x += 2 * DASH) {
            surface.line(x, box.y(), Math.min(box.right(), x + DASH), box.y(), FRAME, 1);
            surface.line(x, box.bottom(), Math.min(box.right(), x + DASH), box.bottom(), FRAME, 1);
        }
        for (double y = box.y(); y < box.bottom(); y += 2 * DASH) {
            surface.line(box.x(), y, box.x(), Math.min(box.bottom(), y + DASH), FRAME, 1);
            surface.line(box.right(), y, box.right(), Math.min(box.bottom(), y + DASH), FRAME, 1);
        }
        surface.disc(box.right(), box.y(), 3 + 2.0 * letter.length(), FRAME, 0.1);
        surface.centredText(
                letter, box.right(), box.y() - 0.4, TextStyle.strong(7.5).in(Colour.PAPER), false);
    }

    private static Rect around(Rect one, Rect other) {
        long x = Math.min(one.x(), other.x());
        long y = Math.min(one.y(), other.y());
        return new Rect(
                x,
                y,
                Math.max(one.end(Axis.X), other.end(Axis.X)) - x,
                Math.max(one.end(Axis.Y), other.end(Axis.Y)) - y);
    }

    /** In lower case, since capitals name the pieces. */
    private static String letterFor(int index) {
        return (index < 26 ? "" : letterFor(index / 26 - 1)) + (char) ('a' + index % 26);
    }
}
