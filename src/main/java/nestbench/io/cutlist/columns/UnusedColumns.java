package nestbench.io.cutlist.columns;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.EdgeCodes;
import nestbench.io.cutlist.text.GrainWords;
import nestbench.io.cutlist.text.MaterialNames;
import nestbench.io.cutlist.text.MaterialWords;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Judges by its values each column that is left out, and asks about one that would change what is cut. */
public final class UnusedColumns {
    /**
     * A question about one column, and what a yes would mean.
     *
     * @param fields what all the columns would hold if the answer is yes
     */
    public record Suggestion(Note note, List<Field> fields) {
        public Field field() {
            return fields.get(note.column());
        }
    }

    private static final int ROWS_LOOKED_AT = 2_000;
    private static final int MOST_SETS = 500;

    private final Header header;
    private final Columns columns;
    private final List<Line> rows;
    private final Target target;

    private UnusedColumns(Header header, Columns columns, List<Line> rows, Target target) {
        this.header = header;
        this.columns = columns;
        this.target = target;
        // From all over the list, since a long one is often sorted by the very column that is missed.
        int stride = rows.size() / ROWS_LOOKED_AT + 1;
        this.rows = IntStream.iterate(0, row -> row < rows.size(), row -> row + stride)
                .mapToObj(rows::get)
                .toList();
    }

    public static List<Suggestion> of(Header header, Columns columns, List<Line> rows, Target target) {
        UnusedColumns unused = new UnusedColumns(header, columns, rows, target);
        Map<Integer, ColumnValues> open = new LinkedHashMap<>();
        for (int column = 0; column < columns.fields().size(); column++) {
            Field field = columns.fields().get(column);
            boolean mayBeADecor = field == Field.ID
                    && Vocabulary.means(header.heading(column).text(), "code")
                    && ColumnValues.ofAll(unused.rows, column).repeats();
            if (field == Field.IGNORE || field == Field.KIND || mayBeADecor) {
                open.put(column, ColumnValues.ofAll(unused.rows, column));
            }
        }
        // The x of "720 x 560" may have a column of its own.
        open.values()
                .removeIf(values -> values.isEmpty()
                        || (values.count() == unused.rows.size()
                                && values.all(text -> text.matches("(?i)" + SizeCell.TIMES))));
        List<Suggestion> suggestions =
                new ArrayList<>(unused.takeSecondSizes(open).stream().toList());
        open.forEach((column, values) -> unused.judge(column, values).ifPresent(suggestions::add));
        return suggestions;
    }

    /** Takes their two columns out of those that are open. */
    private Optional<Suggestion> takeSecondSizes(Map<Integer, ColumnValues> open) {
        List<Integer> strange = open.keySet().stream()
                .filter(column -> requireNonNull(open.get(column)).holdsNumbers()
                        && !header.heading(column).isKnown())
                .filter(column -> !header.heading(column).hint().equals(Heading.REMARK))
                .filter(column -> header.heading(column).stage() != Heading.Stage.FINISHED)
                .toList();
        for (int length :
                strange.stream().filter(column -> isNear(column, Field.LENGTH)).toList()) {
            for (int width : strange.stream()
                    .filter(column -> column != length && isNear(column, Field.WIDTH))
                    .toList()) {
                open.keySet().removeAll(List.of(length, width));
                if (header.heading(columns.indexOf(Field.LENGTH)).stage() == Heading.Stage.CUT
                        || (isSame(length, Field.LENGTH) && isSame(width, Field.WIDTH))) {
                    return Optional.empty();
                }
                List<Field> fields = columns.with(length, Field.LENGTH)
                        .with(width, Field.WIDTH)
                        .fields();
                return Optional.of(new Suggestion(
                        note(
                                length,
                                tr(
                                        "Columns {0} and {1} are left out, but look like a second length and width. Are they the sizes to cut?",
                                        name(length), name(width))),
                        fields));
            }
        }
        return Optional.empty();
    }

    private boolean isNear(int column, Field side) {
        return ColumnValues.areNear(rows, column, columns.indexOf(side));
    }

