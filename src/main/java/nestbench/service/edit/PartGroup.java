package nestbench.service.edit;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.plan.Part;
import nestbench.model.plan.PartRow;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/** Parts that are moved as one: a part, a matched set, a strip, or the circles of one strip. */
public final class PartGroup {
    private final List<FinishedPiece> blanks;
    private final Rect outline;

    PartGroup(List<FinishedPiece> blanks) {
        this.blanks = List.copyOf(blanks);
        outline = FinishedPiece.around(blanks);
    }

    /** One part, lying at the origin. */
    static PartGroup of(Item item, Rules rules) {
        Size size = item.blank(rules);
        Rect place = new Rect(0, 0, size.length(), size.width());
        return new PartGroup(List.of(new FinishedPiece(
                place,
                List.of(
                        item.shape() instanceof Circle circle
                                ? new Part.Disc(item.id(), size.length() / 2, size.width() / 2, circle.diameter())
                                : new Part.Panel(item.id(), place)))));
    }

    static PartGroup of(PartRow set, long kerf) {
        List<FinishedPiece> blanks = new ArrayList<>();
        long start = 0;
        for (int index = 0; index < set.items().size(); index++) {
            Size size = set.sizes().get(index);
            blanks.add(FinishedPiece.of(new Part.Panel(
                    set.items().get(index),
                    new Rect(set.axis().of(start, 0), set.axis().of(0, start), size.length(), size.width()),
                    set.match())));
            start += size.along(set.axis()) + kerf;
        }
        return new PartGroup(blanks);
    }

    public Rect outline() {
        return outline;
    }

    public List<Part> parts() {
        return FinishedPiece.partsOf(blanks);
    }

    List<FinishedPiece> blanks() {
        return blanks;
    }

    /** With its bottom left corner there. */
    PartGroup at(long x, long y) {
        return new PartGroup(blanks.stream()
                .map(blank -> blank.moved(x - outline.x(), y - outline.y()))
                .toList());
    }

    PartGroup turned() {
        return new PartGroup(blanks.stream().map(FinishedPiece::turned).toList()).at(outline.x(), outline.y());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PartGroup that && blanks.equals(that.blanks);
    }

    @Override
    public int hashCode() {
        return outline.hashCode();
    }
}
