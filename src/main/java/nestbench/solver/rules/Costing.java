package nestbench.solver.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;

/**
 * The one answer to what a plan costs, and to which of two is the better.
 *
 * @param remnantsFirst whether part area cut from remnants counts before cost
 * @param pricesTime whether the saw's time is part of the cost; a search may leave it out for a while, though the rules have it
 * @param sheetArea of the largest stock, in square units
 */
public record Costing(Rules rules, boolean remnantsFirst, boolean pricesTime, double sheetArea) {
    /** An offcut is clearly larger when it passes another multiple of this share of a sheet. */
    private static final double OFFCUT_STEP = 0.025;

    /**
     * What cutting a layout involves.
     *
     * @param largestOffcut in square units
     */
    public record Effort(BigDecimal cycleSeconds, double largestOffcut) {}

    /**
     * Some sheets that are cut to one pattern.
     *
     * @param gain of one of them
     * @param effort asked for only if it matters, since it takes laying the pattern out
     */
    public record Run(Stock stock, int sheets, BigDecimal gain, Supplier<Effort> effort) {}

    public static Costing of(Rules rules, List<Stock> stock) {
        return new Costing(
                rules,
                rules.remnants() == RemnantPolicy.FIRST && stock.stream().anyMatch(Stock::isRemnant),
                rules.pricesTime(),
                stock.stream()
                        .mapToDouble(one -> one.size().area().doubleValue())
                        .max()
                        .orElseThrow());
    }

    public Costing ignoringTime() {
        return new Costing(rules, remnantsFirst, false, sheetArea);
    }

    public Effort effortOf(Layout layout, Stock stock) {
        return new Effort(
                rules.timing().cycleSeconds(layout.cuts().size(), layout.turns(stock, rules)),
                layout.offcuts().stream()
                        .mapToDouble(offcut -> offcut.size().area().doubleValue())
                        .max()
                        .orElse(0));
    }

    /** The score of these runs, less a credit for the length of the last sheet that is not charged. */
    public Score score(List<Run> runs, BigDecimal credit) {
        BigDecimal gain = BigDecimal.ZERO;
        BigDecimal gainOnRemnants = BigDecimal.ZERO;
        BigDecimal remnantArea = BigDecimal.ZERO;
        for (Run run : runs) {
            BigDecimal times = BigDecimal.valueOf(run.sheets());
            gain = gain.add(run.gain().multiply(times));
            if (run.stock().isRemnant() && remnantsFirst) {
                gainOnRemnants = gainOnRemnants.add(run.gain().multiply(times));
            } else if (run.stock().isRemnant()) {
                remnantArea = remnantArea.add(run.stock().size().area().multiply(times));
            }
        }
        BigDecimal time = pricesTime ? rules.timing().priceOf(seconds(runs)) : BigDecimal.ZERO;
        return new Score(gain, gainOnRemnants, stockCost(runs).subtract(credit).add(time), remnantArea);
    }

    public TieBreaks tieBreaks(List<Run> runs) {
        double largest = runs.stream()
                .mapToDouble(run -> run.effort().get().largestOffcut())
                .max()
                .orElse(0);
        return new TieBreaks((int) Math.ceil(largest / sheetArea / OFFCUT_STEP), seconds(runs), runs.size());
    }

    public BigDecimal stockCost(List<Run> runs) {
        return runs.stream()
                .map(run -> run.stock().price().multiply(BigDecimal.valueOf(run.sheets())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private BigDecimal seconds(List<Run> runs) {
        return runs.stream()
                .map(run -> run.effort()
                        .get()
                        .cycleSeconds()
                        .multiply(BigDecimal.valueOf(run.stock().cyclesFor(run.sheets(), rules))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
