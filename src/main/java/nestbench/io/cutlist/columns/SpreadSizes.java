package nestbench.io.cutlist.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.PlateProfile;
import nestbench.io.grid.Line;

/** Sizes that are not a column each: one heading over several cells, and a plate's profile beside its length. */
final class SpreadSizes {
    private SpreadSizes() {}

    /** "Dimensions" over 940, x and 365. */
    static void placeUnderOneHeading(Header header, List<Line> body, List<Field> fields) {
        int first = Math.max(fields.indexOf(Field.SIZE), fields.indexOf(Field.SIZE_WL));
        if (first < 0 || fields.contains(Field.LENGTH) || new ColumnValues(body, first).holdsShapes()) {
            return;
        }
        List<Integer> sizes = IntStream.range(first, fields.size())
                .takeWhile(column ->
                        column == first || header.heading(column).text().isEmpty())
                .filter(column -> new ColumnValues(body, column).holdsNumbers())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (sizes.size() < 2 || sizes.size() > 3 || sizes.get(0) != first) {
            return;
        }
        boolean widthFirst = fields.get(first) == Field.SIZE_WL;
        if (sizes.size() == 3) {
            Integer thinnest = Collections.min(
                    sizes, Comparator.comparingDouble(column -> new ColumnValues(body, column).largest()));
            if (!new ColumnValues(body, thinnest).isThin()) {
                return;
            }
            sizes.remove(thinnest);
            fields.set(thinnest, fields.contains(Field.THICKNESS) ? Field.IGNORE : Field.THICKNESS);
        }
        fields.set(sizes.get(0), widthFirst ? Field.WIDTH : Field.LENGTH);
        fields.set(sizes.get(1), widthFirst ? Field.LENGTH : Field.WIDTH);
    }

    /** "PL10*200" under Profile, or under any heading where the list has no other width. */
    static void placeProfile(List<Line> body, List<Field> fields) {
        boolean needsAWidth = !fields.contains(Field.WIDTH);
        IntStream.range(0, fields.contains(Field.LENGTH) ? fields.size() : 0)
                .filter(column -> {
                    ColumnValues values = new ColumnValues(body, column);
                    return switch (fields.get(column)) {
                        case SIZE ->
                            values.any(PlateProfile::hasASign)
                                    || (needsAWidth
                                            && values.all(text ->
                                                    PlateProfile.of(text).isPresent()));
                        case IGNORE, NAME -> needsAWidth && values.holdsPlates();
                        default -> false;
                    };
                })
                .findFirst()
                .ifPresent(column -> fields.set(column, Field.PROFILE));
    }
}
