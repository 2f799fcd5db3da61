package nestbench.service.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Part;

/** A finished piece of a sheet, with the one rectangle or the circles that it yields. */
record FinishedPiece(Rect outline, List<Part> parts) {
    static FinishedPiece of(Part.Panel panel) {
        return new FinishedPiece(panel.rect(), List.of(panel));
    }

    FinishedPiece moved(long byX, long byY) {
        return mapped(
                outline.moved(byX, byY),
                disc -> new Part.Disc(disc.item(), disc.x() + byX, disc.y() + byY, disc.diameter()));
    }

    /** Mirrored in the diagonal, which turns it and keeps what was flush at a low edge so. */
    FinishedPiece turned() {
        return mapped(
                new Rect(outline.y(), outline.x(), outline.width(), outline.length()),
                disc -> new Part.Disc(disc.item(), disc.y(), disc.x(), disc.diameter()));
    }

    private FinishedPiece mapped(Rect place, UnaryOperator<Part.Disc> ofACircle) {
        return new FinishedPiece(
                place,
                parts.stream()
                        .<Part>map(part -> part instanceof Part.Disc disc
                                ? ofACircle.apply(disc)
                                : new Part.Panel(part.item(), place, part.match()))
                        .toList());
    }

    /** The runs of blanks along an axis between which a blade can pass, in their order. */
    static List<List<FinishedPiece>> slices(List<FinishedPiece> blanks, Axis axis, long kerf) {
        List<List<FinishedPiece>> slices = new ArrayList<>();
        long reach = Long.MIN_VALUE;
        for (FinishedPiece blank : blanks.stream()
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

    static Rect around(List<FinishedPiece> blanks) {
        return blanks.stream().map(FinishedPiece::outline).reduce(Rect::around).orElseThrow();
    }

    static List<Part> partsOf(List<FinishedPiece> blanks) {
        return blanks.stream().flatMap(blank -> blank.parts.stream()).toList();
    }
}