    private boolean isSame(int column, Field side) {
        return rows.stream()
                .allMatch(row -> ColumnValues.roughly(row.cell(column))
                        .equals(ColumnValues.roughly(row.cell(columns.indexOf(side)))));
    }

    private Optional<Suggestion> judge(int column, ColumnValues values) {
        Heading heading = header.heading(column);
        String name = name(column);
        if (target == Target.ITEMS && looksLikeABand(heading, values)) {
            Field edges = Field.ofKey(heading.hint())
                    .or(() -> Field.BANDS.stream()
                            .filter(field -> !columns.has(field))
                            .findFirst())
                    .orElse(Field.EDGES);
            return ask(column, edges, tr("Column {0} is left out, but looks like edge bands. Is it?", name));
        }
        if (values.any(text -> Vocabulary.means(text, "not-cut")) && !columns.has(Field.DISABLED)) {
            return askAboutASwitch(column, Field.DISABLED, values);
        }
        if (heading.hint().equals("allowance") && target == Target.ITEMS && values.largest() > 0) {
            return ask(
                    column,
                    Field.ALLOWANCE,
                    tr(
                            "Column {0} is left out, but looks like an allowance: {1}. Is it to be added at each edge?",
                            name, values.examples()));
        }
        if (looksLikeAMaterial(column, heading, values)) {
            return ask(
                    column,
                    columns.has(Field.MATERIAL) ? Field.COLOUR : Field.MATERIAL,
                    tr(
                            "Column {0} is left out, but looks like a material: {1}. Without it, these share their sheets. Is it one?",
                            name, values.examples()));
        }
        if (heading.isKnown() || heading.hint().equals(Heading.REMARK)) {
            return Optional.empty();
        }
        if (values.any(text -> Vocabulary.means(text, "not-a-panel")) && !columns.has(Field.KIND)) {
            return ask(
                    column,
                    Field.KIND,
                    tr("Column {0} is left out, but marks some rows as hardware or band. Does it?", name));
        }
        // Ones and twos alone are likelier a count.
        return values.all(GrainWords::isOne) && !values.all(text -> text.equals("1") || text.equals("2"))
                ? asGrainOrSwitch(column, heading, values)
                : asNumbers(column, heading, values);
    }

    private boolean looksLikeABand(Heading heading, ColumnValues values) {
        boolean byHeading = !heading.isKnown()
                && Field.ofKey(heading.hint()).filter(Field.BANDS::contains).isPresent();
        return byHeading
                ? heading.unit() == null && values.any(text -> !Vocabulary.means(Vocabulary.onceIfRepeated(text), "no"))
                : heading.isStrange()
                        && (values.most(MaterialWords::namesABand)
                                || (!values.all(GrainWords::isOne)
                                        && !values.holdsNumbers()
                                        && values.all(text ->
                                                EdgeCodes.ofAllEdges(text).isPresent())));
    }

    private boolean looksLikeAMaterial(int column, Heading heading, ColumnValues values) {
        if ((heading.hint().equals(Heading.REMARK) && columns.has(Field.MATERIAL))
                || values.any(text -> Vocabulary.means(text, "not-a-panel") || Vocabulary.means(text, "a-panel"))
                || values.all(text -> text.startsWith("#"))) {
            return false;
        }
        boolean byHeading = !heading.means("kind")
                && (columns.fields().get(column) == Field.ID
                        || Stream.of("material", "colour")
                                .anyMatch(key ->
                                        heading.means(key) || heading.hint().equals(key)));
        boolean byWords = values.most(MaterialWords::namesAMaterial);
        if (columns.has(Field.MATERIAL)) {
            return (byHeading || (byWords && !heading.means("name"))) && dividesAMaterial(column);
        }
        boolean mayBeAnything = heading.isStrange() || columns.fields().get(column) == Field.KIND;
        return values.distinct() > 1
                ? byHeading || byWords || (mayBeAnything && values.looksLikeCodes(rows.size()))
                : mayBeAnything && byWords;
    }

