package nestbench.service.fill;

import java.math.BigDecimal;
import java.util.stream.Stream;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.plan.PartRow;
import org.jspecify.annotations.Nullable;

/**
 * Something to cut from leftovers: one part of an item, or one matched set.
 *
 * @param id the item's or the match's
 * @param set null for a part
 */
record Wanted(
        String id,
        Size size,
        boolean turns,
        double worth,
        @Nullable PartRow set) {
    static Wanted part(Item item, BigDecimal worth) {
        return new Wanted(item.id(), (Size) item.shape(), item.rotate(), worth.doubleValue(), null);
    }

    static Wanted set(PartRow set, long kerf) {
        Size outline = set.outline(kerf);
        return new Wanted(set.match(), outline, false, outline.area().doubleValue(), set);
    }

    /** The ways that it may lie. */
    Stream<Size> sizes() {
        return turns ? Stream.of(size, size.turned()).distinct() : Stream.of(size);
    }
}
