package nestbench.model.job;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.ExtraFields;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.rules.Machine;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/** An order, the stock to cut it from, and the rules of the shop. {@link JobFaults} says whether it makes sense. */
public record Job(
        String name,
        Unit unit,
        Goal goal,
        Rules rules,
        StripGaSettings stripGa,
        List<Stock> sheets,
        List<Stock> remnants,
        List<Item> items,
        Catalogue catalogue,
        List<Match> matches,
        @Nullable QuoteTerms quote,
        ExtraFields extras) {
    public static final int MOST_ROWS = 100_000;
    public static final int MOST_PARTS = 1_000_000;
    public static final Job EMPTY = new Job(
            "",
            Unit.MM,
            Goal.ORDER,
            Rules.DEFAULT,
            StripGaSettings.PAPER,
            List.of(),
            List.of(),
            List.of(),
            ExtraFields.NONE);

    public Job {
        sheets = List.copyOf(sheets);
        remnants = List.copyOf(remnants);
        items = catalogue.asCut(items, rules.allowance());
        matches = List.copyOf(matches);
    }

    /** With no catalogue, matches or quote. */
    public Job(
            String name,
            Unit unit,
            Goal goal,
            Rules rules,
            StripGaSettings stripGa,
            List<Stock> sheets,
            List<Stock> remnants,
            List<Item> items,
            ExtraFields extras) {
        this(name, unit, goal, rules, stripGa, sheets, remnants, items, Catalogue.EMPTY, List.of(), null, extras);
    }

    public Job withRows(List<Stock> newSheets, List<Stock> newRemnants, List<Item> newItems) {
        return new Job(
                name, unit, goal, rules, stripGa, newSheets, newRemnants, newItems, catalogue, matches, quote, extras);
    }

    /** With these sheets and remnants in place of its own. */
    public Job withStock(List<Stock> stock) {
        return withRows(
                stock.stream().filter(one -> !one.isRemnant()).toList(),
                stock.stream().filter(Stock::isRemnant).toList(),
                items);
    }

    public Job withName(String newName) {
        return new Job(newName, unit, goal, rules, stripGa, sheets, remnants, items, catalogue, matches, quote, extras);
    }

    /** The numbers stay as they are. */
    public Job withUnit(Unit newUnit) {
        return new Job(name, newUnit, goal, rules, stripGa, sheets, remnants, items, catalogue, matches, quote, extras);
    }

    public Job withRules(Rules newRules) {
        return new Job(name, unit, goal, newRules, stripGa, sheets, remnants, items, catalogue, matches, quote, extras);
    }

    public Job withItems(List<Item> newItems) {
        return withRows(sheets, remnants, newItems);
    }

    /** With the items that belong to no customer's order put in this one. */
    public Job inOrder(String order) {
        return withItems(items.stream()
                .map(item -> item.order().isEmpty() ? item.withOrder(order) : item)
                .toList());
    }

    public Job withCatalogue(Catalogue newCatalogue) {
        return new Job(name, unit, goal, rules, stripGa, sheets, remnants, items, newCatalogue, matches, quote, extras);
    }

    /**
     * With its finished sizes changed so that each item is cut at the same size as in the other job, whose rows are the same.
     * It suits a list that gave sizes to cut, once its bands are listed.
     */
    public Job cutLike(Job other) {
        return withItems(IntStream.range(0, items.size())
                .mapToObj(row -> {
                    Item item = items.get(row);
                    return item.finish().size() instanceof Size finished
                                    && item.shape() instanceof Size now
                                    && other.items.get(row).shape() instanceof Size wanted
                            ? item.withFinish(item.finish()
                                    .withSize(new Size(
                                            finished.length() + wanted.length() - now.length(),
                                            finished.width() + wanted.width() - now.width())))
                            : item;
                })
                .toList());
    }

    public Job withMatches(List<Match> newMatches) {
        return new Job(name, unit, goal, rules, stripGa, sheets, remnants, items, catalogue, newMatches, quote, extras);
    }

    public Job withQuote(@Nullable QuoteTerms newQuote) {
        return new Job(name, unit, goal, rules, stripGa, sheets, remnants, items, catalogue, matches, newQuote, extras);
    }

    public Job withExtras(ExtraFields newExtras) {
        return new Job(name, unit, goal, rules, stripGa, sheets, remnants, items, catalogue, matches, quote, newExtras);
    }

    /** Whether the order in which a plan's layouts are cut is part of its soundness or its cost. */
    public boolean fixesCuttingOrder() {
        return Stream.of(MachineRule.RACKS, MachineRule.STOCK_ORDER, MachineRule.CHARGE)
                .anyMatch(rule -> rule.isUsedBy(this));
    }

    /**
     * Whether a plan for one is a plan for the other. The order of the rows matters only within a rack, in a pile, and for the sheet that a fill uses.
     */
    public boolean isSameAs(Job other) {
        return settings().equals(other.settings())
                && (items.equals(other.items) || new HashSet<>(items).equals(new HashSet<>(other.items)))
                && new HashSet<>(allowedStock()).equals(new HashSet<>(other.allowedStock()))
                && racks().equals(other.racks())
                && (!MachineRule.STOCK_ORDER.isUsedBy(this) || sheets.equals(other.sheets));
    }

    /** All that a plan depends on, but for the items and the stock. The terms of a quote change no layout. */
    private Job settings() {
        return withRows(List.of(), List.of(), List.of()).withQuote(null);
    }

    private Map<List<String>, List<Item>> racks() {
        return items.stream()
                .filter(Item::hasRack)
                .collect(Collectors.groupingBy(item -> List.of(item.material(), item.rack())));
    }

    /** Whether it has a field that format 1 lacks, and that an older release would cut wrongly without. */
    public boolean hasShopRules() {
        return rules.saw() != null
                || !rules.machine().equals(Machine.ANY)
                || rules.allowance() != 0
                || !catalogue.equals(Catalogue.EMPTY)
                || !matches.isEmpty()
                || quote != null
                || stock().stream().anyMatch(stock -> stock.book() != null || stock.hasDefects())
                || items.stream()
                        .anyMatch(item -> !item.order().isEmpty()
                                || item.hasRack()
                                || item.extra() != 0
                                || item.finish().allowance() != null);
    }

    /** Sheets, then remnants. */
    public List<Stock> stock() {
        return Stream.concat(sheets.stream(), remnants.stream()).toList();
    }

    /** The stock that the goal and the remnant policy let a plan use. */
    public List<Stock> allowedStock() {
        if (goal == Goal.FILL) {
            return sheets.stream().limit(1).toList();
        }
        return rules.remnants() == RemnantPolicy.NEVER ? sheets : stock();
    }

    /** The customers' orders, by their first rows. Items that belong to none count as one with an empty name. */
    public List<String> orders() {
        return items.stream()
                .filter(item -> item.ordered() > 0)
                .map(Item::order)
                .distinct()
                .toList();
    }

    public Map<String, Item> itemsById() {
        return items.stream().collect(Collectors.toMap(Item::id, Function.identity()));
    }

    public Map<String, Stock> stockById() {
        return stock().stream().collect(Collectors.toMap(Stock::id, Function.identity()));
    }
}
