package nestbench.io.cutlist.values;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.columns.Columns;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.text.Amounts;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;
import nestbench.typed.DecimalMark;
import nestbench.typed.TypedDefects;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;

/** What all of a list's numbers say together: their unit, and what a comma means. */
public final class NumberConventions {
    /** A part or sheet is seldom longer than this many millimetres, and a list in millimetres seldom stays below the other. */
    private static final double LONGEST_LIKELY = 6_100;

    private static final double SMALL_FOR_MILLIMETRES = 150;

    /** Beyond this many millimetres, a mark that could be for thousands is not. */
    private static final double LONGEST_BELIEVABLE = 20_000;

    private static final double NARROWEST_BELIEVABLE = 10;

    private static final Pattern THREE_PLACES = Pattern.compile("\\d+[.,]\\d{3}");
    private static final Pattern UNIT_IN_A_TITLE = Pattern.compile(
            "(?:\\(|\\[|\\bin |\\ben |(?:units?|einheit|unité|unidad|单位) ?[:=]? ?)(mm|cm|inches|inch|zoll|毫米|厘米|英寸)(?![a-z])");

    /** A number that can be read in two ways. Its size is null unless it is a length. */
    private record Unclear(
            int row, int column, String number, @Nullable TypedSize size, Optional<TypedUnit> unit) {
        DecimalMark markIfDecimal() {
            return number.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        }
    }

    private final Header header;
    private final Columns columns;
    private final Set<TypedUnit> inCells = EnumSet.noneOf(TypedUnit.class);
    private final Set<TypedUnit> inHeadings = EnumSet.noneOf(TypedUnit.class);
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private final List<Unclear> unclear = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private double largestBare;
    private boolean bareFractions;
    private boolean thicknessInFractions;

    /** Whether some size is surely written to three places, as 720.000 is. */
    private boolean threePlaces;

    private final TypedUnit bareUnit;
    private final Unit jobUnit;
    private final DecimalMark decimalMark;

    public NumberConventions(
            List<Line> titles,
            Header header,
            Columns columns,
            List<Line> rows,
            Choices choices,
            @Nullable Unit ofTheJob) {
        this.header = header;
        this.columns = columns;
        for (Line row : rows) {
            for (Field field : Field.SHAPE) {
                lookAtSizes(row, columns.indexOf(field), true);
            }
            lookAtSizes(row, columns.indexOf(Field.THICKNESS), false);
            lookAtDefects(row, columns.indexOf(Field.DEFECTS));
            lookAtAmount(row, Field.QUANTITY);
            lookAtAmount(row, Field.COST);
            lookAtAmount(row, Field.VALUE);
        }
        bareUnit = Objects.requireNonNullElseGet(choices.unit(), () -> guessUnit(titles, ofTheJob));
        jobUnit = Objects.requireNonNullElseGet(ofTheJob, this::commonJobUnit);
        decimalMark = Objects.requireNonNullElseGet(choices.decimalMark(), this::guessDecimalMark);
    }

    /** The unit of the sizes for which the list gives none. */
    public TypedUnit bareUnit() {
        return bareUnit;
    }

    public Unit jobUnit() {
        return jobUnit;
    }

    public DecimalMark decimalMark() {
        return decimalMark;
    }

    public List<Note> notes() {
        return notes;
    }

    /** The unit that the list gives for a cell: in the row's column of units, or else in its heading. */
    Optional<TypedUnit> unitGivenFor(Line row, int column) {
        Optional<TypedUnit> inHeading =
                Optional.ofNullable(header.heading(column).unit());
        return columns.has(Field.UNIT)
                ? TypedUnit.named(TypedNumber.plain(
                                        row.cell(columns.indexOf(Field.UNIT)).text())
                                .replace(".", ""))
                        .or(() -> inHeading)
                : inHeading;
    }

    private void lookAtSizes(Line row, int column, boolean inOutline) {
        Cell cell = row.cell(column);
        if (cell.isEmpty()) {
            return;
        }
        for (TypedSize size : SizeCell.of(cell).map(SizeCell::outline).orElse(List.of())) {
            Optional<TypedUnit> given = unitGivenFor(row, column);
            if (inOutline && size.unit() != null) {
                inCells.add(size.unit());
            } else if (inOutline && given.isPresent()) {
                inHeadings.add(given.get());
            } else if (!inOutline) {
                thicknessInFractions |= size.isFraction();
            } else {
                bareFractions |= size.isFraction();
                largestBare = Math.max(
                        largestBare,
                        ColumnValues.roughly(new Cell(size.number(), cell.exact()))
                                .orElse(0.0));
            }
            if (!cell.exact()) {
                TypedNumber.markShownBy(size.number()).ifPresent(marks::add);
                threePlaces |= !TypedNumber.hasTwoReadings(size.number())
                        && THREE_PLACES.matcher(size.number()).matches();
                if (inOutline && TypedNumber.hasTwoReadings(size.number())) {
                    unclear.add(new Unclear(
                            row.number(),
                            column,
                            size.number(),
                            size,
                            Optional.ofNullable(size.unit()).or(() -> given)));
                }
            }
        }
    }

    /** They do not tell the list's mark: a spreadsheet rewrites its numbers for its country, but leaves this text as it came. */
    private void lookAtDefects(Line row, int column) {
        for (TypedSize size : TypedDefects.sizesIn(row.cell(column).text())) {
            if (TypedNumber.hasTwoReadings(size.number())) {
                unclear.add(new Unclear(
                        row.number(),
                        column,
                        size.number(),
                        size,
                        Optional.ofNullable(size.unit()).or(() -> unitGivenFor(row, column))));
            }
        }
    }

