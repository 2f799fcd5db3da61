package nestbench.service.compare;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.solver.rules.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches for one job. They take turns, each with every core and the whole time limit, so that the share is fair
 * and their times can be compared. One that refuses the job, or fails, does not stop the others.
 */
public final class ComparisonRun {
    /** @param searched the job as the method is to see it; it may price the saw's time otherwise */
    record Entry(MethodTrial.Name name, Solver method, Job searched) {}

    private interface Turn {
        MethodTrial take(Entry entry, MethodTrial before, Consumer<MethodTrial> report);
    }

    private final Job job;
    private final Supplier<List<Entry>> entrants;
    private final SolveOptions options;
    private final boolean tradeOff;
    private volatile @Nullable Optimization running;
    private volatile boolean stopped;

    private ComparisonRun(Job job, Supplier<List<Entry>> entrants, SolveOptions options, boolean tradeOff) {
        Optimization.requireSomethingToPlan(job);
        this.job = job;
        this.entrants = entrants;
        this.options = options;
        this.tradeOff = tradeOff;
    }

    /** The suffix tells these trials from those of an earlier comparison. */
    public static ComparisonRun ofMethods(Job job, List<Solver> methods, SolveOptions options, String nameSuffix) {
        List<Entry> entries = methods.stream()
                .map(method -> new Entry(
                        new MethodTrial.Name(method.id() + nameSuffix, Methods.titleOf(method.id()) + nameSuffix),
                        method,
                        job))
                .toList();
        return new ComparisonRun(job, () -> entries, options, false);
    }

    /** It ends with only the plans that no other beats on both material and time. */
    public static ComparisonRun ofTradeOff(Job job, SolveOptions options) {
        return new ComparisonRun(job, () -> TradeOff.entriesFor(job), options, true);
    }

    /** Only an order of rectangles is timed at the saw. */
    public static boolean canTradeOff(Job job) {
        return Refusals.ofAllButOrdersOfRectangles(job).isEmpty();
    }

    /** Ends the search in hand. Entries that have not had their turn get none. */
    public void stop() {
        stopped = true;
        Optimization optimization = running;
        if (optimization != null) {
            optimization.stop();
        }
    }

    /** Returns the trials, and gives the listener all of them whenever one changes. */
    public List<MethodTrial> run(Consumer<List<MethodTrial>> listener) {
        return run(List.of(), listener);
    }

    /** The same, with the {@link #firstPlans} standing in for the entries that have yet to have their turn. */
    public List<MethodTrial> run(List<MethodTrial> firstPlans, Consumer<List<MethodTrial>> listener) {
        List<MethodTrial> trials = inTurn(firstPlans, listener, this::search);
        return tradeOff ? TradeOff.frontOf(trials) : trials;
    }

    /** What each entry gives without searching. Those that are among the known trials are not made again. */
    public List<MethodTrial> firstPlans(List<MethodTrial> known, Consumer<List<MethodTrial>> listener) {
        return inTurn(known, listener, (entry, before, report) -> {
            if (stopped || before.plan().isPresent()) {
                return before;
            }
            Optimization optimization = new Optimization(entry.searched(), entry.method(), options);
            optimization.stop();
            return before.with(forTheJob(optimization.run()), MethodTrial.State.FIRST_PLAN);
        });
    }

    private List<MethodTrial> inTurn(List<MethodTrial> known, Consumer<List<MethodTrial>> listener, Turn turn) {
        List<Entry> entries = entrants.get();
        List<MethodTrial> trials = new CopyOnWriteArrayList<>(
                entries.stream().map(entry -> beforeItsTurn(entry, known)).toList());
        listener.accept(List.copyOf(trials));
        for (int place = 0; place < entries.size(); place++) {
            int index = place;
            Entry entry = entries.get(index);
            Consumer<MethodTrial> report = trial -> {
                trials.set(index, trial);
                listener.accept(List.copyOf(trials));
            };
            try {
                if (refusalOf(entry).isEmpty()) {
                    report.accept(turn.take(entry, trials.get(index), report));
                }
            } catch (RuntimeException e) {
                report.accept(idle(entry, tr("Failed: {0}", e instanceof BadInputException ? e.getMessage() : e)));
            }
        }
        return List.copyOf(trials);
    }

    private MethodTrial beforeItsTurn(Entry entry, List<MethodTrial> known) {
        return known.stream()
                .filter(trial -> trial.state() == MethodTrial.State.FIRST_PLAN
                        && trial.name().equals(entry.name().key())
                        && trial.job().equals(job))
                .findFirst()
                .orElseGet(() -> idle(entry, refusalOf(entry).orElse(tr("Waiting for its turn"))));
    }

    private MethodTrial search(Entry entry, MethodTrial before, Consumer<MethodTrial> report) {
        Optimization optimization = new Optimization(entry.searched(), entry.method(), options);
        running = optimization;
        if (stopped) {
            return before.plan().isPresent() ? before : idle(entry, tr("Stopped before its turn"));
        }
        AtomicReference<MethodTrial> trial = new AtomicReference<>(before);
        Plan plan = optimization.run(better ->
                report.accept(trial.updateAndGet(sofar -> sofar.with(forTheJob(better), MethodTrial.State.SEARCHING))));
        return requireNonNull(trial.get()).with(forTheJob(plan), MethodTrial.State.SEARCHED);
    }

    /** A bound that was proved at another price of time does not hold for the job itself. */
    private Plan forTheJob(Plan plan) {
        return !tradeOff
                ? plan
                : new Plan(
                        plan.id(),
                        plan.algorithm(),
                        plan.seed(),
                        job,
                        plan.layouts(),
                        plan.unplaced(),
                        Summary.of(
                                job,
                                plan.layouts(),
                                null,
                                plan.summary().seconds(),
                                plan.summary().notes()));
    }

    private Optional<String> refusalOf(Entry entry) {
        return entry.method().refusal(job).map(reason -> tr("Cannot take this job: {0}.", reason.forCommands()));
    }

    private MethodTrial idle(Entry entry, String why) {
        return MethodTrial.withoutPlan(entry.name(), job, why, tradeOff);
    }
}
