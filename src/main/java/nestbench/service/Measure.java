package nestbench.service;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import nestbench.check.PlanChecker;
import nestbench.drawing.Worth;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Summary;
import nestbench.model.Unit;

/** The figures on which plans are compared. */
enum Measure {
    SHEETS,
    COST,
    UTILISATION,
    OFFCUT_AREA,
    LAYOUTS,
    CUTS,
    CUT_LENGTH,
    STAGES,
    TIME;

    String heading(Goal goal) {
        return switch (this) {
            case SHEETS -> tr("Sheets");
            case COST -> goal == Goal.FILL ? tr("Value") : tr("Cost");
            case UTILISATION -> tr("Utilisation");
            case OFFCUT_AREA -> tr("Offcuts");
            case LAYOUTS -> tr("Layouts");
            case CUTS -> tr("Cuts");
            case CUT_LENGTH -> tr("Cut length");
            case STAGES -> tr("Stages");
            case TIME -> tr("Time");
        };
    }

    /** A figure as it is shown, and a number by which the lesser is the better. */
    record Reading(String text, double rank) {}

    Reading of(Plan plan) {
        Summary summary = plan.summary();
        Job job = plan.job();
        double millimetres = job.unit().millimetres().doubleValue();
        return switch (this) {
            case SHEETS ->
                new Reading(
                        Numbers.grouped(summary.sheets()) + (summary.remnants() == 0 ? "" : " + " + summary.remnants()),
                        (double) summary.sheets());
            case COST ->
                new Reading(
                        Worth.objective(plan),
                        (job.goal() == Goal.FILL ? summary.value().negate() : summary.cost()).doubleValue());
            case UTILISATION ->
                new Reading(Numbers.percent(summary.utilisation()), -Math.rint(1e9 * summary.utilisation()));
            case OFFCUT_AREA -> {
                double area = total(
                        plan,
                        layout -> layout.offcuts().stream()
                                .mapToDouble(offcut -> offcut.size().area().doubleValue())
                                .sum());
                yield new Reading(
                        area == 0 ? "0" : Worth.area(job.unit(), BigDecimal.valueOf(area)),
                        -Math.rint(area * millimetres * millimetres));
            }
            case LAYOUTS -> count(plan.layouts().size());
            case CUTS -> count((long) total(plan, layout -> layout.cuts().size()));
            case CUT_LENGTH -> {
                double metres = millimetres
                        / 1e9
                        * total(
                                plan,
                                layout -> layout.cuts().stream()
                                        .mapToDouble(cut -> (double) (cut.to() - cut.from()))
                                        .sum());
                yield new Reading(
                        job.unit() == Unit.IN
                                ? Numbers.oneDecimal(metres / 0.3048) + " ft"
                                : Numbers.oneDecimal(metres) + " m",
                        Math.rint(1000 * metres));
            }
            case STAGES -> count(PlanChecker.stages(plan));
            case TIME -> new Reading(Numbers.oneDecimal(summary.seconds()) + " s", Math.rint(10 * summary.seconds()));
        };
    }

    private static Reading count(long count) {
        return new Reading(Numbers.grouped(count), (double) count);
    }

    private static double total(Plan plan, ToDoubleFunction<Layout> perSheet) {
        return plan.layouts().stream()
                .mapToDouble(layout -> layout.count() * perSheet.applyAsDouble(layout))
                .sum();
    }
}