    private void lookAtAmount(Line row, Field field) {
        Cell cell = row.cell(columns.indexOf(field));
        if (cell.isEmpty() || cell.exact()) {
            return;
        }
        String number = Amounts.numberIn(cell.text(), field);
        TypedNumber.markShownBy(number).ifPresent(marks::add);
        if (TypedNumber.hasTwoReadings(number)) {
            if (field == Field.QUANTITY && !number.endsWith("000")) {
                // Nobody orders a part and a quarter.
                marks.add(number.contains(",") ? DecimalMark.POINT : DecimalMark.COMMA);
            }
            unclear.add(new Unclear(row.number(), columns.indexOf(field), number, null, Optional.empty()));
        }
    }

    private TypedUnit guessUnit(List<Line> titles, @Nullable Unit ofTheJob) {
        TypedUnit usual = TypedUnit.of(ofTheJob == null ? Unit.MM : ofTheJob);
        Set<TypedUnit> stated = EnumSet.copyOf(inHeadings);
        stated.addAll(inCells);
        if (largestBare == 0) {
            return stated.stream().findFirst().orElse(usual);
        }
        if (inHeadings.size() == 1) {
            return inHeadings.iterator().next();
        }
        Optional<TypedUnit> inTitle = titles.stream()
                .flatMap(title ->
                        UNIT_IN_A_TITLE.matcher(TypedNumber.plain(title.text())).results())
                .flatMap(found -> TypedUnit.named(found.group(1)).stream())
                .findFirst();
        boolean inInches = bareFractions || (thicknessInFractions && largestBare < SMALL_FOR_MILLIMETRES);
        if (inTitle.isPresent() || (inInches && stated.stream().allMatch(unit -> unit.jobUnit() == Unit.IN))) {
            TypedUnit unit = inTitle.orElse(TypedUnit.IN);
            remark(Note.Kind.REMARK, tr("Sizes with no unit are read as {0}.", unit.title()));
            return unit;
        }
        // Bare numbers beside feet are inches, and beside metres, millimetres.
        Set<TypedUnit> likely = stated.stream()
                .map(unit -> TypedUnit.of(unit.jobUnit()))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(TypedUnit.class)));
        likely.add(usual);
        if (likely.size() > 1) {
            return chooseAmong(likely);
        }
        if (!isLikely(usual)) {
            remark(
                    Note.Kind.DOUBT,
                    tr(
                            "The list gives no unit, so it is read as {0}, though its largest size is {1}. Check the unit.",
                            usual.title(), Numbers.plain(BigDecimal.valueOf(largestBare))));
        }
        return usual;
    }

    private TypedUnit chooseAmong(Set<TypedUnit> units) {
        List<TypedUnit> likely = units.stream().filter(this::isLikely).toList();
        TypedUnit unit = likely.isEmpty() ? units.iterator().next() : likely.get(0);
        if (likely.size() == 1) {
            remark(Note.Kind.REMARK, tr("Sizes with no unit are read as {0}.", unit.title()));
        } else {
            remark(Note.Kind.QUESTION, tr("Some sizes have a unit and some have none. Which unit are those in?"));
        }
        return unit;
    }

    private boolean isLikely(TypedUnit unit) {
        double millimetres = largestBare * unit.millimetres().doubleValue();
        return millimetres >= SMALL_FOR_MILLIMETRES && millimetres <= LONGEST_LIKELY;
    }

    private Unit commonJobUnit() {
        Set<Unit> units = Stream.of(inCells, inHeadings, largestBare > 0 ? Set.of(bareUnit) : Set.<TypedUnit>of())
                .flatMap(Set::stream)
                .map(TypedUnit::jobUnit)
                .collect(Collectors.toSet());
        // Inches are exact in millimetres, but not the other way round.
        return units.size() == 1 ? units.iterator().next() : Unit.MM;
    }

    private DecimalMark guessDecimalMark() {
        for (Unclear one : unclear) {
            if (one.size != null && millimetresAsThousands(one) > LONGEST_BELIEVABLE) {
                marks.add(one.markIfDecimal());
                threePlaces = true;
            }
        }
        // Beside 396,5 a comma is a decimal mark, yet 2,100 is hardly a part of 2.1 mm: the list may have two writers.
        Optional<Unclear> asked = unclear.stream()
                .filter(one -> marks.size() != 1
                        || (one.size != null
                                && one.column != columns.indexOf(Field.DEFECTS)
                                && !threePlaces
                                && marks.contains(one.markIfDecimal())
                                && millimetresAsThousands(one) < NARROWEST_BELIEVABLE * 1_000))
                .findFirst();
        if (asked.isPresent()) {
            Unclear first = asked.get();
            notes.add(new Note(
                    Note.Kind.QUESTION,
                    Note.Topic.DECIMAL_MARK,
                    first.row,
                    first.column,
                    tr(
                            "\"{0}\" could mean {1} or {2}, and the list does not tell. Is its decimal mark a point or a comma?",
                            first.number,
                            first.number.replaceAll("[.,]", ""),
                            Numbers.plain(new BigDecimal(first.number.replace(',', '.'))))));
        }
        // Until the question is answered, the preview shows the likelier reading, which is thousands.
        return asked.map(one -> one.number.contains(".") ? DecimalMark.COMMA : DecimalMark.POINT)
                .orElse(marks.size() == 1 ? marks.iterator().next() : DecimalMark.POINT);
    }

    private double millimetresAsThousands(Unclear one) {
        return Double.parseDouble(one.number.replaceAll("[.,]", ""))
                * one.unit.orElse(bareUnit).millimetres().doubleValue();
    }

    private void remark(Note.Kind kind, String text) {
        notes.add(Note.onList(kind, Note.Topic.UNIT, text));
    }
}
