package nestbench.service.compare;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;

/** How near one method had come to the best bound at each moment of its search. Zero is a proved optimum. */
public record SearchProgress(String title, List<Moment> moments) {
    public record Moment(double seconds, double percentFromTheBound) {}

    /** A smaller gain would look like none. */
    private static final double LEAST_GAIN_IN_PERCENT = 0.05;

    /** Only of the searches that gained on their first plan, since a flat line says no more than the table. */
    public static List<SearchProgress> of(List<MethodTrial> trials) {
        return trials.stream()
                .filter(trial -> trial.hasSearched() && !trial.isOfATradeOff())
                .filter(trial -> trial.plan().orElseThrow().unplaced().isEmpty())
                .map(trial -> of(trial, target(trial.job(), trials)))
                .filter(SearchProgress::gains)
                .toList();
    }

    private static SearchProgress of(MethodTrial trial, double target) {
        return new SearchProgress(
                trial.title(),
                trial.progress().stream()
                        .map(mark -> new Moment(
                                mark.seconds(), target == 0 ? 0 : 100 * Math.abs(mark.objective() - target) / target))
                        .toList());
    }

    private boolean gains() {
        return moments.get(0).percentFromTheBound()
                        - moments.get(moments.size() - 1).percentFromTheBound()
                >= LEAST_GAIN_IN_PERCENT;
    }

    /** The tightest bound that any run of this job has proved; with none, its best plan stands in. */
    private static double target(Job job, List<MethodTrial> trials) {
        List<Summary> summaries = trials.stream()
                .filter(trial -> trial.job().equals(job))
                .flatMap(trial -> trial.plan().stream())
                .filter(plan -> plan.unplaced().isEmpty())
                .map(Plan::summary)
                .toList();
        DoubleStream bounds =
                summaries.stream().map(Summary::bound).filter(Objects::nonNull).mapToDouble(BigDecimal::doubleValue);
        return job.goal() == Goal.FILL
                ? bounds.min()
                        .orElseGet(() -> summaries.stream()
                                .mapToDouble(summary -> summary.value().doubleValue())
                                .max()
                                .orElseThrow())
                : bounds.max()
                        .orElseGet(() -> summaries.stream()
                                .mapToDouble(summary -> summary.costInAll().doubleValue())
                                .min()
                                .orElseThrow());
    }
}
