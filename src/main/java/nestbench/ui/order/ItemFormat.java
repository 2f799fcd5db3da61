package nestbench.ui.order;

import java.util.List;
import nestbench.model.Bands;
import nestbench.model.Circle;
import nestbench.model.ExtraFields;
import nestbench.model.Item;
import nestbench.model.Shape;
import nestbench.model.Size;
import nestbench.ui.order.Column.Kind;

/** The items table. */
final class ItemFormat implements RowFormat<Item> {
    private static final List<Column> COLUMNS = List.of(
            new Column("id", "No.", Kind.TEXT, 42, "The number that the item's parts carry in the drawings"),
            new Column("name", "Name", Kind.TEXT, 120, "For people; it may be empty"),
            new Column("length", "Length", Kind.NUMBER, 66, "The size to cut, along the grain"),
            new Column("width", "Width", Kind.NUMBER, 62, "The size to cut, across the grain"),
            new Column(
                    "quantity",
                    "Qty",
                    Kind.NUMBER,
                    50,
                    "How many. Empty is 1 in an order, and no limit when filling one sheet"),
            new Column("material", "Material", Kind.TEXT, 92, "The item is cut only from stock of the same material"),
            new Column(
                    "rotate",
                    "Turn",
                    Kind.TICK,
                    46,
                    "Ticked, the part may be turned. Untick it to keep its length along the grain"),
            new Column(
                    "diameter", "Ø", Kind.NUMBER, 50, "For a circle: its diameter, in place of a length and a width"),
            new Column("value", "Value", Kind.NUMBER, 62, "What one part is worth. Empty is its area"));

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String idPrefix() {
        return "";
    }

    @Override
    public void write(Item item, Row<Item> row) {
        row.put("id", item.id());
        row.put("name", item.name());
        row.put("material", item.material());
        row.put("quantity", item.quantity());
        row.put("rotate", item.rotate());
        row.put("value", item.value());
        if (item.shape() instanceof Size size) {
            row.putSize("", size);
        } else if (item.shape() instanceof Circle circle) {
            row.putLength("diameter", circle.diameter());
        }
    }

    @Override
    public Item read(Row<Item> row) {
        Item original = row.original;
        return new Item(
                row.text("id"),
                row.text("name"),
                row.text("material"),
                shape(row),
                row.whole("quantity"),
                !row.text("rotate").equals("false"),
                row.decimal("value"),
                original == null ? Bands.NONE : original.bands(),
                original == null ? ExtraFields.NONE : original.extras());
    }

    private static Shape shape(Row<Item> row) {
        if (row.isBlank("diameter")) {
            return row.size("");
        }
        if (!row.isBlank("length") || !row.isBlank("width")) {
            row.mark("diameter", "a circle has no length or width; clear those, or the diameter");
        }
        return new Circle(row.length("diameter"));
    }
}
