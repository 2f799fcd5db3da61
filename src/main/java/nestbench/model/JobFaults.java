package nestbench.model;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import nestbench.model.Fault.Section;
import org.jspecify.annotations.Nullable;

/** Finds every value that a job may not hold. Files and tables both go through here, so they refuse the same things. */
public final class JobFaults {
    private final Job job;
    private final boolean isOrderOfRectangles;
    private final boolean takesSheetsSingly;
    private final List<Fault> faults = new ArrayList<>();
    private Section section = Section.RULES;
    private int row;

    private JobFaults(Job job) {
        this.job = job;
        isOrderOfRectangles =
                job.goal() == Goal.ORDER && job.items().stream().allMatch(item -> item.shape() instanceof Size);
        takesSheetsSingly = MachineRule.RACKS.isUsedBy(job) || MachineRule.STOCK_ORDER.isUsedBy(job);
    }

    public static List<Fault> of(Job job) {
        JobFaults finder = new JobFaults(job);
        finder.checkRules(job.rules());
        finder.checkStripGa(job.stripGa());
        Set<String> stockIds = new HashSet<>();
        finder.checkRows(Section.SHEETS, job.sheets(), sheet -> finder.checkStock(sheet, stockIds));
        finder.checkPrices();
        finder.checkRows(Section.REMNANTS, job.remnants(), remnant -> finder.checkStock(remnant, stockIds));
        Set<String> itemIds = new HashSet<>();
        finder.checkRows(Section.ITEMS, job.items(), item -> finder.checkItem(item, itemIds));
        finder.checkPartCount();
        if (job.hasShopRules()) {
            finder.faults.addAll(ShopRuleFields.unread(job));
        }
        return List.copyOf(finder.faults);
    }

    private <T> void checkRows(Section table, List<T> rows, Consumer<T> check) {
        section = table;
        for (row = 0; row < rows.size(); row++) {
            if (row == Job.MOST_ROWS) {
                add("id", tr("a table holds at most {0}; split the job", Numbers.counted(Job.MOST_ROWS, "row")));
                return;
            }
            check.accept(rows.get(row));
        }
    }

    private void checkRules(Rules rules) {
        allowance("kerf", rules.kerf());
        checkTrim(rules.trim());
        allowance("circleGap", rules.circleGap());
        if (rules.maxStages() != null && rules.maxStages() < 2) {
            add(
                    "maxStages",
                    tr("{0} is too few stages; give 2 or more, or leave it out for no limit", rules.maxStages()));
        }
        if (rules.maxRows() < 1) {
            add("maxRows", tr("{0} is too few rows; give 1 or more", rules.maxRows()));
        }
        if (rules.saw() != null) {
            checkSaw(rules.saw());
        }
        checkMachine(rules);
        if (rules.minOffcut() != null) {
            allowance("minOffcut.length", rules.minOffcut().length());
            allowance("minOffcut.width", rules.minOffcut().width());
        }
    }

    private void checkSaw(Saw saw) {
        checkBook("saw.book", saw.book());
        saw.byName().forEach((name, amount) -> checkAmount("saw." + name, amount));
        requireOrderOfRectangles("saw.book");
    }

    private void checkMachine(Rules rules) {
        Machine machine = rules.machine();
        checkStrips("strips.first.", machine.firstStrips());
        checkStrips("strips.second.", machine.secondStrips());
        allowance("minWaste", machine.minWaste());
        refuseIfSet("trimming", machine.trimming() != Trimming.ANY);
        refuseIfSet("minWaste", machine.minWaste() != 0);
        refuseIfSet("cutThroughDefects", !machine.cutThroughDefects());
        refuseIfSet("stockOrder", machine.stockOrder() != StockOrder.ANY);
        refuseIfSet("charge", machine.charge() != Charge.SHEETS);
    }

    private void checkStrips(String prefix, StripLimits limits) {
        allowance(prefix + "min", limits.min());
        refuseIfSet(prefix + "min", limits.min() != 0);
        if (limits.hasMax()) {
            size(prefix + "max", limits.max());
            requireOrderOfRectangles(prefix + "max");
        }
        if (limits.max() > 0 && limits.max() < limits.min()) {
            add(
                    prefix + "max",
                    tr(
                            "{0} is less than the narrowest strip, {1}; swap the two",
                            Lengths.format(limits.max()), Lengths.format(limits.min())));
        }
    }

    private void checkBook(String field, int book) {
        between(field, book, 1, Saw.MOST_SHEETS_IN_A_BOOK);
        if (book > 1 && takesSheetsSingly) {
            add(
                    field,
                    tr(
                            "a book of {0} cannot keep the order of racks or of a listed pile; give 1, or leave those out",
                            book));
        }
    }

    private void checkDefect(Rect defect, int index, Size stock) {
        String prefix = "defects." + index + ".";
        allowance(prefix + "x", defect.x());
        allowance(prefix + "y", defect.y());
        size(prefix + "length", defect.length());
        size(prefix + "width", defect.width());
        if (defect.x() >= stock.length() || defect.y() >= stock.width()) {
            add(
                    prefix + (defect.x() >= stock.length() ? "x" : "y"),
                    tr(
                            "the defect at {0}, {1} lies outside the stock, which is {2}; measure from its bottom left corner",
                            Lengths.format(defect.x()), Lengths.format(defect.y()), stock.label()));
        }
    }

