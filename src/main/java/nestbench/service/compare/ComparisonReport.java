package nestbench.service.compare;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.Comparison.Difference;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.drawing.comparison.Comparison.Figure;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** A comparison for the planner: methods by name, a recommendation, and differences from the current plan, or else from the best. */
public final class ComparisonReport {
    private final List<MethodTrial> rows;
    private final Job job;
    private final @Nullable MethodTrial current;
    private final Optional<MethodTrial> rival;
    private final @Nullable MethodTrial baseline;
    private final @Nullable MethodTrial recommended;
    private final Recommendation recommendation;
    private final List<ComparedFigure> measures;

    private ComparisonReport(
            List<MethodTrial> trials, Optional<MethodTrial> inTheWindow, Optional<MethodTrial> ofAnotherProgram) {
        job = trials.get(trials.size() - 1).job();
        rival = ofAnotherProgram.filter(other -> other.job().isSameAs(job));
        current = inTheWindow
                .filter(shown -> shown.job().isSameAs(job))
                .map(shown -> Stream.concat(rival.stream(), trials.stream())
                        .filter(trial -> hasTheSamePlan(trial, shown))
                        .findFirst()
                        .orElse(shown))
                .orElse(null);
        rows = Stream.of(
                        rival.stream(),
                        Stream.ofNullable(current).filter(one -> !trials.contains(one)),
                        trials.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
        recommendation = new Recommendation(trials, current);
        MethodTrial choice = recommendation.choice().orElse(null);
        baseline = current != null ? current : choice;
        recommended = recommendation.isTie() ? null : choice;
        measures = Stream.of(ComparedFigure.values()).filter(this::isShown).toList();
    }

    /**
     * Ranks the trials.
     *
     * @param current from {@link MethodTrial#ofCurrent}; a plan for another job is left out, since it is no rival
     */
    public static Comparison of(List<MethodTrial> trials, Optional<MethodTrial> current) {
        return of(trials, current, Optional.empty());
    }

    /** The same, with a row for a {@linkplain Trial#ofRival rival} for as long as the job stays the same. */
    public static Comparison of(List<MethodTrial> trials, Optional<MethodTrial> current, Optional<MethodTrial> rival) {
        return trials.isEmpty()
                ? Comparison.EMPTY
                : new ComparisonReport(trials, current, rival).comparison(trials, current.isPresent());
    }

    private Comparison comparison(List<MethodTrial> trials, boolean windowHasAPlan) {
        boolean jobsDiffer = trials.stream().anyMatch(trial -> !trial.job().isSameAs(job));
        return new Comparison(
                Captions.joined(Captions.title(job), jobsDiffer ? "" : Captions.kerf(job)),
                recommendation.advice(
                        rival,
                        windowHasAPlan && current == null
                                ? tr("The current plan is for other parts, stock or rules, so it is left out.")
                                : ""),
                legend(),
                measures.stream()
                        .map(measure -> measure == ComparedFigure.TIME ? tr("Searched") : measure.heading(job.goal()))
                        .toList(),
                rows.stream()
                        .map(trial -> new Entrant(
                                trial.name(),
                                trial.title(),
                                Captions.joined(trial.whyNoPlan(), jobsDiffer ? Captions.setUp(trial.job()) : ""),
                                trial.plan().orElse(null),
                                trial.plan().isEmpty()
                                        ? List.of()
                                        : measures.stream()
                                                .map(measure -> figure(trial, measure))
                                                .toList(),
                                trial.equals(current),
                                trial.equals(recommended)))
                        .toList(),
                TradeOff.chartOf(trials, MethodTrial::title));
    }

    private String legend() {
        if (baseline == null || rows.size() < 2) {
            return "";
        }
        return current != null
                ? tr("Differences are from the current plan")
                : tr("Differences are from {0}", baseline.title());
    }

    private Figure figure(MethodTrial trial, ComparedFigure measure) {
        return new Figure(
                textOf(trial, measure),
                false,
                baseline != null && trial.job().goal() == job.goal()
                        ? new PlanDifference(trial, baseline).in(measure)
                        : Difference.NONE);
    }

    private static String textOf(MethodTrial trial, ComparedFigure measure) {
        if (measure == ComparedFigure.TIME && trial.state() != MethodTrial.State.SEARCHED) {
            return trial.state() == MethodTrial.State.SEARCHING ? tr("searching…") : tr("first plan");
        }
        // Remnants have a column of their own here.
        return measure == ComparedFigure.SHEETS
                ? LocalNumbers.grouped(trial.plan().orElseThrow().summary().sheets())
                : trial.reading(measure).text();
    }

    /** A column of zeros, or of a fill's one sheet, would only crowd the rest. */
    private boolean isShown(ComparedFigure measure) {
        return rows.stream().anyMatch(trial -> switch (measure) {
            case LEFT_OUT, REMNANTS, EXTRAS, OFFCUT_AREA ->
                trial.plan().isPresent() && trial.reading(measure).rank() != 0;
            case SHEETS, LAYOUTS -> trial.job().goal() == Goal.ORDER;
            case PARTS -> trial.job().goal() == Goal.FILL;
            default -> trial.has(measure);
        });
    }

    private static boolean hasTheSamePlan(MethodTrial trial, MethodTrial other) {
        Plan plan = other.plan().orElseThrow();
        return trial.plan()
                .filter(own -> own.id().equals(plan.id()) && own.layouts().equals(plan.layouts()))
                .isPresent();
    }
}
