package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.OrderedRows;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;
import org.jspecify.annotations.Nullable;

/** The items table. */
final class ItemFormat implements RowFormat<Item> {
    private static final List<Column> COLUMNS = List.of(
            new Column(
                    "id",
                    phrase("No."),
                    Kind.NAME,
                    42,
                    phrase("The number that the item's parts carry in the drawings")),
            new Column("name", phrase("Name"), Kind.TEXT, 170, phrase("For people; it may be empty")),
            new Column(
                    "length",
                    phrase("Length"),
                    Kind.LENGTH,
                    66,
                    phrase("The finished size, with its bands on, along the grain")),
            new Column(
                    "width",
                    phrase("Width"),
                    Kind.LENGTH,
                    62,
                    phrase("The finished size, with its bands on, across the grain")),
            new Column(
                    "cut",
                    phrase("Cut at"),
                    Kind.DERIVED,
                    100,
                    phrase("The size to cut: less the bands, and with the pre-milling and the allowance")),
            new Column(
                    "quantity",
                    phrase("Qty"),
                    Kind.NUMBER,
                    50,
                    phrase("How many. Empty is 1 in an order, and no limit when filling one sheet")),
            new Column(
                    "material",
                    phrase("Material"),
                    Kind.NAME,
                    120,
                    phrase("The item is cut only from stock of the same material")),
            new Column(
                    "rotate",
                    phrase("Grain"),
                    Kind.OPPOSITE_TICK,
                    48,
                    phrase(
                            "Ticked, the part keeps its length along the grain. Unticked, it may be turned. It starts as its material is")),
            new Column(
                    "edges",
                    phrase("Bands"),
                    Kind.PICTURE,
                    138,
                    phrase("Click an edge, or press 1 to 4, A for all and 0 for none")),
            new Column("set", phrase("Set"), Kind.DERIVED, 48, phrase("The matched set that it is part of")),
            new Column(
                    "diameter",
                    "Ø",
                    Kind.LENGTH,
                    50,
                    phrase("For a circle: its diameter, in place of a length and a width")),
            new Column("value", phrase("Value"), Kind.NUMBER, 62, phrase("What one part is worth. Empty is its area")),
            new Column(
                    "order",
                    phrase("Order"),
                    Kind.NAME,
                    70,
                    phrase(
                            "The customer's order that it belongs to. Of equal parts, an earlier order gets those that are cut first")),
            new Column("bands.length1", "L1", Kind.TEXT, 64, phrase("The edge band on one edge along the length")),
            new Column("bands.length2", "L2", Kind.TEXT, 64, phrase("The edge band on one edge along the length")),
            new Column("bands.width1", "W1", Kind.TEXT, 64, phrase("The edge band on one edge along the width")),
            new Column("bands.width2", "W2", Kind.TEXT, 64, phrase("The edge band on one edge along the width")),
            new Column(
                    "rack",
                    phrase("Rack"),
                    Kind.NAME,
                    56,
                    phrase("Items of one material and rack come off the machine in the order of their rows")),
            new Column(
                    "extra",
                    phrase("Extras"),
                    Kind.NUMBER,
                    54,
                    phrase("Up to this many more are cut for stock, where they add no cost. Qty may then be 0")),
            new Column(
                    "allowance",
                    phrase("Allowance"),
                    Kind.LENGTH,
                    76,
                    phrase("Added at each edge, for grinding or routing. Empty is that of the rules")));

    private static final Set<String> NO_CONTENT = Set.of("id", "rotate");

    private final OrderViewModel order;

    ItemFormat(OrderViewModel order) {
        this.order = order;
    }

    @Override
    public String key() {
        return Target.ITEMS.key();
    }

    @Override
    public String title() {
        return Target.ITEMS.title();
    }

    @Override
    public Optional<String> idPrefix() {
        return Optional.of(Target.ITEMS.idPrefix());
    }

    @Override
    public boolean isFilled(Row<Item> row) {
        return row.hasMoreThan(NO_CONTENT);
    }

