package nestbench.io.cutlist.values;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.MaterialNames;
import nestbench.io.cutlist.text.PlateProfile;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import org.jspecify.annotations.Nullable;

/**
 * What a row is made from: its shape, and its material with the thickness joined to it.
 * Parts of two thicknesses must never share a sheet, and the material is what keeps them apart.
 */
record ShapeAndMaterial(Shape shape, String material) {
    /** What a spreadsheet makes of 3/4. */
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?(?:-|\\. )\\p{L}{3}|\\d\\d?月\\d\\d?日");

    /** Null if the row's cells have an error. */
    static @Nullable ShapeAndMaterial of(RowCells row) {
        if (!row.text(Field.PROFILE).isEmpty()
                && (!isGiven(row, Field.WIDTH) || PlateProfile.hasASign(row.text(Field.PROFILE)))) {
            return ofAPlate(row);
        }
        Field first = firstOfTheShape(row);
        if (first != Field.DIAMETER && isGiven(row, Field.DIAMETER)) {
            row.note(
                    Note.Kind.ERROR,
                    Field.DIAMETER,
                    tr("a circle has no length or width; clear those, or the diameter"));
        }
        SizeCell cell = required(row, first == Field.WIDTH ? Field.LENGTH : first);
        if (first == Field.LENGTH && (cell == null || cell.isOneLength()) && row.hasColumn(Field.WIDTH)) {
            return ofTwoCells(row, cell, required(row, Field.WIDTH));
        }
        if (first == Field.LENGTH && cell != null && isGiven(row, Field.WIDTH)) {
            row.note(
                    Note.Kind.ERROR,
                    first,
                    tr("\"{0}\" is more than a length; leave one number, or clear the width", row.text(first)));
        }
        return cell == null ? null : ofOneCell(row, first, cell);
    }

    /** A column for the length or the width wins over the profile's own. */
    private static @Nullable ShapeAndMaterial ofAPlate(RowCells row) {
        List<TypedSize> sizes = PlateProfile.of(row.text(Field.PROFILE))
                .map(PlateProfile::sizes)
                .orElse(List.of());
        if (sizes.size() < (isGiven(row, Field.WIDTH) ? 1 : 2)) {
            row.note(
                    Note.Kind.ERROR,
                    Field.PROFILE,
                    tr(
                            "\"{0}\" is no plate; write its thickness and width, such as PL10*200",
                            Numbers.shortened(row.text(Field.PROFILE))));
            return null;
        }
        if (sizes.size() < 3 && !isGiven(row, Field.LENGTH)) {
            row.note(Note.Kind.ERROR, Field.LENGTH, tr("a size is needed here"));
            return null;
        }
        Long length = isGiven(row, Field.LENGTH) ? row.oneLength(Field.LENGTH) : row.ofAProfile(sizes.get(2));
        Long width = isGiven(row, Field.WIDTH) ? row.oneLength(Field.WIDTH) : row.ofAProfile(sizes.get(1));
        return length == null || width == null
                ? null
                : new ShapeAndMaterial(new Size(length, width), material(row, row.label(Field.PROFILE, sizes.get(0))));
    }

    /** The first that is filled in, or else the first that should have been. */
    private static Field firstOfTheShape(RowCells row) {
        for (Field field : Field.SHAPE) {
            if (isGiven(row, field)) {
                return field;
            }
        }
        return Field.SHAPE.stream().filter(row::hasColumn).findFirst().orElseThrow();
    }

    private static @Nullable ShapeAndMaterial ofTwoCells(
            RowCells row, @Nullable SizeCell lengthCell, @Nullable SizeCell widthCell) {
        if (widthCell != null && !widthCell.isOneLength()) {
            row.note(
                    Note.Kind.ERROR,
                    Field.WIDTH,
                    requireNonNull(TypedSize.notASize(row.text(Field.WIDTH)).getMessage()));
        }
        Long length = lengthCell == null
                ? null
                : row.length(Field.LENGTH, lengthCell.sizes().get(0));
        Long width = widthCell == null
                ? null
                : row.length(Field.WIDTH, widthCell.sizes().get(0));
        if (length == null || width == null) {
            return null;
        }
        row.doubtALoneUnit(
                requireNonNull(lengthCell).sizes().get(0),
                requireNonNull(widthCell).sizes().get(0));
        return new ShapeAndMaterial(new Size(length, width), material(row, ""));
    }

