package nestbench.service.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nestbench.model.cutting.LayoutPieces;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;

/**
 * A place that has room for a group. Whether it can then be cut is another matter.
 *
 * @param space the free rectangle that it lies in, or its own outline if it pushes others aside
 * @param others the sheet's other blanks, where they then lie
 */
record FreePlace(PartGroup placed, Rect space, List<FinishedPiece> others, boolean pushes) {
    Rect outline() {
        return placed.outline();
    }

    List<FinishedPiece> blanks() {
        return Stream.concat(others.stream(), placed.blanks().stream()).toList();
    }

    /** At the corners of the sheet's free spaces, a kerf from whatever lies there, and between the slices of each row that has room for one more. */
    static List<FreePlace> find(EditedSheet sheet, List<FinishedPiece> others, PartGroup group) {
        Size size = group.outline().size();
        List<FreePlace> spots = new ArrayList<>();
        Stream.concat(
                        FreeSpaces.among(others, sheet, space -> space.size().holds(size)).stream(),
                        sheet.leftovers().stream().filter(space -> space.size().holds(size)))
                .distinct()
                .forEach(space -> LongStream.of(space.y(), space.end(Axis.Y) - size.width())
                        .distinct()
                        .forEach(y -> LongStream.of(space.x(), space.end(Axis.X) - size.length())
                                .distinct()
                                .forEach(x -> spots.add(new FreePlace(group.at(x, y), space, others, false)))));
        Stream.concat(
                        Stream.of(Axis.values()).map(axis -> new LayoutPieces.Row(sheet.usable(), axis)),
                        sheet.pieces().rows().stream())
                .distinct()
                .filter(row -> row.rect().size().holds(size))
                .forEach(row ->
                        spots.addAll(between(row, others, group, sheet.rules().kerf())));
        return spots;
    }

    /** The row is closed up from its start, so that all its gaps count as room. */
    private static List<FreePlace> between(
            LayoutPieces.Row row, List<FinishedPiece> others, PartGroup group, long kerf) {
        Axis axis = row.axis();
        Map<Boolean, List<FinishedPiece>> inside = others.stream()
                .collect(Collectors.partitioningBy(blank -> row.rect().contains(blank.outline())));
        List<FinishedPiece> within = requireNonNull(inside.get(true));
        List<PartGroup> slices = FinishedPiece.slices(within, axis, kerf).stream()
                .map(PartGroup::new)
                .toList();
        if (requireNonNull(inside.get(false)).stream()
                        .anyMatch(blank -> blank.outline().overlaps(row.rect().grown(kerf)))
                || slices.stream()
                                        .mapToLong(slice -> slice.outline().extent(axis) + kerf)
                                        .sum()
                                + group.outline().extent(axis)
                        > row.rect().extent(axis)) {
            return List.of();
        }
        List<FreePlace> spots = new ArrayList<>();
        for (int place = 0; place <= slices.size() && !slices.isEmpty(); place++) {
            Map<FinishedPiece, FinishedPiece> moved = new HashMap<>();
            long start = row.rect().start(axis);
            long own = start;
            for (int index = 0; index < slices.size(); index++) {
                start += index == place ? group.outline().extent(axis) + kerf : 0;
                long by = start - slices.get(index).outline().start(axis);
                slices.get(index)
                        .blanks()
                        .forEach(blank -> moved.put(blank, blank.moved(axis.of(by, 0), axis.of(0, by))));
                start += slices.get(index).outline().extent(axis) + kerf;
                own = index < place ? start : own;
            }
            PartGroup placed =
                    group.at(axis.of(own, row.rect().x()), axis.of(row.rect().y(), own));
            List<FinishedPiece> pushed = others.stream()
                    .map(blank -> moved.getOrDefault(blank, blank))
                    .toList();
            spots.add(new FreePlace(placed, placed.outline(), pushed, !pushed.equals(others)));
        }
        return spots;
    }
}
