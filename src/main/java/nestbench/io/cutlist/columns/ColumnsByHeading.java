package nestbench.io.cutlist.columns;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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
        guess.notes.addAll(SideColumns.place(header, body, guess.fields));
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
        if (header.columnsMeaning("quantity").findAny().isEmpty()) {
            header.columnsMeaning("name")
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

    private void placeSets() {
        int sets = fields.indexOf(Field.SETS);
        int quantity = fields.indexOf(Field.QUANTITY);
        if (sets >= 0 && quantity < 0) {
            fields.set(sets, Field.QUANTITY);
        } else if (sets >= 0
                && !Vocabulary.means(header.heading(quantity).text(), "per-set")
                && values(sets).largest() > 1) {
            boolean isTotal = header.columnsMeaning("quantity")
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
            header.columnsMeaning("quantity")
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
                        header.heading(column).mayBeAQuantity()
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
