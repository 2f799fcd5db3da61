package nestbench.service.compare;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.drawing.comparison.Comparison.Advice;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.solve.PlanRanking;
import org.jspecify.annotations.Nullable;

/** Which plan of a comparison to take, and why. Plans rank as in a search, and then by time at the saw, or by cuts if that is not known. */
final class Recommendation {
    /** A dearer plan is worth a mention if it takes no more than this share of the best one's time. */
    private static final double SHARE_OF_TIME_WORTH_A_MENTION = 0.95;

    private final List<MethodTrial> trials;
    private final @Nullable MethodTrial current;
    private final boolean timed;
    /** The plans for the latest job, the best first. */
    private final List<MethodTrial> ranked;

    /** @param current for the job of the last trial, if there is such a plan; it may be one of the trials */
    Recommendation(List<MethodTrial> trials, @Nullable MethodTrial current) {
        this.trials = trials;
        this.current = current;
        MethodTrial latest = trials.get(trials.size() - 1);
        timed = latest.has(ComparedFigure.SAW_TIME);
        ranked = bestFirst(trials.stream().filter(trial -> trial.job().isSameAs(latest.job())));
    }

    /** The plan to take: the current one, unless another is better. */
    Optional<MethodTrial> choice() {
        return ranked.stream()
                .findFirst()
                .map(best -> current != null && order(best, current) >= 0 ? current : best)
                .or(() -> Optional.ofNullable(current));
    }

    /** Whether nothing speaks for one plan over another. */
    boolean isTie() {
        return current == null && ranked.size() > 1 && order(ranked.get(0), ranked.get(ranked.size() - 1)) == 0;
    }

    /**
     * @param rival another program's plan for the same job
     * @param otherCaveat a sentence to add, or empty text
     */
    Advice advice(Optional<MethodTrial> rival, String otherCaveat) {
        if (ranked.isEmpty()) {
            return Advice.NONE;
        }
        MethodTrial choice = choice().orElseThrow();
        Optional<MethodTrial> other = quickerThan(choice)
                .or(() -> current == null
                        ? ranked.stream()
                                .filter(trial -> order(choice, trial) < 0)
                                .findFirst()
                        : Optional.empty());
        return new Advice(
                sentences(
                        verdict(choice),
                        leftOut(choice),
                        rival.filter(trial -> !trial.equals(current))
                                .map(trial -> against(trial, choice))
                                .orElse(""),
                        other.map(trial -> against(trial, choice)).orElse("")),
                sentences(sinceTheChange(), unfinished(), proof(choice), timing(), otherCaveat));
    }

    private String verdict(MethodTrial choice) {
        if (current != null) {
            String how = new PlanDifference(choice, current).inWords(timed);
            return choice.equals(current)
                    ? tr("Nothing here beats the current plan.")
                    : how.isEmpty()
                            ? tr("{0} narrowly beats the current plan.", choice.title())
                            : tr("{0} beats the current plan: it {1}.", choice.title(), how);
        }
        if (ranked.size() == 1) {
            return choice.isOfATradeOff() && trials.size() == 1
                    ? tr("One plan takes both the least material and the least time that were found.")
                    : tr("Only {0} has a plan, so there is nothing to set it against.", choice.title());
        }
        if (isTie()) {
            return timed
                    ? tr("It is a tie: these plans are as good as each other, and take as long at the saw.")
                    : tr("It is a tie: these plans are as good as each other, and need as many cuts.");
        }
        List<String> best = ranked.stream()
                .filter(trial -> order(choice, trial) == 0)
                .map(MethodTrial::title)
                .toList();
        return best.size() == 1
                ? tr("{0} is the best choice.", choice.title())
                : tr(
                        "A tie for the best: {0}.",
                        best.stream()
                                .reduce((one, other) -> tr("{0}, {1}", one, other))
                                .orElseThrow());
    }

    private String against(MethodTrial other, MethodTrial choice) {
        String how = new PlanDifference(other, choice).inWords(timed);
        if (how.isEmpty()) {
            return "";
        }
        // After a gain on the current plan, the reader must be told that this is measured from another.
        return current == null || choice.equals(current)
                ? tr("{0} {1}.", other.title(), how)
                : tr("Against {0}, {1} {2}.", choice.title(), other.title(), how);
    }