    private void refuseIfSet(String field, boolean isSet) {
        if (isSet) {
            requireOrderOfRectangles(field);
        }
    }

    private void requireOrderOfRectangles(String field) {
        if (!isOrderOfRectangles) {
            add(
                    field,
                    tr(
                            "this applies only to an order of rectangles, and the job is a fill or has circles; leave it out"));
        }
    }

    private void checkStripGa(StripGaSettings settings) {
        section = Section.STRIP_GA;
        share("remnantThreshold", settings.remnantThreshold());
        share("crossover", settings.crossover());
        share("mutation", settings.mutation());
        between("population", settings.population(), 2, 1_000);
        between("generations", settings.generations(), 1, 1_000_000);
        between("runs", settings.runs(), 1, 1_000);
    }

    private void share(String field, BigDecimal share) {
        if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
            add(field, tr("{0} is not a share; give 0 to 1, such as 0.6 for 60%", Numbers.plain(share)));
        }
    }

    private void between(String field, int number, int least, int most) {
        if (number < least || number > most) {
            add(field, tr("{0} is out of range; give {1} to {2}", number, least, Numbers.grouped(most)));
        }
    }

    private void checkStock(Stock stock, Set<String> ids) {
        checkId(stock.id(), ids);
        size("length", stock.size().length());
        size("width", stock.size().width());
        checkQuantity(stock.quantity());
        checkAmount("cost", stock.cost());
        if (stock.book() != null) {
            checkBook("book", stock.book());
        }
        for (int index = 0; index < stock.defects().size(); index++) {
            checkDefect(stock.defects().get(index), index, stock.size());
        }
        refuseIfSet("defects", stock.hasDefects());
        if (stock.trim() != null) {
            checkTrim(stock.trim());
        }
    }

    private void checkPrices() {
        Set<String> priced = job.sheets().stream()
                .filter(sheet -> sheet.cost() != null)
                .map(Stock::material)
                .collect(Collectors.toSet());
        checkRows(Section.SHEETS, job.sheets(), sheet -> {
            if (sheet.cost() == null && job.rules().pricesTime()) {
                add(
                        "cost",
                        tr(
                                "sheet {0} has no cost, which the saw's time at its rate could be added to; price it, or leave the rate out",
                                sheet.id()));
            } else if (sheet.cost() == null && priced.contains(sheet.material())) {
                add(
                        "cost",
                        tr(
                                "sheet {0} has no cost, but another sheet of its material has; price them all, or none",
                                sheet.id()));
            }
        });
    }

    private void checkItem(Item item, Set<String> ids) {
        checkId(item.id(), ids);
        if (item.shape() instanceof Size size) {
            size("length", size.length());
            size("width", size.width());
        } else if (item.shape() instanceof Circle circle) {
            size("diameter", circle.diameter());
        }
        checkQuantity(item.quantity());
        checkAmount("value", item.value());
        refuseIfSet("order", !item.order().isEmpty());
        refuseIfSet("rack", item.hasRack());
    }

    private void checkPartCount() {
        if (job.goal() == Goal.FILL) {
            return;
        }
        long parts = 0;
        for (row = 0; row < job.items().size(); row++) {
            int ordered = job.items().get(row).ordered();
            parts += ordered;
            if (parts > Job.MOST_PARTS) {
                add(
                        "quantity",
                        tr(
                                "{0} takes the job past {1}; split the order",
                                ordered, Numbers.counted(Job.MOST_PARTS, "part")));
                return;
            }
        }
    }

    private void checkId(String id, Set<String> taken) {
        if (id.isBlank()) {
            add("id", tr("the id is empty; give every row an id of its own"));
        } else if (!taken.add(id)) {
            add("id", tr("\"{0}\" is already the id of another row; choose a different one", id));
        }
    }

    private void checkQuantity(@Nullable Integer quantity) {
        if (quantity != null && quantity < 0) {
            add("quantity", tr("{0} is negative; give the number of pieces", quantity));
        }
    }

    private void checkAmount(String field, @Nullable BigDecimal amount) {
        if (amount != null && amount.signum() < 0) {
            add(field, tr("{0} is negative; give 0 or more", Numbers.plain(amount)));
        }
    }

    private void checkTrim(Trim trim) {
        allowance("trim.left", trim.left());
        allowance("trim.right", trim.right());
        allowance("trim.bottom", trim.bottom());
        allowance("trim.top", trim.top());
    }

    private void size(String field, long length) {
        if (length <= 0) {
            add(field, tr("{0} is not a size; give a number above 0", Lengths.format(length)));
        } else {
            allowance(field, length);
        }
    }

    private void allowance(String field, long length) {
        if (length < 0) {
            add(field, tr("{0} is negative; give 0 or more", Lengths.format(length)));
        } else if (length > job.unit().longest()) {
            add(
                    field,
                    tr(
                            "{0} {1} is over the limit of 100 m; check the number and the unit",
                            Lengths.format(length), job.unit().symbol()));
        }
    }

    private void add(String field, String message) {
        faults.add(new Fault(section, row, field, message));
    }
}
