package nestbench.service;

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
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.solver.rules.Refusals;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches for one job. They take turns, each with every core and the whole time limit, so that the share is fair
 * and their times can be compared. One that refuses the job, or fails, does not stop the others.
 */
public final class Contest {
    /** @param searched the job as the method is to see it; it may price the saw's time otherwise */
    record Entry(Trial.Name name, Solver method, Job searched) {}

    private interface Turn {
        Trial take(Entry entry, Trial before, Consumer<Trial> report);
    }

    private final Job job;
    private final Supplier<List<Entry>> entrants;
    private final SolveOptions options;
    private final boolean tradeOff;
    private volatile @Nullable Optimization running;
    private volatile boolean stopped;

    private Contest(Job job, Supplier<List<Entry>> entrants, SolveOptions options, boolean tradeOff) {
        Optimization.requireSomethingToPlan(job);
        this.job = job;
        this.entrants = entrants;
        this.options = options;
        this.tradeOff = tradeOff;
    }

    /** The suffix tells these trials from those of an earlier contest. */
    public static Contest ofMethods(Job job, List<Solver> methods, SolveOptions options, String nameSuffix) {
        List<Entry> entries = methods.stream()
                .map(method -> new Entry(
                        new Trial.Name(method.id() + nameSuffix, Methods.titleOf(method.id()) + nameSuffix),
                        method,
                        job))
                .toList();
        return new Contest(job, () -> entries, options, false);
    }

    /** It ends with only the plans that no other beats on both material and time. */
    public static Contest ofTradeOff(Job job, SolveOptions options) {
        return new Contest(job, () -> TradeOff.entriesFor(job), options, true);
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
    public List<Trial> run(Consumer<List<Trial>> listener) {
        return run(List.of(), listener);
    }

    /** The same, with the {@link #firstPlans} standing in for the entries that have yet to have their turn. */
    public List<Trial> run(List<Trial> firstPlans, Consumer<List<Trial>> listener) {
        List<Trial> trials = inTurn(firstPlans, listener, this::search);
        return tradeOff ? TradeOff.frontOf(trials) : trials;
    }

    /** What each entry gives without searching. Those that are among the known trials are not made again. */
    public List<Trial> firstPlans(List<Trial> known, Consumer<List<Trial>> listener) {
        return inTurn(known, listener, (entry, before, report) -> {
            if (stopped || before.plan().isPresent()) {
                return before;
            }
            Optimization optimization = new Optimization(entry.searched(), entry.method(), options);
            optimization.stop();
            return before.with(forTheJob(optimization.run()), Trial.State.FIRST_PLAN);
        });
    }

    private List<Trial> inTurn(List<Trial> known, Consumer<List<Trial>> listener, Turn turn) {
        List<Entry> entries = entrants.get();
        List<Trial> trials = new CopyOnWriteArrayList<>(
                entries.stream().map(entry -> beforeItsTurn(entry, known)).toList());
        listener.accept(List.copyOf(trials));
        for (int place = 0; place < entries.size(); place++) {
            int index = place;
            Entry entry = entries.get(index);
            Consumer<Trial> report = trial -> {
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

    private Trial beforeItsTurn(Entry entry, List<Trial> known) {
        return known.stream()
                .filter(trial -> trial.state() == Trial.State.FIRST_PLAN
                        && trial.name().equals(entry.name().key())
                        && trial.job().equals(job))
                .findFirst()
                .orElseGet(() -> idle(entry, refusalOf(entry).orElse(tr("Waiting for its turn"))));
    }

    private Trial search(Entry entry, Trial before, Consumer<Trial> report) {
        Optimization optimization = new Optimization(entry.searched(), entry.method(), options);
        running = optimization;
        if (stopped) {
            return before.plan().isPresent() ? before : idle(entry, tr("Stopped before its turn"));
        }
        AtomicReference<Trial> trial = new AtomicReference<>(before);
        Plan plan = optimization.run(better ->
                report.accept(trial.updateAndGet(sofar -> sofar.with(forTheJob(better), Trial.State.SEARCHING))));
        return requireNonNull(trial.get()).with(forTheJob(plan), Trial.State.SEARCHED);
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

    private Trial idle(Entry entry, String why) {
        return Trial.withoutPlan(entry.name(), job, why, tradeOff);
    }
}
