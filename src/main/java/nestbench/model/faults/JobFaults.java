package nestbench.model.faults;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.Numbers;
import nestbench.model.faults.Fault.Section;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.QuoteTerms;
import nestbench.model.job.Stock;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Charge;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;
import org.jspecify.annotations.Nullable;

/** Finds every value that a job may not hold. Files and tables both go through here, so they refuse the same things. */
public final class JobFaults {
    private final Job job;

    private final boolean takesSheetsSingly;
    private final FaultList faults;

    private JobFaults(Job job) {
        this.job = job;
        faults = new FaultList(job);
        takesSheetsSingly = MachineRule.RACKS.isUsedBy(job) || MachineRule.STOCK_ORDER.isUsedBy(job);
    }

    public static List<Fault> of(Job job) {
        JobFaults finder = new JobFaults(job);
        finder.checkRules(job.rules());
        finder.checkStripGa(job.stripGa());
        Set<String> stockIds = new HashSet<>();
        finder.faults.checkRows(Section.SHEETS, job.sheets(), sheet -> finder.checkStock(sheet, stockIds));
        finder.checkPrices();
        finder.faults.checkRows(Section.REMNANTS, job.remnants(), remnant -> finder.checkStock(remnant, stockIds));
        Set<String> itemIds = new HashSet<>();
        finder.faults.checkRows(Section.ITEMS, job.items(), item -> finder.checkItem(item, itemIds));
        finder.checkPartCount();
        FinishFaults.find(job, finder.faults);
        MatchFaults.find(job, finder.faults);
        finder.checkQuote();
        return job.hasShopRules()
                ? Stream.concat(finder.faults.all().stream(), ShopRuleFields.unread(job).stream())
                        .toList()
                : finder.faults.all();
    }

    private void checkRules(Rules rules) {
        faults.length("kerf", rules.kerf());
        checkTrim(rules.trim());
        faults.length("circleGap", rules.circleGap());
        if (rules.maxStages() != null && rules.maxStages() < 2) {
            faults.add(
                    "maxStages",
                    tr("{0} is too few stages; give 2 or more, or leave it out for no limit", rules.maxStages()));
        }
        if (rules.maxRows() < 1) {
            faults.add("maxRows", tr("{0} is too few rows; give 1 or more", rules.maxRows()));
        }
        if (rules.saw() != null) {
            checkSaw(rules.saw());
        }
        checkMachine(rules);
        if (rules.minOffcut() != null) {
            faults.length("minOffcut.length", rules.minOffcut().length());
            faults.length("minOffcut.width", rules.minOffcut().width());
        }
    }

    private void checkSaw(Saw saw) {
        checkBook("saw.book", saw.book());
        saw.byName().forEach((name, amount) -> faults.amount("saw." + name, amount));
        faults.requireOrderOfRectangles("saw.book");
    }

    private void checkMachine(Rules rules) {
        Machine machine = rules.machine();
        checkStrips("strips.first.", machine.firstStrips());
        checkStrips("strips.second.", machine.secondStrips());
        faults.length("minWaste", machine.minWaste());
        faults.refuseIfSet("trimming", machine.trimming() != Trimming.ANY);
        faults.refuseIfSet("minWaste", machine.minWaste() != 0);
        faults.refuseIfSet("cutThroughDefects", !machine.cutThroughDefects());
        faults.refuseIfSet("stockOrder", machine.stockOrder() != StockOrder.ANY);
        faults.refuseIfSet("charge", machine.charge() != Charge.SHEETS);
    }

    private void checkStrips(String prefix, StripLimits limits) {
        faults.length(prefix + "min", limits.min());
        faults.refuseIfSet(prefix + "min", limits.min() != 0);
        if (limits.hasMax()) {
            faults.size(prefix + "max", limits.max());
            faults.requireOrderOfRectangles(prefix + "max");
        }
        if (limits.max() > 0 && limits.max() < limits.min()) {
            faults.add(
                    prefix + "max",
                    tr(
                            "{0} is less than the narrowest strip, {1}; swap the two",
                            Lengths.format(limits.max()), Lengths.format(limits.min())));
        }
    }

    private void checkBook(String field, int book) {
        faults.between(field, book, 1, Saw.MOST_SHEETS_IN_A_BOOK);
        if (book > 1 && takesSheetsSingly) {
            faults.add(
                    field,
                    tr(
                            "a book of {0} cannot keep the order of racks or of a listed pile; give 1, or leave those out",
                            book));
        }
    }