    /** The best of those that place as much and are clearly less work. */
    private Optional<MethodTrial> quickerThan(MethodTrial choice) {
        return ranked.stream()
                .filter(trial -> !trial.equals(current)
                        && trial.reading(ComparedFigure.LEFT_OUT).isAsGoodAs(choice.reading(ComparedFigure.LEFT_OUT)))
                .filter(trial ->
                        work(trial) < work(choice) && work(trial) <= SHARE_OF_TIME_WORTH_A_MENTION * work(choice))
                .findFirst();
    }

    private static String leftOut(MethodTrial choice) {
        long parts = choice.plan().orElseThrow().unplacedParts();
        return parts == 0 ? "" : tr("Even the best plan leaves out {0}.", counted(parts, "{0} part", "{0} parts"));
    }

    private String sinceTheChange() {
        Job job = ranked.get(0).job();
        return trials.stream()
                .filter(trial -> trial.plan().isPresent() && !trial.job().isSameAs(job))
                .reduce((one, later) -> later)
                .filter(last -> last.job().goal() == job.goal())
                .map(last -> bestFirst(
                                trials.stream().filter(trial -> trial.job().isSameAs(last.job())))
                        .get(0))
                .map(before ->
                        new PlanDifference(ranked.get(0), before).inWords(timed && before.has(ComparedFigure.SAW_TIME)))
                .map(how -> how.isEmpty()
                        ? tr("The change to the job makes no difference to the best plan.")
                        : tr("With the change to the job, the best plan {0}.", how))
                .orElse("");
    }

    private String unfinished() {
        if (trials.stream().noneMatch(MethodTrial::hasSearched)) {
            return tr("These are first plans, made without searching; Compare looks for better ones.");
        }
        return trials.stream().allMatch(trial -> trial.state() == MethodTrial.State.SEARCHED)
                ? ""
                : tr("Not every search has finished, so this may change.");
    }

    /** Whichever method proved the bound, it holds for a plan that is as good. */
    private String proof(MethodTrial choice) {
        return Stream.concat(Stream.of(choice), ranked.stream())
                .flatMap(trial -> trial.plan().stream())
                .filter(plan -> plan.summary().optimal()
                        && hasTheSameWorth(plan, choice.plan().orElseThrow()))
                .findFirst()
                .map(plan -> tr("{0}.", WorthCaptions.proof(plan)))
                .orElse("");
    }

    private static boolean hasTheSameWorth(Plan one, Plan other) {
        return other.unplaced().isEmpty()
                && (one.job().goal() == Goal.FILL
                                ? one.summary()
                                        .value()
                                        .compareTo(other.summary().value())
                                : one.summary()
                                        .costInAll()
                                        .compareTo(other.summary().costInAll()))
                        == 0;
    }

    private String timing() {
        Job job = ranked.get(0).job();
        if (job.rules().saw() != null || !ComparisonRun.canTradeOff(job)) {
            return "";
        }
        return timed
                ? tr("The job has no saw times, so these are for a usual saw.")
                : tr("The job has no saw times, so cuts are counted instead.");
    }

    private List<MethodTrial> bestFirst(Stream<MethodTrial> some) {
        return some.filter(trial -> trial.plan().isPresent())
                .sorted(this::order)
                .toList();
    }

    private int order(MethodTrial one, MethodTrial other) {
        Plan first = one.plan().orElseThrow();
        Plan second = other.plan().orElseThrow();
        if (PlanRanking.isBetter(first, second)) {
            return -1;
        }
        return PlanRanking.isBetter(second, first) ? 1 : Double.compare(work(one), work(other));
    }

    private double work(MethodTrial trial) {
        return Math.rint(trial.reading(timed ? ComparedFigure.SAW_TIME : ComparedFigure.CUTS)
                .rank());
    }

    private static String sentences(String... each) {
        return Stream.of(each).filter(sentence -> !sentence.isEmpty()).collect(Collectors.joining(" "));
    }
}
