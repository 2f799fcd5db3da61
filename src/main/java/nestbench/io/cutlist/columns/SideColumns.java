package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Chooses the length and the width among all the columns whose headings name a side. */
final class SideColumns {
    /** A size to cut is never so many times the finished one, nor is a sheet often less. */
    private static final double FAR_LARGER = 1.5;

    private final Header header;
    private final List<Line> body;
    private final List<Field> fields;
    private final List<Note> notes = new ArrayList<>();

    private SideColumns(Header header, List<Line> body, List<Field> fields) {
        this.header = header;
        this.body = body;
        this.fields = fields;
    }

    /** Changes the fields, and says what it guessed or has to ask. */
    static List<Note> place(Header header, List<Line> body, List<Field> fields) {
        SideColumns sides = new SideColumns(header, body, fields);
        sides.placeSides();
        return sides.notes;
    }

    private void placeSides() {
        List<Integer> sides =
                Heading.SIDES.stream().flatMap(this::columnsOfASide).toList();
        Heading.Stage best =
                sides.stream().map(this::stage).max(Comparator.naturalOrder()).orElse(Heading.Stage.PLAIN);
        int size = fields.indexOf(Field.SIZE);
        if (size >= 0
                && (header.heading(size).putsWidthBefore("length")
                        || (hasGrain() && header.heading(size).putsWidthBefore("height")))) {
            fields.set(size, Field.SIZE_WL);
        }
        if (size >= 0 && stage(size).compareTo(best) > 0) {
            return;
        }
        List<Integer> ofTheBest =
                sides.stream().filter(column -> stage(column) == best).toList();
        List<Integer> used = ofTheBest.size() >= 2 ? ofTheBest : bestOfEachSide();
        if (used.size() == 1) {
            fields.set(used.get(0), header.heading(used.get(0)).means("length") ? Field.LENGTH : Field.WIDTH);
        } else if (used.size() > 1) {
            boolean upright = hasGrain()
                    && key(used.get(0)).equals("width")
                    && key(used.get(1)).equals("height");
            placeLengthAndWidth(
                    upright
                            ? Stream.concat(
                                            Stream.of(used.get(1), used.get(0)),
                                            used.stream().skip(2))
                                    .toList()
                            : used);
        }
    }

    /** Beside a plain length, one that is far from it is not the part's: it is its sheet's, or the way that a laser travels. */
    private Stream<Integer> columnsOfASide(String side) {
        Predicate<Integer> qualified = column ->
                stage(column) == Heading.Stage.CUT || header.heading(column).hasAWordFor("sheets");
        Optional<Integer> plain =
                header.columnsMeaning(side).filter(qualified.negate()).findFirst();
        return header.columnsMeaning(side)
                .filter(column -> !qualified.test(column)
                        || plain.filter(other -> isFarLarger(column, other)).isEmpty());
    }

    private boolean isFarLarger(int column, int other) {
        return values(other).holdsNumbers()
                && values(column).largest() > FAR_LARGER * values(other).largest();
    }

    /** If so, a height is the length, because the grain of a door or a side runs upward. */
    private boolean hasGrain() {
        return fields.contains(Field.GRAIN)
                && !Vocabulary.means(header.heading(fields.indexOf(Field.GRAIN)).text(), "as-drawn");
    }

    private List<Integer> bestOfEachSide() {
        return Heading.SIDES.stream()
                .flatMap(side -> columnsOfASide(side).max(Comparator.comparing(this::stage)).stream())
                .toList();
    }

    private void placeLengthAndWidth(List<Integer> sides) {
        int length = sides.get(0);
        // French lists have L for longueur and l for largeur, so two lengths may be all that there is.
        int width = sides.stream()
                .filter(column -> !key(column).equals(key(length)))
                .findFirst()
                .orElse(sides.get(1));
        fields.set(length, Field.LENGTH);
        fields.set(width, Field.WIDTH);
        boolean french = header.heading(length).text().startsWith("L")
                && header.heading(width).text().matches("l\\b.*");
        if (key(length).equals(key(width)) && !french) {
            ask(tr(
                    "Columns {0} and {1} have the same meaning. Are they the length and the width?",
                    name(length), name(width)));
        } else if (!french && (!key(length).equals("length") || !key(width).equals("width"))) {
            notes.add(Note.onList(
                    Note.Kind.REMARK,
                    Note.Topic.COLUMNS,
                    tr(
                            "Column {0} is read as the length, which lies along any grain, and {1} as the width.",
                            name(length), name(width))));
        }
        for (int other : sides.stream()
                .filter(column ->
                        fields.get(column) == Field.IGNORE && !values(column).isEmpty())
                .toList()) {
            boolean isThird = !key(other).equals(key(length)) && !key(other).equals(key(width));
            if (isThird && !fields.contains(Field.THICKNESS) && values(other).isThin()) {
                fields.set(other, Field.THICKNESS);
            } else {
                ask(tr(
                        "Columns {0}, {1} and {2} all hold sizes. Are the first two the length and width to cut?",
                        name(length), name(width), name(other)));
            }
        }
    }

    private String key(int side) {
        return Heading.SIDES.stream()
                .filter(header.heading(side)::means)
                .findFirst()
                .orElseThrow();
    }

    private Heading.Stage stage(int column) {
        return header.heading(column).stage();
    }

    private ColumnValues values(int column) {
        return new ColumnValues(body, column);
    }

    private String name(int column) {
        return Columns.name(column, header);
    }

    private void ask(String question) {
        notes.add(Note.onList(Note.Kind.QUESTION, Note.Topic.COLUMNS, question));
    }
}
