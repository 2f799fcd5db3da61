package nestbench.service.compare;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import nestbench.check.PlanChecker;
import nestbench.drawing.captions.SawCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.model.figures.CutTotals;
import nestbench.model.figures.PricedTotal;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.SawTime;
import nestbench.model.plan.Summary;
import nestbench.words.LocalNumbers;

/** The figures on which plans are compared. */
enum ComparedFigure {
    LEFT_OUT,
    PARTS,
    SHEETS,
    REMNANTS,
    COST,
    SAW_TIME,
    TOTAL_COST,
    EXTRAS,
    UTILISATION,
    OFFCUT_AREA,
    LAYOUTS,
    CUTS,
    CUT_LENGTH,
    STAGES,
    TIME;

    /** The saw's figures would crowd a job that has none. The commands have no columns that count parts or remnants. */
    boolean appliesTo(Job job) {
        return switch (this) {
            case LEFT_OUT, PARTS, REMNANTS, EXTRAS -> false;
            case SAW_TIME -> job.rules().saw() != null;
            case TOTAL_COST -> job.rules().pricesTime();
            default -> true;
        };
    }

    String heading(Goal goal) {
        return switch (this) {
            case LEFT_OUT -> tr("Left out");
            case EXTRAS -> tr("Extras");
            case PARTS -> tr("Parts cut");
            case REMNANTS -> tr("Remnants");
            case SHEETS -> tr("Sheets");
            case COST -> goal == Goal.FILL ? tr("Value") : tr("Cost");
            case SAW_TIME -> tr("At the saw");
            case TOTAL_COST -> tr("Total");
            case UTILISATION -> tr("Utilisation");
            case OFFCUT_AREA -> tr("Offcuts");
            case LAYOUTS -> tr("Layouts");
            case CUTS -> tr("Cuts");
            case CUT_LENGTH -> tr("Cut length");
            case STAGES -> tr("Stages");
            case TIME -> tr("Time");
        };
    }

    /**
     * A figure as it is shown, and what it is ranked by; the lesser is the better.
     *
     * @param secondRank for a figure of two parts that cannot be added, such as money and unpriced area
     */
    record Reading(String text, double rank, double secondRank) {
        Reading(String text, double rank) {
            this(text, rank, 0);
        }

        boolean isAsGoodAs(Reading other) {
            return rank <= other.rank && secondRank <= other.secondRank;
        }
    }

    Reading of(Plan plan) {
        Summary summary = plan.summary();
        Job job = plan.job();
        double millimetres = job.unit().millimetres().doubleValue();
        return switch (this) {
            case SHEETS ->
                new Reading(
                        LocalNumbers.grouped(summary.sheets())
                                + (summary.remnants() == 0 ? "" : " + " + summary.remnants()),
                        (double) summary.sheets());
            case COST -> {
                PricedTotal total = PricedTotal.objectiveOf(plan);
                int sign = job.goal() == Goal.FILL ? -1 : 1;
                yield new Reading(
                        WorthCaptions.objective(plan),
                        sign * total.moneyOrZero().doubleValue(),
                        sign * Math.rint(total.unpricedArea().doubleValue() * millimetres * millimetres));
            }
            case SAW_TIME -> {
                BigDecimal seconds = Objects.requireNonNullElseGet(
                        summary.sawSeconds(),
                        () -> SawTime.of(job, plan.layouts()).seconds());
                yield new Reading(SawCaptions.duration(seconds), seconds.doubleValue());
            }
            case TOTAL_COST ->
                new Reading(
                        LocalNumbers.amount(summary.costInAll()),
                        summary.costInAll().doubleValue());
            case UTILISATION ->
                new Reading(LocalNumbers.percent(summary.utilisation()), -Math.rint(1e9 * summary.utilisation()));
            case OFFCUT_AREA -> {
                double area = total(
                        plan,
                        layout -> layout.offcuts().stream()
                                .mapToDouble(offcut -> offcut.size().area().doubleValue())
                                .sum());
                yield new Reading(
                        area == 0 ? "0" : WorthCaptions.largeArea(job.unit(), BigDecimal.valueOf(area)),
                        -Math.rint(area * millimetres * millimetres));
            }
            case LEFT_OUT -> count(plan.unplacedParts());
            case EXTRAS -> {
                long extras = new ExtraParts(plan).total();
                yield new Reading(LocalNumbers.grouped(extras), (double) -extras);
            }
            case REMNANTS -> count(summary.remnants());
            case PARTS -> count(plan.placedParts());
            case LAYOUTS -> count(plan.layouts().size());
            case CUTS -> count((long) total(plan, layout -> layout.cuts().size()));
            case CUT_LENGTH -> {
                double length = CutTotals.of(plan).length().doubleValue() * Lengths.ONE;
                yield new Reading(WorthCaptions.run(job.unit(), length), Math.rint(length / Lengths.ONE * millimetres));
            }
            case STAGES -> count(PlanChecker.stages(plan));
            case TIME ->
                new Reading(LocalNumbers.oneDecimal(summary.seconds()) + " s", Math.rint(10 * summary.seconds()));
        };
    }

    private static Reading count(long count) {
        return new Reading(LocalNumbers.grouped(count), (double) count);
    }

    private static double total(Plan plan, ToDoubleFunction<Layout> perSheet) {
        return plan.layouts().stream()
                .mapToDouble(layout -> layout.count() * perSheet.applyAsDouble(layout))
                .sum();
    }
}
