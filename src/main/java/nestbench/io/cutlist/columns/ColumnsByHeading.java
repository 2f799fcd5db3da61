package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.cutlist.text.Vocabulary.Sense;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;

/** Gives each column its field by its heading, and asks where a wrong guess would change a size or a quantity. */
public final class ColumnsByHeading {
    /** Our own worksheet of the stock used, whose cost is that of all the pieces and not of one. */
    private static final List<String> STOCK_USED =
            List.of("id", "kind", "material", "length", "width", "quantity", "cost");

    /** A size to cut is never so many times the finished one, nor is a sheet often less. */
    private static final double FAR_LARGER = 1.5;

    private record Claim(int column, Field field, int rank) {}

    private final Header header;
    private final List<Line> body;
    private final List<Field> fields;
    private final List<Note> notes = new ArrayList<>();

    private ColumnsByHeading(Header header, List<Line> body, int width) {
        this.header = header;
        this.body = body;
        fields = new ArrayList<>(Collections.nCopies(width, Field.IGNORE));
    }

    public static Columns guess(Header header, List<Line> body, int width, Target target) {
        ColumnsByHeading guess = new ColumnsByHeading(header, body, width);
        guess.placeFrenchQuantity();
        guess.placeByRank(target);
        guess.placeKindAsMaterial();
        guess.notes.addAll(ColumnsByHint.fill(header, body, guess.fields, target));
        guess.keepColourOnlyIfItVaries();
        guess.placeSides();
        SpreadSizes.placeUnderOneHeading(header, body, guess.fields);
        SpreadSizes.placeProfile(body, guess.fields);
        guess.placeSets();
        guess.dropWhatTheValuesBelie();
        guess.askAboutQuantities();
        guess.askAboutGrain();
        return new Columns(List.copyOf(guess.fields), guess.notes);
    }

    /** "Nombre" is the French for a quantity, and the Spanish for a name. */
    private void placeFrenchQuantity() {
        if (columnsMeaning("quantity").findAny().isEmpty()) {
            columnsMeaning("name")
                    .filter(column ->
                            Vocabulary.compact(header.heading(column).text()).equals("nombre")
                                    && values(column).holdsCounts())
                    .findFirst()
                    .ifPresent(column -> fields.set(column, Field.QUANTITY));
        }
    }

    private void placeByRank(Target target) {
        List<Claim> claims = new ArrayList<>();
        for (int column = 0; column < fields.size(); column++) {
            for (Sense sense : header.heading(column).senses()) {
                Optional<Field> field = Field.ofKey(sense.key()).filter(one -> one.suits(target));
                if (field.isPresent()
                        && !Heading.SIDES.contains(sense.key())
                        && !(field.get() == Field.MATERIAL && values(column).holdsShapes())) {
                    claims.add(new Claim(column, field.get(), sense.rank()));
                }
            }
        }
        claims.sort(Comparator.<Claim, Heading.Stage>comparing(
                        claim -> header.heading(claim.column).stage())
                .reversed()
                .thenComparingInt(Claim::rank));
        for (Claim claim : claims) {
            if (fields.get(claim.column) == Field.IGNORE && !fields.contains(claim.field)) {
                fields.set(claim.column, claim.field);
            }
        }
        if (header.headings().stream()
                .limit(STOCK_USED.size())
                .map(Heading::text)
                .toList()
                .equals(STOCK_USED)) {
            fields.replaceAll(field -> field == Field.COST ? Field.IGNORE : field);
        }
    }

    /** "Material type" may be MDF or oak, unless it tells sheets from hardware. */
    private void placeKindAsMaterial() {
        int kind = fields.indexOf(Field.KIND);
        if (!fields.contains(Field.MATERIAL)
                && header.heading(kind).means("material")
                && !values(kind).any(text -> Vocabulary.means(text, "not-a-panel"))) {
            fields.set(kind, Field.MATERIAL);
        }
    }