    @Override
    public boolean importIfList(String pasted) {
        return order.importIfList(pasted, Target.ITEMS);
    }

    /** It has the material and the order of the row above. */
    @Override
    public void begin(Row<Item> row, @Nullable Row<Item> above) {
        for (String key : List.of("material", "order")) {
            if (above != null && row.isBlank(key)) {
                row.put(key, above.text(key));
            }
        }
    }

    @Override
    public String implied(Row<Item> row, String key) {
        Job job = order.asRead();
        return switch (key) {
            case "cut" -> sizeToCut(row, job);
            case "edges" -> String.join(", ", Edge.bandsOf(row));
            case "rotate" ->
                job.catalogue()
                                .material(row.text("material"))
                                .filter(Material::grain)
                                .isPresent()
                        ? "false"
                        : "";
            case "set" ->
                job.matches().stream()
                        .filter(match -> match.items().contains(row.text("id")))
                        .map(Match::id)
                        .collect(Collectors.joining(", "));
            default -> "";
        };
    }

    @Override
    public List<Suggestion> suggestions(String key) {
        return switch (key) {
            case "material" -> order.library().materialNames();
            case "order" ->
                order.items().distinct("order").stream()
                        .map(name -> new Suggestion(name, "", ""))
                        .toList();
            default -> key.startsWith("bands.") ? order.library().bandNames() : List.of();
        };
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public void write(Item item, Row<Item> row) {
        row.put("id", item.id());
        row.put("name", item.name());
        row.put("material", item.material());
        row.put("quantity", item.quantity());
        row.put("rotate", item.finish().rotate());
        row.putLength("allowance", item.finish().allowance());
        row.put("extra", item.extra() == 0 ? null : item.extra());
        row.put("bands.length1", item.bands().length1());
        row.put("bands.length2", item.bands().length2());
        row.put("bands.width1", item.bands().width1());
        row.put("bands.width2", item.bands().width2());
        row.putExtras(item.extras());
        row.put("value", item.value());
        row.put("order", item.order());
        row.put("rack", item.rack());
        if (item.finish().size() instanceof Size size) {
            row.putSize("", size);
        } else if (item.shape() instanceof Circle circle) {
            row.putLength("diameter", circle.diameter());
        }
    }

    @Override
    public Item read(Row<Item> row) {

        Bands bands = new Bands(
                row.text("bands.length1"),
                row.text("bands.length2"),
                row.text("bands.width1"),
                row.text("bands.width2"));
        return Item.of(
                row.text("id"),
                row.text("name"),
                row.text("material"),
                new Finish(shape(row), row.flag("rotate"), bands, row.lengthOrNull("allowance")),
                row.whole("quantity"),
                row.decimal("value"),
                row.text("order"),
                row.text("rack"),
                Objects.requireNonNullElse(row.whole("extra"), 0),
                row.extras());
    }

    @Override
    public Optional<OrderedRows> sequenceOf(Row<Item> row) {
        return row.isBlank("rack")
                ? Optional.empty()
                : Optional.of(new OrderedRows(
                        row.text("material"),
                        tr("The parts of rack {0} come off in the order of their rows.", row.text("rack"))));
    }

    private static Shape shape(Row<Item> row) {
        if (row.isBlank("diameter")) {
            return row.size("");
        }
        if (!row.isBlank("length") || !row.isBlank("width")) {
            row.mark("diameter", tr("a circle has no length or width; clear those, or the diameter"));
        }
        return new Circle(row.length("diameter"));
    }

    /** Empty text where it is the finished size, so that the sizes that differ stand out. */
    private static String sizeToCut(Row<Item> row, Job job) {
        Item item = job.catalogue()
                .asCut(List.of(row.value()), job.rules().allowance())
                .get(0);
        return item.isCutAtAnotherSize() && row.errors().isEmpty()
                ? item.shape().label(job.unit())
                : "";
    }
}