    private void checkDefect(Rect defect, int index, Size stock) {
        String prefix = "defects." + index + ".";
        faults.length(prefix + "x", defect.x());
        faults.length(prefix + "y", defect.y());
        faults.size(prefix + "length", defect.length());
        faults.size(prefix + "width", defect.width());
        if (defect.x() >= stock.length() || defect.y() >= stock.width()) {
            faults.add(
                    prefix + (defect.x() >= stock.length() ? "x" : "y"),
                    tr(
                            "the defect at {0}, {1} lies outside the stock, which is {2}; measure from its bottom left corner",
                            Lengths.format(defect.x()), Lengths.format(defect.y()), stock.label()));
        }
    }

    private void checkStripGa(StripGaSettings settings) {
        faults.moveTo(Section.STRIP_GA, 0);
        share("remnantThreshold", settings.remnantThreshold());
        share("crossover", settings.crossover());
        share("mutation", settings.mutation());
        faults.between("population", settings.population(), 2, 1_000);
        faults.between("generations", settings.generations(), 1, 1_000_000);
        faults.between("runs", settings.runs(), 1, 1_000);
    }

    private void share(String field, BigDecimal share) {
        if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
            faults.add(field, tr("{0} is not a share; give 0 to 1, such as 0.6 for 60%", Numbers.plain(share)));
        }
    }

    private void checkStock(Stock stock, Set<String> ids) {
        faults.id(stock.id(), ids);
        faults.size("length", stock.size().length());
        faults.size("width", stock.size().width());
        checkQuantity(stock.quantity());
        faults.amount("cost", stock.cost());
        if (stock.book() != null) {
            checkBook("book", stock.book());
        }
        for (int index = 0; index < stock.defects().size(); index++) {
            checkDefect(stock.defects().get(index), index, stock.size());
        }
        faults.refuseIfSet("defects", stock.hasDefects());
        if (stock.trim() != null) {
            checkTrim(stock.trim());
        }
    }

    private void checkPrices() {
        Set<String> priced = job.sheets().stream()
                .filter(sheet -> sheet.cost() != null)
                .map(Stock::material)
                .collect(Collectors.toSet());
        faults.checkRows(Section.SHEETS, job.sheets(), sheet -> {
            if (sheet.cost() == null && job.rules().pricesTime()) {
                faults.add(
                        "cost",
                        tr(
                                "sheet {0} has no cost, which the saw's time at its rate could be added to; price it, or leave the rate out",
                                sheet.id()));
            } else if (sheet.cost() == null && priced.contains(sheet.material())) {
                faults.add(
                        "cost",
                        tr(
                                "sheet {0} has no cost, but another sheet of its material has; price them all, or none",
                                sheet.id()));
            }
        });
    }

    private void checkItem(Item item, Set<String> ids) {
        faults.id(item.id(), ids);
        if (item.finish().size() instanceof Size size) {
            faults.size("length", size.length());
            faults.size("width", size.width());
        } else if (item.shape() instanceof Circle circle) {
            faults.size("diameter", circle.diameter());
        }
        checkQuantity(item.quantity());
        faults.amount("value", item.value());
        faults.refuseIfSet("order", !item.order().isEmpty());
        faults.refuseIfSet("rack", item.hasRack());
        if (item.extra() < 0) {
            faults.add("extra", tr("{0} is negative; give the number of pieces", item.extra()));
        }
        faults.refuseIfSet("extra", item.extra() != 0);
    }

    private void checkPartCount() {
        if (job.goal() == Goal.FILL) {
            return;
        }
        long parts = 0;
        for (int row = 0; row < job.items().size(); row++) {
            faults.moveTo(Section.ITEMS, row);
            long ordered = (long) job.items().get(row).ordered()
                    + Math.max(0, job.items().get(row).extra());
            parts += ordered;
            if (parts > Job.MOST_PARTS) {
                faults.add(
                        "quantity",
                        tr(
                                "{0} takes the job past {1}; split the order",
                                ordered, counted(Job.MOST_PARTS, "{0} part", "{0} parts")));
                return;
            }
        }
    }

    private void checkQuote() {
        QuoteTerms quote = job.quote();
        if (quote != null) {
            faults.moveTo(Section.QUOTE, 0);
            faults.amount("markup", quote.markup());
            faults.amount("tax", quote.tax());
            if (job.goal() == Goal.FILL) {
                faults.add("customer", tr("only an order can be quoted, and the job is a fill; leave the quote out"));
            }
        }
    }

    private void checkQuantity(@Nullable Integer quantity) {
        if (quantity != null && quantity < 0) {
            faults.add("quantity", tr("{0} is negative; give the number of pieces", quantity));
        }
    }

    private void checkTrim(Trim trim) {
        faults.length("trim.left", trim.left());
        faults.length("trim.right", trim.right());
        faults.length("trim.bottom", trim.bottom());
        faults.length("trim.top", trim.top());
    }
}
