package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import nestbench.model.Bands;
import nestbench.model.Circle;
import nestbench.model.Finish;
import nestbench.model.Item;
import nestbench.model.Shape;
import nestbench.model.Size;
import nestbench.ui.order.Column.Kind;

/** The items table. */
final class ItemFormat implements RowFormat<Item> {
    private static final List<Column> COLUMNS = List.of(
            new Column(
                    "id",
                    phrase("No."),
                    Kind.TEXT,
                    42,
                    phrase("The number that the item's parts carry in the drawings")),
            new Column("name", phrase("Name"), Kind.TEXT, 120, phrase("For people; it may be empty")),
            new Column("length", phrase("Length"), Kind.LENGTH, 66, phrase("The size to cut, along the grain")),
            new Column("width", phrase("Width"), Kind.LENGTH, 62, phrase("The size to cut, across the grain")),
            new Column(
                    "quantity",
                    phrase("Qty"),
                    Kind.NUMBER,
                    50,
                    phrase("How many. Empty is 1 in an order, and no limit when filling one sheet")),
            new Column(
                    "material",
                    phrase("Material"),
                    Kind.TEXT,
                    92,
                    phrase("The item is cut only from stock of the same material")),
            new Column(
                    "rotate",
                    phrase("Turn"),
                    Kind.TICK,
                    46,
                    phrase("Ticked, the part may be turned. Untick it to keep its length along the grain")),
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
                    Kind.TEXT,
                    70,
                    phrase(
                            "The customer's order that it belongs to. Of equal parts, an earlier order gets those that are cut first")),
            new Column("bands.length1", "L1", Kind.TEXT, 64, phrase("The edge band on one edge along the length")),
            new Column("bands.length2", "L2", Kind.TEXT, 64, phrase("The edge band on one edge along the length")),
            new Column("bands.width1", "W1", Kind.TEXT, 64, phrase("The edge band on one edge along the width")),
            new Column("bands.width2", "W2", Kind.TEXT, 64, phrase("The edge band on one edge along the width")),
            // Last, so that a block laid out for the columns before it still pastes into the right ones.
            new Column(
                    "rack",
                    phrase("Rack"),
                    Kind.TEXT,
                    56,
                    phrase("Items of one material and rack come off the machine in the order of their rows")));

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
        row.put("rotate", item.rotate() ? null : "false");
        row.put("bands.length1", item.bands().length1());
        row.put("bands.length2", item.bands().length2());
        row.put("bands.width1", item.bands().width1());
        row.put("bands.width2", item.bands().width2());
        row.putExtras(item.extras());
        row.put("value", item.value());
        row.put("order", item.order());
        row.put("rack", item.rack());
        if (item.shape() instanceof Size size) {
            row.putSize("", size);
        } else if (item.shape() instanceof Circle circle) {
            row.putLength("diameter", circle.diameter());
        }
    }

    @Override
    public Item read(Row<Item> row) {
        if (!row.isBlank("rotate") && !row.text("rotate").equals("false")) {
            row.mark("rotate", tr("\"{0}\" is neither yes nor no; tick or untick the box", row.text("rotate")));
        }
        Bands bands = new Bands(
                row.text("bands.length1"),
                row.text("bands.length2"),
                row.text("bands.width1"),
                row.text("bands.width2"));
        return Item.of(
                row.text("id"),
                row.text("name"),
                row.text("material"),
                new Finish(shape(row), row.text("rotate").equals("false") ? false : null, bands, null),
                row.whole("quantity"),
                row.decimal("value"),
                row.text("order"),
                row.text("rack"),
                0,
                row.extras());
    }

    @Override
    public Optional<Sequence> sequenceOf(Row<Item> row) {
        return row.isBlank("rack")
                ? Optional.empty()
                : Optional.of(new Sequence(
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
}
