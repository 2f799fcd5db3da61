package nestbench.ui.order;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import nestbench.model.BadValueException;
import nestbench.model.ExtraFields;
import nestbench.model.Lengths;
import nestbench.model.Stock;
import nestbench.model.Trim;
import nestbench.ui.order.Column.Kind;

/** The sheets table, or the remnants table. */
record StockFormat(Stock.Kind kind) implements RowFormat<Stock> {
    @Override
    public List<Column> columns() {
        boolean sheets = kind == Stock.Kind.SHEET;
        return List.of(
                new Column("id", "Id", Kind.TEXT, 48, "The name by which the cutting sheets call it"),
                new Column("length", "Length", Kind.NUMBER, 70, "Before trimming, along the grain"),
                new Column("width", "Width", Kind.NUMBER, 70, "Before trimming, across the grain"),
                new Column(
                        "quantity", "On hand", Kind.NUMBER, 76, sheets ? "Empty is as many as needed" : "Empty is 1"),
                new Column("material", "Material", Kind.TEXT, 120, "Only items of the same material are cut from it"),
                new Column(
                        "cost",
                        "Cost",
                        Kind.NUMBER,
                        70,
                        sheets
                                ? "The price of one. With no prices, the least area is used"
                                : "The price of one. Empty is free"),
                new Column(
                        "trim",
                        "Own trim",
                        Kind.NUMBER,
                        90,
                        "One number for all sides, or four: left, right, bottom, top. Empty is "
                                + (sheets ? "the trim of the rules" : "none")));
    }

    @Override
    public String idPrefix() {
        return kind == Stock.Kind.SHEET ? "S" : "R";
    }

    @Override
    public void write(Stock stock, Row<Stock> row) {
        row.put("id", stock.id());
        row.put("material", stock.material());
        row.putSize("", stock.size());
        row.put("quantity", stock.quantity());
        row.put("cost", stock.cost());
        row.put("trim", stock.trim() == null ? null : format(stock.trim()));
    }

    @Override
    public Stock read(Row<Stock> row) {
        return new Stock(
                kind,
                row.text("id"),
                row.text("material"),
                row.size(""),
                row.whole("quantity"),
                row.decimal("cost"),
                row.read("trim", StockFormat::parseTrim),
                row.original == null ? ExtraFields.NONE : row.original.extras());
    }

    private static String format(Trim trim) {
        List<String> sides = LongStream.of(trim.left(), trim.right(), trim.bottom(), trim.top())
                .mapToObj(Lengths::format)
                .toList();
        return Set.copyOf(sides).size() == 1 ? sides.get(0) : String.join(" ", sides);
    }

    private static Trim parseTrim(String text) {
        long[] sides = Arrays.stream(text.strip().split("\\s+"))
                .mapToLong(Form::parseLength)
                .toArray();
        return switch (sides.length) {
            case 1 -> new Trim(sides[0], sides[0], sides[0], sides[0]);
            case 4 -> new Trim(sides[0], sides[1], sides[2], sides[3]);
            default ->
                throw new BadValueException(
                        "\"" + text + "\" is not a trim; write one number, or four: left right bottom top");
        };
    }
}
