package nestbench.drawing.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.drawing.surface.Colour;
import nestbench.model.plan.Layout;

/**
 * Tints the items of one layout so that neighbours differ. An item gives up its own tint only where a neighbour has kept the same.
 * No other layout has a say, so an edit changes no tint elsewhere.
 */
final class LayoutTints {
    /** Shares no factor with the number of usual tints, so that steps of it reach them all. */
    private static final int STRIDE = 5;

    private LayoutTints() {}

    /** @param own each item's own tint, by its id; of two neighbours, the earlier keeps it */
    static Map<String, Colour> of(Layout layout, long gap, Map<String, Colour> own) {
        if (new HashSet<>(own.values()).size() == own.size()) {
            return own;
        }
        Neighbours neighbours = new Neighbours(layout.parts(), gap);
        Map<String, Colour> tints = new HashMap<>();
        own.forEach((item, tint) -> {
            if (!taken(neighbours.of(item), tints).contains(tint)) {
                tints.put(item, tint);
            }
        });
        own.forEach((item, tint) -> {
            if (!tints.containsKey(item)) {
                tints.put(item, replacement(tint, taken(neighbours.of(item), tints)));
            }
        });
        return tints;
    }

    private static Set<Colour> taken(Set<String> items, Map<String, Colour> tints) {
        return items.stream().map(tints::get).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    /** Tried in an order that depends only on its own tint, so that an item mostly gets the same one wherever it must give way. */
    private static Colour replacement(Colour own, Set<Colour> taken) {
        int usual = Colour.TINTS.size();
        int first = Colour.TINTS.indexOf(own);
        return IntStream.iterate(1, tried -> tried + 1)
                .mapToObj(tried -> Colour.tint(tried < usual ? (first + STRIDE * tried) % usual : tried))
                .filter(tint -> !taken.contains(tint))
                .findFirst()
                .orElseThrow();
    }
}
