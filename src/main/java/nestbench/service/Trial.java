package nestbench.service;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import nestbench.drawing.Captions;
import nestbench.drawing.Comparison;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Summary;
import org.jspecify.annotations.Nullable;

/** One method's run in a comparison, as it stands at one moment. Immutable. */
public final class Trial {
    /** The cost or value that was reached by a moment of the search. */
    public record Mark(double seconds, double objective) {}

    private final String name;
    private final Job job;
    private final String remark;
    private final boolean tradeOff;
    private final @Nullable Plan plan;
    private final List<Mark> progress;
    private final Map<Measure, Measure.Reading> readings = new ConcurrentHashMap<>();

    private Trial(String name, Job job, String remark, @Nullable Plan plan, List<Mark> progress, boolean tradeOff) {
        this.tradeOff = tradeOff;
        this.name = name;
        this.job = job;
        this.remark = remark;
        this.plan = plan;
        this.progress = progress;
    }

    static Trial withoutPlan(String name, Job job, String why, boolean tradeOff) {
        return new Trial(name, job, why, null, List.of(), tradeOff);
    }

    Trial with(Plan better, boolean stillRunning) {
        Summary summary = better.summary();
        Mark mark = new Mark(
                summary.seconds(), (job.goal() == Goal.FILL ? summary.value() : summary.costInAll()).doubleValue());
        String unplaced = better.unplaced().isEmpty()
                ? ""
                : tr("Not in this plan: {0}", Numbers.counted(better.unplacedParts(), "part"));
        return new Trial(
                name,
                job,
                stillRunning ? tr("Optimizing; the best plan so far is shown") : unplaced,
                better,
                Stream.concat(progress.stream(), Stream.of(mark)).toList(),
                tradeOff);
    }

    Trial named(String newName) {
        return new Trial(newName, job, remark, plan, progress, tradeOff);
    }

    double sawSeconds() {
        return reading(Measure.SAW_TIME).rank();
    }

    /** Those with a plan that leaves out no more parts than any other. */
    static List<Trial> rivalsAmong(List<Trial> trials) {
        long leastUnplaced = trials.stream()
                .flatMap(trial -> trial.plan().stream())
                .mapToLong(Plan::unplacedParts)
                .min()
                .orElse(0);
        return trials.stream()
                .filter(trial -> trial.plan != null && trial.plan.unplacedParts() == leastUnplaced)
                .toList();
    }

    public String name() {
        return name;
    }

    public Job job() {
        return job;
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    public List<Mark> progress() {
        return progress;
    }

    /** Sets trials side by side. A plan that leaves out more parts than another is never marked the best. */
    public static Comparison compare(List<Trial> trials) {
        Job latest = trials.isEmpty() ? Job.EMPTY : trials.get(trials.size() - 1).job;
        boolean jobsDiffer = trials.stream().anyMatch(trial -> !trial.job.equals(latest));
        List<Trial> rivals = rivalsAmong(trials);
        List<Measure> measures = Stream.of(Measure.values())
                .filter(measure -> trials.stream()
                        .anyMatch(trial ->
                                measure.appliesTo(trial.job) || (trial.tradeOff && measure == Measure.SAW_TIME)))
                .toList();
        return new Comparison(
                Captions.joined(Captions.title(latest), jobsDiffer ? "" : Captions.kerf(latest)),
                measures.stream().map(measure -> measure.heading(latest.goal())).toList(),
                trials.stream()
                        .map(trial -> new Comparison.Entrant(
                                trial.name,
                                Captions.joined(trial.remark, jobsDiffer ? Captions.setUp(trial.job) : ""),
                                trial.plan,
                                trial.figures(measures, rivals)))
                        .toList(),
                rivals.stream()
                        .filter(trial -> trial.tradeOff)
                        .map(trial -> new Comparison.Point(
                                trial.sawSeconds(),
                                trial.reading(Measure.SAW_TIME).text(),
                                requireNonNull(trial.plan).summary().cost().doubleValue(),
                                Captions.stockUsed(trial.plan.summary())))
                        .toList());
    }

    private List<Comparison.Figure> figures(List<Measure> measures, List<Trial> rivals) {
        return plan == null
                ? List.of()
                : measures.stream()
                        .map(measure -> new Comparison.Figure(reading(measure).text(), isBest(measure, rivals)))
                        .toList();
    }

    /** Opening more stock always leaves more offcuts, so those are a merit only among the cheapest plans, and only if there are any. */
    private boolean isBest(Measure measure, List<Trial> rivals) {
        boolean offcuts = measure == Measure.OFFCUT_AREA;
        List<Trial> compared = offcuts
                ? rivals.stream()
                        .filter(rival ->
                                rival.isBest(job.rules().pricesTime() ? Measure.TOTAL_COST : Measure.COST, rivals))
                        .toList()
                : rivals;
        return compared.contains(this)
                && !(offcuts && reading(measure).rank() == 0)
                && compared.stream().allMatch(rival -> reading(measure).isAsGoodAs(rival.reading(measure)));
    }

    private Measure.Reading reading(Measure measure) {
        return readings.computeIfAbsent(measure, absent -> measure.of(requireNonNull(plan)));
    }
}
