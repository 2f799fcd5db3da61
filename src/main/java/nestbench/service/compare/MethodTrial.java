package nestbench.service.compare;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.service.solve.Methods;
import org.jspecify.annotations.Nullable;

/** One method's run in a comparison, as it stands at one moment. Immutable. */
public final class MethodTrial {
    /** The cost or value that was reached by a moment of the search. */
    public record Mark(double seconds, double objective) {}

    /**
     * @param key as the commands print it
     * @param title as the window shows it
     */
    record Name(String key, String title) {}

    enum State {
        NO_PLAN,
        FIRST_PLAN,
        SEARCHING,
        SEARCHED
    }

    private final Name name;
    private final Job job;
    private final State state;
    private final String whyNoPlan;
    private final boolean tradeOff;
    private final @Nullable Plan plan;
    private final List<Mark> progress;
    private final Map<ComparedFigure, ComparedFigure.Reading> readings = new ConcurrentHashMap<>();

    private MethodTrial(
            Name name,
            Job job,
            State state,
            String whyNoPlan,
            @Nullable Plan plan,
            List<Mark> progress,
            boolean tradeOff) {
        this.name = name;
        this.job = job;
        this.state = state;
        this.whyNoPlan = whyNoPlan;
        this.plan = plan;
        this.progress = progress;
        this.tradeOff = tradeOff;
    }

    static MethodTrial withoutPlan(Name name, Job job, String why, boolean tradeOff) {
        return new MethodTrial(name, job, State.NO_PLAN, why, null, List.of(), tradeOff);
    }

    /** The plan that is in the window, to set the others against. */
    public static MethodTrial ofCurrent(Plan plan) {
        return new MethodTrial(
                new Name("current", tr("Current plan")), plan.job(), State.SEARCHED, "", plan, List.of(), false);
    }

    /** Another program's plan, to set ours against. */
    public static MethodTrial ofRival(Plan plan) {
        return ofCurrent(plan).named(new Name(plan.algorithm(), Methods.titleOf(plan.algorithm())));
    }

    MethodTrial with(Plan better, State now) {
        Summary summary = better.summary();
        Mark mark = new Mark(
                summary.seconds(), (job.goal() == Goal.FILL ? summary.value() : summary.costInAll()).doubleValue());
        List<Mark> marks = now == State.FIRST_PLAN
                ? List.of()
                : Stream.concat(progress.stream(), Stream.of(mark)).toList();
        return new MethodTrial(name, job, now, "", better, marks, tradeOff);
    }

    MethodTrial named(Name newName) {
        return new MethodTrial(newName, job, state, whyNoPlan, plan, progress, tradeOff);
    }

    double sawSeconds() {
        return reading(ComparedFigure.SAW_TIME).rank();
    }

    /** Those with a plan that leaves out no more parts than any other. */
    static List<MethodTrial> rivalsAmong(List<MethodTrial> trials) {
        long leastUnplaced = trials.stream()
                .flatMap(trial -> trial.plan().stream())
                .mapToLong(Plan::unplacedParts)
                .min()
                .orElse(0);
        return trials.stream()
                .filter(trial -> trial.plan != null && trial.plan.unplacedParts() == leastUnplaced)
                .toList();
    }

    /** As the commands print it. */
    public String name() {
        return name.key();
    }

    public String title() {
        return name.title();
    }

    public Job job() {
        return job;
    }

    public Optional<Plan> plan() {
        return Optional.ofNullable(plan);
    }

    /** Whether it has had its turn, or is having it. */
    public boolean hasSearched() {
        return state == State.SEARCHING || state == State.SEARCHED;
    }

    List<Mark> progress() {
        return progress;
    }

    State state() {
        return state;
    }

    String whyNoPlan() {
        return whyNoPlan;
    }

    boolean isOfATradeOff() {
        return tradeOff;
    }

    ComparedFigure.Reading reading(ComparedFigure measure) {
        return readings.computeIfAbsent(measure, absent -> measure.of(requireNonNull(plan)));
    }

    /** For the commands: by id, with a star on the best of each column. A plan that leaves out more parts than another has none. */
    public static Comparison compare(List<MethodTrial> trials) {
        Job latest = trials.isEmpty() ? Job.EMPTY : trials.get(trials.size() - 1).job;
        List<MethodTrial> rivals = rivalsAmong(trials);
        List<ComparedFigure> measures = Stream.of(ComparedFigure.values())
                .filter(measure -> trials.stream().anyMatch(trial -> trial.has(measure)))
                .toList();
        return new Comparison(
                Captions.joined(Captions.title(latest), Captions.kerf(latest)),
                Comparison.Advice.NONE,
                tr("* marks the best"),
                measures.stream().map(measure -> measure.heading(latest.goal())).toList(),
                trials.stream()
                        .map(trial -> new Comparison.Entrant(
                                trial.name(),
                                trial.name(),
                                trial.remark(),
                                trial.plan,
                                trial.figures(measures, rivals),
                                false,
                                false))
                        .toList(),
                TradeOff.chartOf(trials, MethodTrial::name));
    }

    boolean has(ComparedFigure measure) {
        return measure.appliesTo(job) || (tradeOff && measure == ComparedFigure.SAW_TIME);
    }

    private String remark() {
        return plan == null || plan.unplaced().isEmpty()
                ? whyNoPlan
                : tr("Not in this plan: {0}", counted(plan.unplacedParts(), "{0} part", "{0} parts"));
    }

    private List<Comparison.Figure> figures(List<ComparedFigure> measures, List<MethodTrial> rivals) {
        return plan == null
                ? List.of()
                : measures.stream()
                        .map(measure -> new Comparison.Figure(
                                reading(measure).text(), isBest(measure, rivals), Comparison.Difference.NONE))
                        .toList();
    }

    /** Opening more stock always leaves more offcuts, so those are a merit only among the cheapest plans, and only if there are any. */
    private boolean isBest(ComparedFigure measure, List<MethodTrial> rivals) {
        boolean offcuts = measure == ComparedFigure.OFFCUT_AREA;
        List<MethodTrial> compared = offcuts
                ? rivals.stream()
                        .filter(rival -> rival.isBest(
                                job.rules().pricesTime() ? ComparedFigure.TOTAL_COST : ComparedFigure.COST, rivals))
                        .toList()
                : rivals;
        return compared.contains(this)
                && !(offcuts && reading(measure).rank() == 0)
                && compared.stream().allMatch(rival -> reading(measure).isAsGoodAs(rival.reading(measure)));
    }
}
