package nestbench.drawing.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Part;

/** Finds the items that lie next to each other: their parts meet at an edge or a corner, or face each other across waste. */
final class Neighbours {
    /** Stands for a stretch where no part has been passed yet. */
    private static final Optional<String> NO_ITEM = Optional.empty();

    private final Map<String, Set<String>> byItem = new HashMap<>();

    /** @param gap what lies between two parts that meet */
    Neighbours(List<Part> parts, long gap) {
        for (Axis axis : Axis.values()) {
            sweep(parts, axis, gap);
        }
    }

    /** By their ids, and without the item itself. */
    Set<String> of(String item) {
        return byItem.getOrDefault(item, Set.of());
    }

    /** Moves along the axis, and keeps for each stretch across it the item that was passed last. */
    private void sweep(List<Part> parts, Axis along, long gap) {
        Axis across = along.other();
        NavigableMap<Long, Optional<String>> passed = new TreeMap<>(Map.of(Long.MIN_VALUE, NO_ITEM));
        Map<Long, List<Part>> byStart = parts.stream()
                .collect(Collectors.groupingBy(part -> part.bounds().start(along), TreeMap::new, Collectors.toList()));
        for (List<Part> abreast : byStart.values()) {
            // All look back before any is passed, or one would hide the part that another meets at a corner.
            for (Part part : abreast) {
                Long from = passed.lowerKey(part.bounds().start(across) - gap);
                passed.subMap(from, true, part.bounds().end(across) + gap, true)
                        .values()
                        .forEach(behind -> behind.ifPresent(item -> join(item, part.item())));
            }
            for (Part part : abreast) {
                long start = part.bounds().start(across);
                long end = part.bounds().end(across);
                passed.put(end, passed.floorEntry(end).getValue());
                passed.subMap(start, end).clear();
                passed.put(start, Optional.of(part.item()));
            }
        }
    }

    private void join(String one, String other) {
        if (!one.equals(other)) {
            byItem.computeIfAbsent(one, item -> new HashSet<>()).add(other);
            byItem.computeIfAbsent(other, item -> new HashSet<>()).add(one);
        }
    }
}