    private static @Nullable ShapeAndMaterial ofOneCell(RowCells row, Field field, SizeCell cell) {
        boolean round = cell.round() || field == Field.DIAMETER;
        List<TypedSize> sizes = new ArrayList<>(cell.sizes());
        int inOutline = round ? 1 : 2;
        if (sizes.size() < inOutline || sizes.size() > inOutline + 1) {
            row.note(Note.Kind.ERROR, field, row.notAWholeSize(field));
            return null;
        }
        String thickness =
                sizes.size() > inOutline ? row.label(field, sizes.remove(placeOfThickness(row, field, sizes))) : "";
        if (!thickness.isEmpty()
                && !row.hasColumn(Field.QUANTITY)
                && sizes.get(0).equals(cell.sizes().get(0))) {
            row.note(Note.Kind.DOUBT, field, tr("the last number is read as the thickness, and not as a quantity"));
        }
        if (field == Field.SIZE && row.hasColumn(Field.SIZE_WL)) {
            Collections.reverse(sizes);
        }
        Long length = row.length(field, sizes.get(0));
        Long width = round ? length : row.length(field, sizes.get(1));
        return length == null || width == null
                ? null
                : new ShapeAndMaterial(round ? new Circle(length) : new Size(length, width), material(row, thickness));
    }

    /** Last as a rule, but steel is often ordered as 10 × 990 × 235. */
    private static int placeOfThickness(RowCells row, Field field, List<TypedSize> sizes) {
        List<Double> numbers = sizes.stream()
                .map(size ->
                        ColumnValues.roughly(new Cell(size.number(), false)).orElse(0.0))
                .toList();
        int last = sizes.size() - 1;
        int thinnest = numbers.indexOf(Collections.min(numbers));
        // In 720 × 15 × 18, the strip is narrower than it is thick.
        if (last < 2
                || numbers.get(last).equals(numbers.get(thinnest))
                || (thinnest > 0 && numbers.get(last) <= ColumnValues.THICKEST_SHEET)) {
            return last;
        }
        row.note(Note.Kind.DOUBT, field, tr("the smallest number is read as the thickness"));
        return thinnest;
    }

    private static String material(RowCells row, String fromTheSize) {
        String written = row.text(Field.THICKNESS);
        if (!written.isEmpty()
                && !TypedNumber.isSimple(written)
                && TypedSize.of(written).isEmpty()
                && DATE.matcher(written).matches()) {
            row.note(
                    Note.Kind.ERROR,
                    Field.THICKNESS,
                    tr("\"{0}\" is a date; write the thickness as a decimal, such as 0.75", written));
        }
        String thickness = written.isEmpty()
                ? fromTheSize
                : SizeCell.single(Cell.of(written))
                        .map(size -> row.label(Field.THICKNESS, size))
                        .orElse(written);
        String material = row.hasColumn(Field.COLOUR)
                ? (row.text(Field.MATERIAL) + " " + row.text(Field.COLOUR)).strip()
                : row.text(Field.MATERIAL);
        return thickness.isEmpty()
                        || thickness.equals("0")
                        || (!material.isEmpty() && MaterialNames.names(material, thickness))
                ? material
                : (material + " " + thickness).strip();
    }

    private static @Nullable SizeCell required(RowCells row, Field field) {
        if (row.text(field).isEmpty()) {
            row.note(Note.Kind.ERROR, field, tr("a size is needed here"));
        }
        return row.sizes(field);
    }

    /** Programs write 0 for the sides of a circle, and for the diameter of a rectangle. */
    private static boolean isGiven(RowCells row, Field field) {
        return !row.text(field).isEmpty() && !row.text(field).equals("0");
    }
}
