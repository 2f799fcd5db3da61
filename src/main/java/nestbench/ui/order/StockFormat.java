package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.Trim;
import nestbench.typed.TypedDefects;
import nestbench.typed.TypedNumber;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.Form;
import nestbench.ui.table.OrderedRows;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;
import org.jspecify.annotations.Nullable;

/** The sheets table, or the remnants table. */
record StockFormat(Stock.Kind kind, OrderViewModel order) implements RowFormat<Stock> {
    private static final Set<String> NO_CONTENT = Set.of("id");

    private Target target() {
        return kind == Stock.Kind.SHEET ? Target.SHEETS : Target.REMNANTS;
    }

    @Override
    public String key() {
        return target().key();
    }

    @Override
    public String title() {
        return target().title();
    }

    @Override
    public Optional<String> idPrefix() {
        return Optional.of(target().idPrefix());
    }

    @Override
    public boolean isFilled(Row<Stock> row) {
        return row.hasMoreThan(NO_CONTENT);
    }

    @Override
    public boolean importIfList(String pasted) {
        return order.importIfList(pasted, target());
    }

    @Override
    public List<Suggestion> suggestions(String key) {
        return key.equals("material") ? order.library().materialNames() : List.of();
    }

    /** It has the material of the row above, unless it is a sheet and some items lack one. */
    @Override
    public void begin(Row<Stock> row, @Nullable Row<Stock> above) {
        if (row.isBlank("material")) {
            Set<String> stocked =
                    order.asRead().sheets().stream().map(Stock::material).collect(Collectors.toSet());
            row.put(
                    "material",
                    order.items()
                            .cells("material")
                            .filter(material -> kind == Stock.Kind.SHEET && !stocked.contains(material))
                            .findFirst()
                            .orElse(above == null ? "" : above.text("material")));
        }
    }

    @Override
    public List<Column> columns() {
        boolean sheets = kind == Stock.Kind.SHEET;
        return List.of(
                new Column("id", phrase("Id"), Kind.NAME, 48, phrase("The name by which the cutting sheets call it")),
                new Column("length", phrase("Length"), Kind.LENGTH, 70, phrase("Before trimming, along the grain")),
                new Column("width", phrase("Width"), Kind.LENGTH, 70, phrase("Before trimming, across the grain")),
                new Column(
                        "quantity",
                        phrase("On hand"),
                        Kind.NUMBER,
                        76,
                        sheets ? phrase("Empty is as many as needed, or 1 if it has defects") : phrase("Empty is 1")),
                new Column(
                        "material",
                        phrase("Material"),
                        Kind.NAME,
                        120,
                        phrase("Only items of the same material are cut from it")),
                new Column(
                        "cost",
                        phrase("Cost"),
                        Kind.NUMBER,
                        70,
                        sheets
                                ? phrase("The price of one. With no prices, the least area is used")
                                : phrase("The price of one. Empty is free")),
                new Column(
                        "trim",
                        phrase("Own trim"),
                        Kind.LENGTH,
                        90,
                        phrase(
                                "One size for all sides, or left; right; bottom; top. If empty, a sheet has the trim of the rules, and a remnant none")),
                new Column("place", phrase("Place"), Kind.TEXT, 100, phrase("Where it lies on the rack")),
                new Column(
                        "book",
                        phrase("Book"),
                        Kind.NUMBER,
                        50,
                        phrase("The most sheets of it that the saw cuts at once. Empty is the saw's own book")),
                new Column(
                        "defects",
                        phrase("Defects"),
                        Kind.DEFECTS,
                        84,
                        phrase(
                                "Each as x, y, length x width from the bottom left corner, such as 410, 300, 4 x 3; 900, 20, 50 x 50")));
    }

    @Override
    public void write(Stock stock, Row<Stock> row) {
        row.put("id", stock.id());
        row.put("material", stock.material());
        row.putSize("", stock.size());
        row.put("quantity", stock.quantity());
        row.put("cost", stock.cost());
        row.put("trim", stock.trim() == null ? null : format(stock.trim(), row.unit()));
        row.put("place", stock.place());
        row.put("book", stock.book());
        row.put("defects", TypedDefects.format(stock.defects(), row.unit()));
        row.putExtras(stock.extras());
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
                row.read("trim", text -> parseTrim(text, row.unit())),
                row.text("place"),
                row.whole("book"),
                Objects.requireNonNullElse(
                        row.read("defects", text -> TypedDefects.parse(text, row.unit())), List.of()),
                row.extras());
    }

    @Override
    public Optional<OrderedRows> sequenceOf(Row<Stock> row) {
        return kind == Stock.Kind.SHEET && order.rules().stockOrder() == StockOrder.LISTED
                ? Optional.of(new OrderedRows(
                        row.text("material"), tr("The sheets are taken from the pile in the order of their rows.")))
                : Optional.empty();
    }

    private static String format(Trim trim, Unit unit) {
        List<String> sides = LongStream.of(trim.left(), trim.right(), trim.bottom(), trim.top())
                .mapToObj(side -> TypedNumber.written(side, unit))
                .toList();
        return Set.copyOf(sides).size() == 1 ? sides.get(0) : String.join("; ", sides);
    }

    private static Trim parseTrim(String text, Unit unit) {
        long[] sides =
                Form.lengths(text, unit).stream().mapToLong(Long::longValue).toArray();
        return switch (sides.length) {
            case 1 -> new Trim(sides[0], sides[0], sides[0], sides[0]);
            case 4 -> new Trim(sides[0], sides[1], sides[2], sides[3]);
            default ->
                throw new BadValueException(
                        tr("\"{0}\" is not a trim; write one size, or four: left; right; bottom; top", text));
        };
    }
}