    private Optional<Suggestion> asGrainOrSwitch(int column, Heading heading, ColumnValues values) {
        boolean hasGrain = target != Target.ITEMS || Field.ABOUT_GRAIN.stream().anyMatch(columns::has);
        boolean varies = values.distinct() > 1 || values.count() < rows.size();
        boolean couldBeASwitch = varies
                && values.all(GrainWords::isYesOrNo)
                && !columns.has(Field.ENABLED)
                && !columns.has(Field.DISABLED);
        if (couldBeASwitch
                && (hasGrain || Stream.of("enabled", "disabled", "cut").anyMatch(heading::hasAWordFor))) {
            return askAboutASwitch(column, heading.hasAWordFor("disabled") ? Field.DISABLED : Field.ENABLED, values);
        }
        return hasGrain || (!varies && values.holdsNumbers())
                ? Optional.empty()
                : ask(
                        column,
                        heading.hasAWordFor("rotate") ? Field.ROTATE : Field.GRAIN,
                        couldBeASwitch
                                ? tr(
                                        "Column {0} is left out, but looks like a grain or a switch: {1}. Does it say which parts have grain?",
                                        name(column), values.examples())
                                : tr(
                                        "Column {0} is left out, but looks like a grain: {1}. Is it?",
                                        name(column), values.examples()));
    }

    private Optional<Suggestion> askAboutASwitch(int column, Field field, ColumnValues values) {
        return ask(
                column,
                field,
                tr(
                        "Column {0} is left out, but looks like a switch: {1}. Does it say which rows are cut?",
                        name(column), values.examples()));
    }

    private Optional<Suggestion> asNumbers(int column, Heading heading, ColumnValues values) {
        if ((values.looksLikeThickness() || heading.hint().equals("thickness"))
                && values.largest() >= 1
                && !columns.has(Field.THICKNESS)
                && dividesAMaterial(column)) {
            return ask(
                    column,
                    Field.THICKNESS,
                    tr(
                            "Column {0} is left out, but looks like a thickness: {1}. Without it, these share their sheets. Is it one?",
                            name(column), values.examples()));
        }
        boolean counts = values.holdsCounts()
                && values.largest() > 1
                && values.largest() <= MOST_SETS
                && !values.isRunningNumber()
                && (Set.of("quantity", "sets").contains(heading.hint())
                        || (heading.isStrange() && !values.looksLikeThickness()))
                && !isSame(column, Field.QUANTITY);
        if (!counts || target != Target.ITEMS || columns.has(Field.SETS)) {
            return Optional.empty();
        }
        return columns.has(Field.QUANTITY) && !heading.hint().equals("quantity")
                ? ask(
                        column,
                        Field.SETS,
                        tr(
                                "Column {0} is left out, but looks like a count: {1}. Does it multiply the quantity?",
                                name(column), values.examples()))
                : ask(
                        column,
                        Field.QUANTITY,
                        tr(
                                "Column {0} is left out, but looks like a count: {1}. Is it the quantity?",
                                name(column), values.examples()));
    }

    /** Whether rows that would share their sheets differ in it. */
    private boolean dividesAMaterial(int column) {
        Map<List<String>, String> seen = new HashMap<>();
        return rows.stream().filter(row -> !row.cell(column).isEmpty()).anyMatch(row -> {
            String value = MaterialNames.key(row.cell(column).text());
            List<String> material = Stream.of(Field.MATERIAL, Field.COLOUR, Field.THICKNESS)
                    .map(field -> row.cell(columns.indexOf(field)).text())
                    .toList();
            return !seen.computeIfAbsent(material, absent -> value).equals(value);
        });
    }

    private Optional<Suggestion> ask(int column, Field field, String question) {
        return Optional.of(new Suggestion(
                note(column, question), columns.with(column, field).fields()));
    }

    private static Note note(int column, String question) {
        return new Note(Note.Kind.UNUSED_COLUMN, Note.Topic.COLUMNS, 0, column, question);
    }

    private String name(int column) {
        return Columns.name(column, header);
    }
}
