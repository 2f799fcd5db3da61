package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.message.Message;
import nestbench.io.cutlist.message.MessageLine;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.GrainWords;
import nestbench.io.cutlist.text.MaterialWords;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Guesses the columns of a list that has no headings that we know. The usual order is length, width, quantity. */
public final class ColumnsByValue {
    private final List<Field> fields;
    private final List<ColumnValues> values;
    private final boolean mayBeOfPlates;
    private final boolean hasStrangeHeadings;
    private boolean sure = true;

    private ColumnsByValue(List<Line> body, int width, boolean hasStrangeHeadings, boolean isMessage) {
        this.hasStrangeHeadings = hasStrangeHeadings;
        mayBeOfPlates = isMessage && Message.thirdMayBeOfAPlate(body);
        fields = new ArrayList<>(Collections.nCopies(width, Field.IGNORE));
        values = IntStream.range(0, width)
                .mapToObj(column -> new ColumnValues(body, column))
                .toList();
    }

    /** The flag says that there are headings, though strange ones: they may give any order, so the guess is only asked. */
    public static Columns guess(List<Line> body, int width, boolean hasStrangeHeadings, boolean isMessage) {
        ColumnsByValue guess = new ColumnsByValue(
                body.stream().filter(SizeCell::holdsAShape).toList(), width, hasStrangeHeadings, isMessage);
        guess.place();
        String order = guess.fields.stream()
                .filter(field -> field != Field.IGNORE)
                .map(Field::title)
                .collect(Collectors.joining(", "));
        Note note = hasStrangeHeadings
                ? Note.onList(
                        Note.Kind.QUESTION,
                        Note.Topic.COLUMNS,
                        tr("The headings are not known. Are the columns: {0}?", order))
                : guess.sure
                        ? Note.onList(
                                Note.Kind.REMARK,
                                Note.Topic.COLUMNS,
                                tr("With no header, the columns are read as: {0}.", order))
                        : Note.onList(
                                Note.Kind.QUESTION,
                                Note.Topic.COLUMNS,
                                tr(
                                        "There is no header, and the numbers could be sizes, thicknesses or quantities. Are they: {0}?",
                                        order));
        return new Columns(List.copyOf(guess.fields), order.isEmpty() ? List.of() : List.of(note));
    }

    private void place() {
        List<Integer> numbers = new ArrayList<>(columns(column -> column.holdsNumbers() && !column.holdsShapes()));
        List<Integer> shapes = columns(ColumnValues::holdsShapes);
        if (!shapes.isEmpty()) {
            // Circles stand in the length's column, among lengths.
            boolean amongLengths = values.get(shapes.get(0)).largest() > 0;
            sure = shapes.size() == 1;
            if (amongLengths) {
                numbers.add(shapes.get(0));
                Collections.sort(numbers);
            } else {
                fields.set(shapes.get(0), Field.SIZE);
            }
        }
        if (shapes.isEmpty() && !numbers.isEmpty() && placePlates(numbers)) {
            return;
        }
        int inOutline = fields.contains(Field.SIZE) ? 0 : 2;
        if (numbers.size() > inOutline
                && values.get(numbers.get(0)).isRunningNumber()
                && columns(column -> !column.isEmpty()).get(0).equals(numbers.get(0))) {
            sure &= numbers.size() > inOutline + 1 && values.get(numbers.get(0)).largest() > 1;
            fields.set(numbers.remove(0), Field.ID);
        }
        if (inOutline > 0) {
            placeLengthAndWidth(numbers);
        }
        placeThicknessAndQuantity(numbers);
        placeTexts();
    }

    /** "PL10*200" gives the thickness and the width, which leaves the length and the quantity. */
    private boolean placePlates(List<Integer> numbers) {
        List<Integer> plates = columns(ColumnValues::holdsPlates);
        if (plates.isEmpty() || numbers.size() > 2) {
            return false;
        }
        fields.set(plates.get(0), Field.PROFILE);
        numbers.sort(Comparator.comparingDouble(column -> -values.get(column).largest()));
        IntStream.range(0, numbers.size())
                .forEach(index -> fields.set(numbers.get(index), index == 0 ? Field.LENGTH : Field.QUANTITY));
        placeTexts();
        return true;
    }

    /** The name usually stands before the material. A column of yes and no is neither, nor is optiCutter's kind of row. */
    private void placeTexts() {
        List<Integer> texts = new ArrayList<>(
                columns(column -> !column.isEmpty() && !column.holdsNumbers() && !column.holdsShapes()));
        texts.removeIf(column -> fields.get(column) != Field.IGNORE
                || (column == 0
                        ? values.get(0).all("P"::equalsIgnoreCase)
                                || values.get(0).all("S"::equalsIgnoreCase)
                        : values.get(column).all(GrainWords::isOne)));
        if (texts.size() > 1 && isLikelierTheMaterial(values.get(texts.get(0)), values.get(texts.get(1)))) {
            Collections.swap(texts, 0, 1);
        }
        IntStream.range(0, Math.min(2, texts.size()))
                .forEach(index -> fields.set(texts.get(index), index == 0 ? Field.NAME : Field.MATERIAL));
    }

    private boolean isLikelierTheMaterial(ColumnValues first, ColumnValues second) {
        return !second.any(MaterialWords::namesAMaterial)
                && (first.all(MaterialWords::namesAMaterial)
                        || (hasStrangeHeadings && first.distinct() < second.distinct()));
    }

    /** Takes them from the list of columns. Small numbers that stand before large ones are not the sizes. */
    private void placeLengthAndWidth(List<Integer> numbers) {
        if (numbers.size() < 2) {
            return;
        }
        double[] largest = numbers.stream()
                .mapToDouble(column -> values.get(column).largest())
                .toArray();
        int first = 0;
        while (first + 2 < largest.length
                && values.get(numbers.get(first)).holdsCounts()
                && largest[first] <= ColumnValues.THICKEST_SHEET
                && largest[first] < Math.min(largest[first + 1], largest[first + 2])) {
            sure &= MessageLine.isSmallBeforeLarge(largest[first], largest[first + 1], largest[first + 2]);
            first++;
        }
        fields.set(numbers.remove(first), Field.LENGTH);
        fields.set(numbers.remove(first), Field.WIDTH);
    }

    private void placeThicknessAndQuantity(List<Integer> rest) {
        List<Integer> thin = rest.stream()
                .filter(column -> values.get(column).looksLikeThickness())
                .toList();
        boolean ofPlates = mayBeOfPlates && rest.size() == 1;
        sure &= rest.size() < 3 && thin.size() == Math.max(0, rest.size() - 1) && !ofPlates;
        if (rest.size() > 1 || !thin.isEmpty() || ofPlates) {
            int thickness = thin.isEmpty() ? rest.get(0) : thin.get(0);
            fields.set(thickness, Field.THICKNESS);
            rest.remove(Integer.valueOf(thickness));
        }
        if (!rest.isEmpty()) {
            fields.set(rest.get(0), Field.QUANTITY);
        }
    }

    private List<Integer> columns(Predicate<ColumnValues> test) {
        return IntStream.range(0, fields.size())
                .filter(column -> test.test(values.get(column)))
                .boxed()
                .toList();
    }
}
