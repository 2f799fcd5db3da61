package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.EdgeCodes;
import nestbench.io.cutlist.text.GrainWords;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Fills the fields that no heading names outright, from a heading's single words where the column's values bear them out. */
final class ColumnsByHint {
    private static final int MOST_OF_ONE_PART = 99;

    private final Header header;
    private final List<Line> body;
    private final List<Field> fields;
    private final Target target;
    private final List<Note> notes = new ArrayList<>();

    private ColumnsByHint(Header header, List<Line> body, List<Field> fields, Target target) {
        this.header = header;
        this.body = body;
        this.fields = fields;
        this.target = target;
    }

    /** Changes the fields, and says what it guessed. */
    static List<Note> fill(Header header, List<Line> body, List<Field> fields, Target target) {
        ColumnsByHint hints = new ColumnsByHint(header, body, fields, target);
        hints.placeByWords();
        hints.placeBandName();
        hints.placeCountOrId();
        hints.placeName();
        return hints.notes;
    }

    private void placeByWords() {
        for (int column : columns(field -> field == Field.IGNORE)) {
            Heading heading = header.heading(column);
            Field.ofKey(heading.hint())
                    // "Board colour" tells boards apart, and "Label colour" does not.
                    .filter(field -> field != Field.COLOUR || heading.hasAWordFor("material"))
                    .map(field -> field == Field.COLOUR && !fields.contains(Field.MATERIAL) ? Field.MATERIAL : field)
                    .filter(field -> !heading.isKnown() && isFree(field) && suits(field, column))
                    .ifPresent(field -> place(column, field));
        }
    }

    /** Where one column says which edges are banded, another may say with what. */
    private void placeBandName() {
        if (Stream.of(Field.EDGES, Field.LENGTH_EDGES, Field.WIDTH_EDGES).anyMatch(fields::contains)) {
            columns(field -> field == Field.IGNORE).stream()
                    .filter(column -> header.heading(column).hint().equals("edges")
                            && !values(column).isEmpty())
                    .findFirst()
                    .ifPresent(column -> place(column, Field.BAND_NAME));
        }
    }

    private int sizedRows() {
        return (int) body.stream()
                .limit(ColumnValues.ROWS_LOOKED_AT)
                .filter(SizeCell::holdsAShape)
                .count();
    }

    private boolean isFree(Field field) {
        return field.suits(target)
                && !fields.contains(field)
                && !(Field.ABOUT_GRAIN.contains(field) && fields.stream().anyMatch(Field.ABOUT_GRAIN::contains));
    }

    private boolean suits(Field field, int column) {
        ColumnValues values = values(column);
        return !values.isEmpty()
                && switch (field) {
                    // Only a few rows have a "Glass thickness" in a list of doors.
                    case THICKNESS -> values.holdsNumbers() && values.isThin() && 5 * values.count() >= 4 * sizedRows();
                    case QUANTITY, EXTRA -> values.holdsCounts();
                    case ROTATE, GRAIN -> values.all(GrainWords::isOne);
                    case ENABLED, DISABLED ->
                        values.all(text -> Vocabulary.means(text, "yes") || Vocabulary.means(text, "no"));
                    case EDGES -> values.all(text -> EdgeCodes.ofAllEdges(text).isPresent());
                    case LENGTH_EDGES, WIDTH_EDGES ->
                        values.all(text -> EdgeCodes.ofTwoEdges(text).isPresent());
                    case MATERIAL -> !values.all(GrainWords::isOne);
                    case LENGTH1, LENGTH2, WIDTH1, WIDTH2, COLOUR, RACK -> true;
                    case ORDER -> values.distinct() > 1;
                    case NAME -> !values.holdsNumbers();
                    default -> false;
                };
    }

    /** "item_num" counts the parts, unless it goes up by one from row to row, or is too large for that and nothing else is the id. */
    private void placeCountOrId() {
        for (int column : columns(field -> field == Field.IGNORE || field == Field.ID)) {
            ColumnValues values = values(column);
            boolean anotherIsTheId = fields.contains(Field.ID) && fields.get(column) != Field.ID;
            if (!fields.contains(Field.QUANTITY)
                    && header.heading(column).hasAWordFor("count-or-id")
                    && values.holdsCounts()
                    && (anotherIsTheId
                            || values.repeats()
                            || (!values.goesUpByOne() && values.largest() <= MOST_OF_ONE_PART))) {
                place(column, Field.QUANTITY);
            }
        }
    }

    /** Texts that differ on every row, under a strange heading, are the names. */
    private void placeName() {
        List<Integer> texts = columns(field -> field == Field.IGNORE).stream()
                .filter(column -> header.heading(column).isStrange()
                        && !header.heading(column).text().isEmpty())
                .filter(column -> values(column).looksLikeNames())
                .toList();
        if (target == Target.ITEMS
                && !fields.contains(Field.NAME)
                && !texts.isEmpty()
                && (texts.size() == 1 || fields.contains(Field.MATERIAL))) {
            place(texts.get(0), Field.NAME);
        }
    }

    private void place(int column, Field field) {
        fields.set(column, field);
        notes.add(Note.onList(
                Note.Kind.REMARK,
                Note.Topic.COLUMNS,
                tr("Column {0} is read as: {1}.", Columns.name(column, header), field.title())));
    }

    private List<Integer> columns(Predicate<Field> test) {
        return IntStream.range(0, fields.size())
                .filter(column -> test.test(fields.get(column)))
                .boxed()
                .toList();
    }

    private ColumnValues values(int column) {
        return new ColumnValues(body, column);
    }
}
