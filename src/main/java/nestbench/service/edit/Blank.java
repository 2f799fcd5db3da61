package nestbench.service.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Part;

/** A finished piece of a sheet, with the one rectangle or the circles that it yields. */
record Blank(Rect outline, List<Part> parts) {
    static Blank of(Part.Panel panel) {
        return new Blank(panel.rect(), List.of(panel));
    }

    Blank moved(long byX, long byY) {
        return mapped(
                outline.moved(byX, byY),
                disc -> new Part.Disc(disc.item(), disc.x() + byX, disc.y() + byY, disc.diameter()));
    }

    /** Mirrored in the diagonal, which turns it and keeps what was flush at a low edge so. */
    Blank turned() {
        return mapped(
                new Rect(outline.y(), outline.x(), outline.width(), outline.length()),
                disc -> new Part.Disc(disc.item(), disc.y(), disc.x(), disc.diameter()));
    }

    private Blank mapped(Rect place, UnaryOperator<Part.Disc> ofACircle) {
        return new Blank(
                place,
                parts.stream()
                        .<Part>map(part -> part instanceof Part.Disc disc
                                ? ofACircle.apply(disc)
                                : new Part.Panel(part.item(), place, part.match()))
                        .toList());
    }

    /** The runs of blanks along an axis between which a blade can pass, in their order. */
    static List<List<Blank>> slices(List<Blank> blanks, Axis axis, long kerf) {
        List<List<Blank>> slices = new ArrayList<>();
        long reach = Long.MIN_VALUE;
        for (Blank blank : blanks.stream()
                .sorted(Comparator.comparingLong(one -> one.outline.start(axis)))
                .toList()) {
            if (blank.outline.start(axis) >= reach) {
                slices.add(new ArrayList<>());
            }
            slices.get(slices.size() - 1).add(blank);
            reach = Math.max(reach, blank.outline.end(axis) + kerf);
        }
        return slices;
    }

    static Rect around(List<Blank> blanks) {
        return blanks.stream().map(Blank::outline).reduce(Rect::around).orElseThrow();
    }

    static List<Part> partsOf(List<Blank> blanks) {
        return blanks.stream().flatMap(blank -> blank.parts.stream()).toList();
    }
}
