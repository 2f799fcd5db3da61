package nestbench.solver.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Part;

/** Says whether parts lie as a class prescribes, from their places alone. */
final class LayoutClasses {
    private LayoutClasses() {}

    static boolean holds(String method, List<Part> parts) {
        return Stream.of(Axis.values()).anyMatch(axis -> switch (method) {
            case "exact" -> true;
            case "two-stage" -> isSegment(parts, axis, false);
            case "three-stage" -> groups(parts, axis).stream().allMatch(strip -> isSegment(strip, axis.other(), false));
            case "simple-block" -> isSimpleBlock(parts);
            case "layer" ->
                groups(parts, axis).stream()
                        .allMatch(layer -> isSimpleBlock(layer)
                                && end(layer, axis) == corner(layer).bounds().end(axis));
            default -> isTwoSegments(method, parts, axis);
        });
    }

    private static boolean isTwoSegments(String method, List<Part> parts, Axis cut) {
        List<List<Part>> groups = groups(parts, cut);
        boolean blocks = !method.equals("two-section");
        return IntStream.rangeClosed(0, groups.size()).anyMatch(split -> {
            List<Part> left =
                    groups.subList(0, split).stream().flatMap(List::stream).toList();
            List<Part> right = groups.subList(split, groups.size()).stream()
                    .flatMap(List::stream)
                    .toList();
            return Stream.of(Axis.values())
                    .anyMatch(axis -> isSegment(left, axis, blocks)
                            && (isSegment(right, axis.other(), blocks)
                                    || (!method.equals("t-shape") && isSegment(right, axis, blocks))));
        });
    }

    private static boolean isSegment(List<Part> parts, Axis axis, boolean blocks) {
        return groups(parts, axis).stream()
                .flatMap(section -> groups(section, axis.other()).stream())
                .allMatch(piece ->
                        blocks ? piece.stream().map(Part::item).distinct().count() == 1 : piece.size() == 1);
    }

    private static boolean isSimpleBlock(List<Part> parts) {
        if (parts.isEmpty()) {
            return true;
        }
        Part corner = corner(parts);
        return Stream.of(Axis.values()).anyMatch(axis -> {
            long cut = corner.bounds().end(axis);
            Map<Boolean, List<Part>> sides = parts.stream()
                    .filter(part -> !part.equals(corner))
                    .collect(Collectors.partitioningBy(part -> part.bounds().start(axis) < cut));
            return end(sides.get(true), axis) <= cut
                    && isSimpleBlock(sides.get(true))
                    && isSimpleBlock(sides.get(false));
        });
    }

    /** What is left after every cut that can be made on an axis. */
    private static List<List<Part>> groups(List<Part> parts, Axis axis) {
        List<List<Part>> groups = new ArrayList<>();
        for (Part part : parts.stream()
                .sorted(Comparator.comparingLong(each -> each.bounds().start(axis)))
                .toList()) {
            if (groups.isEmpty() || part.bounds().start(axis) >= end(groups.get(groups.size() - 1), axis)) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(part);
        }
        return groups;
    }

    private static Part corner(List<Part> parts) {
        return Collections.min(
                parts,
                Comparator.comparingLong(
                        part -> part.bounds().x() + part.bounds().y()));
    }

    private static long end(List<Part> parts, Axis axis) {
        return parts.stream().mapToLong(part -> part.bounds().end(axis)).max().orElse(0);
    }
}
