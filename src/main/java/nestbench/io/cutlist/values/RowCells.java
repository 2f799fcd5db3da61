package nestbench.io.cutlist.values;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.columns.Columns;
import nestbench.io.cutlist.text.Amounts;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedDefects;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;

/** One row's cells by their fields. A cell that cannot be read leaves an error, and reads as absent. */
public final class RowCells {
    /** A number that a spreadsheet has written out in full may have noise from about here. */
    private static final MathContext MEANT = new MathContext(13);

    private final Line line;
    private final Columns columns;
    private final NumberConventions conventions;
    private final Map<Field, Cell> fromAbove;
    private final List<Note> notes = new ArrayList<>(0);

    /** The cells from above take the place of the line's own. */
    public RowCells(Line line, Map<Field, Cell> fromAbove, Columns columns, NumberConventions conventions) {
        this.fromAbove = fromAbove;
        this.line = line;
        this.columns = columns;
        this.conventions = conventions;
    }

    Line line() {
        return line;
    }

    public List<Note> notes() {
        return notes;
    }

    boolean hasColumn(Field field) {
        return columns.has(field);
    }

    String text(Field field) {
        Cell cell = cell(field);
        return cell.isEmpty() ? "" : cell.text();
    }

    boolean means(Field field, String key) {
        return Vocabulary.means(Vocabulary.onceIfRepeated(text(field)), key);
    }

    @Nullable
    SizeCell sizes(Field field) {
        return read(
                field,
                () -> SizeCell.of(cell(field))
                        .orElseThrow(() -> field == Field.SIZE
                                ? new BadValueException(notAWholeSize(field))
                                : TypedSize.notASize(text(field))));
    }

    String notAWholeSize(Field field) {
        return tr("\"{0}\" is not a whole size; write one such as 720 x 560, or Ø140", Numbers.shortened(text(field)));
    }

    /** In the job's unit. */
    @Nullable
    Long length(Field field, TypedSize size) {
        TypedUnit bare = conventions.unitGivenFor(line, columns.indexOf(field)).orElse(conventions.bareUnit());
        return read(field, () -> size.in(conventions.jobUnit(), bare, number -> decimal(field, number)));
    }

    /** In the job's unit. A profile is in millimetres or inches, even beside lengths in metres or feet. */
    @Nullable
    Long ofAProfile(TypedSize size) {
        boolean inInches = conventions.bareUnit().jobUnit() == Unit.IN;
        return length(
                Field.PROFILE, size.unit() != null ? size : size.withUnit(inInches ? TypedUnit.IN : TypedUnit.MM));
    }

    /** A cell that holds a single length, in the job's unit. */
    @Nullable
    Long oneLength(Field field) {
        TypedSize size =
                read(field, () -> TypedSize.of(text(field)).orElseThrow(() -> TypedSize.notASize(text(field))));
        return size == null ? null : length(field, size);
    }

    /** In the job's unit. A word such as "none" is none, and so is a dash. */
    List<Rect> defects() {
        String text = text(Field.DEFECTS);
        if (Vocabulary.compact(text).isEmpty() || means(Field.DEFECTS, "no")) {
            return List.of();
        }
        TypedUnit bare =
                conventions.unitGivenFor(line, columns.indexOf(Field.DEFECTS)).orElse(conventions.bareUnit());
        ToLongFunction<String> lengthOf = size -> TypedSize.of(size)
                .orElseThrow(() -> TypedSize.notASize(size))
                .in(conventions.jobUnit(), bare, number -> decimal(Field.DEFECTS, number));
        return Objects.requireNonNullElse(read(Field.DEFECTS, () -> TypedDefects.parse(text, lengthOf)), List.of());
    }

    /** In "120 cm, 60", the unit may well be meant for both. */
    void doubtALoneUnit(TypedSize length, TypedSize width) {
        TypedUnit written = length.unit() == null ? width.unit() : width.unit() == null ? length.unit() : null;
        Field bare = length.unit() == null ? Field.LENGTH : Field.WIDTH;
        if (written != null
                && written != conventions.bareUnit()
                && conventions.unitGivenFor(line, columns.indexOf(bare)).isEmpty()) {
            note(
                    Note.Kind.DOUBT,
                    Note.Topic.UNIT,
                    bare,
                    tr(
                            "it is read as {0}, though the size beside it is in {1}",
                            conventions.bareUnit().title(), written.title()));
        }
    }

    /** The number as it is written, whatever its unit, in one spelling. */
    String label(Field field, TypedSize size) {
        Unit unit = size.isFraction() ? Unit.IN : Unit.MM;
        TypedUnit own = TypedUnit.of(unit);
        return Objects.requireNonNullElse(
                read(
                        field,
                        () -> Lengths.format(
                                size.withUnit(own)
                                        .in(
                                                unit,
                                                own,
                                                number -> TypedNumber.parse(
                                                        number,
                                                        number.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT)),
                                unit)),
                "");
    }

    @Nullable
    BigDecimal amount(Field field) {
        return read(field, () -> decimal(field, Amounts.numberIn(text(field), field)));
    }

    @Nullable
    Integer count(Field field) {
        return read(
                field,
                () -> Numbers.whole(decimal(field, Amounts.numberIn(text(field), field))
                        .round(MEANT)
                        .stripTrailingZeros()));
    }

    void note(Note.Kind kind, Field field, String text) {
        note(kind, Note.Topic.NONE, field, text);
    }

    void note(Note.Kind kind, Note.Topic topic, Field field, String text) {
        notes.add(new Note(kind, topic, line.number(), columns.indexOf(field), text));
    }

    boolean hasErrors() {
        return !notes.isEmpty() && notes.stream().anyMatch(note -> note.kind().stopsTheImport());
    }

    private BigDecimal decimal(Field field, String number) {
        return TypedNumber.parse(number, cell(field).exact() ? DecimalMark.POINT : conventions.decimalMark());
    }

    private Cell cell(Field field) {
        Cell own = line.cell(columns.indexOf(field));
        return fromAbove.isEmpty() ? own : fromAbove.getOrDefault(field, own);
    }

    private <T> @Nullable T read(Field field, Supplier<T> value) {
        try {
            return cell(field).isEmpty() ? null : value.get();
        } catch (BadValueException e) {
            note(Note.Kind.ERROR, field, requireNonNull(e.getMessage()));
            return null;
        }
    }
}
