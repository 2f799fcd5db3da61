package nestbench.io.export;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.RackOrder;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import nestbench.typed.TypedDefects;
import nestbench.words.Words;

/** A plan as tables for spreadsheets and other programs. The headings are the same in every language. */
final class PlanTables {

    private static final List<String> PART_HEADINGS = List.of(
            "id",
            "name",
            "material",
            "length",
            "width",
            "diameter",
            "unit",
            "quantity",
            "band_length1",
            "band_length2",
            "band_width1",
            "band_width2",
            "layout",
            "stock",
            "x",
            "y",
            "turned",
            "unplaced",
            "rotate",
            "value",
            "order",
            "rack",
            "number_on_rack",
            "comes_off",
            "finished_length",
            "finished_width",
            "match",
            "number_in_set",
            "of_which_extras");

    private PlanTables() {}

    static List<Table> all(Plan plan) {
        return List.of(parts(plan), cuts(plan), stock(plan), offcuts(plan));
    }

    /**
     * A row for each place on each layout, with the size to cut; parts that are unplaced follow, with no layout. With racks, the rows
     * are in the order of coming off. A number on a rack, or of a set, is that of the layout's first sheet.
     */
    static Table parts(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();
        PartMarks marks = PartMarks.of(plan);
        List<List<Object>> rows = new ArrayList<>();
        forEachLayout(plan, (number, layout) -> {
            List<RackOrder.Place> places = marks.racks().onSheet(number - 1, 0);
            Map<Part, SetPlaces.Place> inSets = marks.sets().onSheet(number - 1, 0);
            Map<Part, Integer> extras = marks.extras().sheetsByPlace(number - 1);
            for (int index = 0; index < places.size(); index++) {
                RackOrder.Place place = places.get(index);
                SetPlaces.Place inSet = inSets.get(place.part());
                List<Object> row = partRow(plan, place.item(), layout.count(), position(number, layout, place));
                row.addAll(List.of(
                        place.item().hasRack() ? place.number() : "",
                        marks.racks().hasRacks() ? index + 1 : ""));
                row.addAll(finishedSize(place.item()));
                row.addAll(List.of(
                        place.part().match(),
                        inSet == null ? "" : inSet.part(),
                        extras.containsKey(place.part()) ? extras.get(place.part()) : ""));
                rows.add(row);
            }
        });
        for (Unplaced unplaced : plan.unplaced()) {
            Item item = requireNonNull(items.get(unplaced.item()));
            List<Object> row = partRow(plan, item, unplaced.quantity(), List.of("", "", "", "", "", unplaced.reason()));
            row.addAll(List.of("", ""));
            row.addAll(finishedSize(item));
            row.addAll(List.of("", "", ""));
            rows.add(row);
        }
        return new Table("Parts", PART_HEADINGS, rows);
    }

    /** Empty cells where it is the size to cut. */
    private static List<Object> finishedSize(Item item) {
        return item.isCutAtAnotherSize() && item.finish().size() instanceof Size size
                ? List.of(decimal(size.length()), decimal(size.width()))
                : List.of("", "");
    }

    private static List<Object> position(int number, Layout layout, RackOrder.Place place) {
        Part part = place.part();
        long x = part instanceof Part.Disc disc ? disc.x() : part.bounds().x();
        long y = part instanceof Part.Disc disc ? disc.y() : part.bounds().y();
        return List.of(
                number,
                layout.stock(),
                decimal(x),
                decimal(y),
                part.shape().equals(place.item().shape()) ? "no" : "yes",
                "");
    }

    private static List<Object> partRow(Plan plan, Item item, int quantity, List<Object> place) {
        List<Object> row = new ArrayList<>(List.of(item.id(), item.name(), item.material()));
        row.addAll(
                item.shape() instanceof Size size
                        ? List.of(decimal(size.length()), decimal(size.width()), "")
                        : List.of("", "", decimal(((Circle) item.shape()).diameter())));
        row.addAll(List.of(plan.job().unit().symbol(), quantity));
        row.addAll(item.bands().all());
        row.addAll(place);
        row.addAll(List.of(
                item.rotate() ? "yes" : "no", item.value() == null ? "" : item.value(), item.order(), item.rack()));
        return row;
    }

    private static Table cuts(Plan plan) {
        List<List<Object>> rows = new ArrayList<>();
        forEachLayout(
                plan,
                (number, layout) -> IntStream.range(0, layout.cuts().size()).forEach(index -> {
                    Cut cut = layout.cuts().get(index);
                    rows.add(List.of(
                            number,
                            index + 1,
                            cut.axis().name().toLowerCase(Locale.ROOT),
                            decimal(cut.at()),
                            decimal(cut.from()),
                            decimal(cut.to()),
                            plan.job().unit().symbol()));
                }));
        return new Table("Cuts", List.of("layout", "cut", "axis", "at", "from", "to", "unit"), rows);
    }

    /** A sheet with no price has no cost here, so that the column adds up to money. */
    private static Table stock(Plan plan) {
        Map<Stock, BigDecimal> costs = ChargedSheet.costsOf(plan);
        Map<Stock, Object> chargedLengths = ChargedSheet.of(plan).stream()
                .collect(Collectors.toMap(ChargedSheet::stock, sheet -> decimal(sheet.length())));
        return new Table(
                "Stock used",
                List.of(
                        "id",
                        "kind",
                        "material",
                        "length",
                        "width",
                        "quantity",
                        "cost",
                        "unit",
                        "defects",
                        "last_sheet_charged_to"),
                plan.stockUsed().entrySet().stream()
                        .map(used -> {
                            Stock stock = used.getKey();
                            return List.<Object>of(
                                    stock.id(),
                                    stock.kind().name().toLowerCase(Locale.ROOT),
                                    stock.material(),
                                    decimal(stock.size().length()),
                                    decimal(stock.size().width()),
                                    used.getValue(),
                                    stock.cost() == null && !stock.isRemnant()
                                            ? ""
                                            : requireNonNull(costs.get(stock)).stripTrailingZeros(),
                                    plan.job().unit().symbol(),
                                    defects(stock, plan),
                                    chargedLengths.getOrDefault(stock, ""));
                        })
                        .toList());
    }

    private static Table offcuts(Plan plan) {
        return new Table(
                "Offcuts",
                List.of("id", "material", "length", "width", "unit", "defects"),
                plan.offcuts().stream()
                        .map(offcut -> List.<Object>of(
                                offcut.id(),
                                offcut.material(),
                                decimal(offcut.size().length()),
                                decimal(offcut.size().width()),
                                plan.job().unit().symbol(),
                                defects(offcut, plan)))
                        .toList());
    }

    private static void forEachLayout(Plan plan, BiConsumer<Integer, Layout> action) {
        IntStream.range(0, plan.layouts().size())
                .forEach(index -> action.accept(index + 1, plan.layouts().get(index)));
    }

    private static BigDecimal decimal(long length) {
        return new BigDecimal(Lengths.format(length));
    }

    private static String defects(Stock stock, Plan plan) {
        return Words.inEnglish(
                () -> TypedDefects.format(stock.defects(), plan.job().unit()));
    }
}