    /** It is joined to the material to keep two colours off one sheet. One such as #ff0000 is only for drawing. */
    private void keepColourOnlyIfItVaries() {
        int colour = fields.indexOf(Field.COLOUR);
        int material = fields.indexOf(Field.MATERIAL);
        if (colour >= 0 && material < 0 && header.heading(colour).means("material")) {
            fields.set(colour, Field.MATERIAL);
        } else if (colour >= 0
                && body.stream()
                        .filter(line -> !line.cell(colour).isEmpty()
                                && !line.cell(colour).text().startsWith("#"))
                        .collect(Collectors.groupingBy(
                                line -> line.cell(material),
                                Collectors.mapping(line -> line.cell(colour), Collectors.toSet())))
                        .values()
                        .stream()
                        .allMatch(colours -> colours.size() == 1)) {
            fields.set(colour, Field.IGNORE);
        }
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
                columnsMeaning(side).filter(qualified.negate()).findFirst();
        return columnsMeaning(side)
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

    private void placeSets() {
        int sets = fields.indexOf(Field.SETS);
        int quantity = fields.indexOf(Field.QUANTITY);
        if (sets >= 0 && quantity < 0) {
            fields.set(sets, Field.QUANTITY);
        } else if (sets >= 0
                && !Vocabulary.means(header.heading(quantity).text(), "per-set")
                && values(sets).largest() > 1) {
            boolean isTotal = columnsMeaning("quantity")
                    .anyMatch(other -> Vocabulary.means(header.heading(other).text(), "per-set"));
            if (isTotal) {
                fields.set(sets, Field.IGNORE);
            } else {
                ask(tr("Is the quantity in column {0} to be multiplied by column {1}?", name(quantity), name(sets)));
            }
        }
    }

    /** One name on every row tells no orders apart, and 1, 2, 3 is the order of the rows. "Extras" may head remarks. */
    private void dropWhatTheValuesBelie() {
        dropUnless(
                Field.ORDER,
                column -> !values(column).isRunningNumber()
                        && body.stream()
                                        .map(line -> line.cell(column).text())
                                        .distinct()
                                        .count()
                                > 1);
        dropUnless(Field.EXTRA, column -> values(column).holdsCounts());
        dropUnless(Field.ALLOWANCE, column -> values(column).holdsNumbers());
    }

    private void dropUnless(Field field, IntPredicate suits) {
        int column = fields.indexOf(field);
        if (column >= 0 && !suits.test(column)) {
            fields.set(column, Field.IGNORE);
        }
    }

    private void askAboutQuantities() {
        int quantity = fields.indexOf(Field.QUANTITY);
        if (quantity >= 0) {
            columnsMeaning("quantity")
                    .filter(other ->
                            fields.get(other) == Field.IGNORE && values(other).holdsCounts())
                    .filter(other ->
                            body.stream().anyMatch(line -> !line.cell(other).equals(line.cell(quantity))))
                    .findFirst()
                    .ifPresent(other -> ask(tr(
                            "Columns {0} and {1} both look like the quantity. Is it the first?",
                            name(quantity), name(other))));
            return;
        }
        // "No." and "Number" count parts in some lists.
        IntStream.range(0, fields.size())
                .filter(column -> switch (fields.get(column)) {
                    case IGNORE ->
                        !header.heading(column).isKnown()
                                && !header.heading(column).hint().equals(Heading.REMARK)
                                && !Heading.SIDES.contains(
                                        header.heading(column).hint())
                                && !values(column).isRunningNumber();
                    case ID ->
                        values(column).repeats()
                                || (Vocabulary.compact(header.heading(column).text())
                                                .startsWith("n")
                                        && !values(column).isRunningNumber());
                    default -> false;
                })
                .filter(column -> values(column).holdsCounts())
                .findFirst()
                .ifPresent(column -> {
                    ask(tr("No heading says quantity. Is it column {0}?", name(column)));
                    fields.set(column, Field.QUANTITY);
                });
    }

    private void askAboutGrain() {
        int grain = fields.indexOf(Field.GRAIN);
        long ways = Stream.of("horizontal", "vertical")
                .filter(way -> grain >= 0
                        && body.stream()
                                .anyMatch(line ->
                                        Vocabulary.means(line.cell(grain).text(), way)))
                .count();
        if (ways == 0) {
            return;
        }
        Heading size = header.heading(Math.max(fields.indexOf(Field.SIZE), fields.indexOf(Field.SIZE_WL)));
        if (header.heading(fields.indexOf(Field.LENGTH)).means("height")
                || (fields.contains(Field.SIZE_WL) && size.putsWidthBefore("height"))) {
            fields.set(grain, Field.GRAIN_V);
        } else if (header.heading(fields.indexOf(Field.WIDTH)).means("height")) {
            fields.set(grain, Field.GRAIN_H);
        } else if (ways == 2) {
            fields.set(grain, Field.GRAIN_H);
            ask(tr("Column {0} has grain both ways. Is horizontal along the length?", name(grain)));
        } else {
            notes.add(Note.onList(
                    Note.Kind.DOUBT,
                    Note.Topic.COLUMNS,
                    tr("The direction in column {0} is read as along the length.", name(grain))));
        }
    }

    private Stream<Integer> columnsMeaning(String key) {
        return IntStream.range(0, fields.size())
                .filter(column -> header.heading(column).means(key))
                .boxed();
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
