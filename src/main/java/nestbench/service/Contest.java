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
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.model.Summary;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Runs several searches for one job. They take turns, each with every core and the whole time limit, so that the share is fair
 * and their times can be compared. One that refuses the job, or fails, does not stop the others.
 */
public final class Contest {
    /** @param searched the job as the method is to see it; it may price the saw's time otherwise */
    record Entry(String name, Solver method, Job searched) {}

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
                .map(method -> new Entry(method.id() + nameSuffix, method, job))
                .toList();
        return new Contest(job, () -> entries, options, false);
    }

    /** It ends with only the plans that no other beats on both material and time. */
    public static Contest ofTradeOff(Job job, SolveOptions options) {
        return new Contest(job, () -> TradeOff.entriesFor(job), options, true);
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
        List<Entry> entries = entrants.get();
        List<Trial> trials = new CopyOnWriteArrayList<>(entries.stream()
                .map(entry -> idle(entry, refusalOf(entry).orElse(tr("Waiting for its turn"))))
                .toList());
        for (int turn = 0; turn < entries.size(); turn++) {
            int index = turn;
            Consumer<Trial> report = trial -> {
                trials.set(index, trial);
                listener.accept(List.copyOf(trials));
            };
            report.accept(
                    refusalOf(entries.get(turn)).isPresent() ? trials.get(turn) : runOne(entries.get(turn), report));
        }
        return tradeOff ? TradeOff.frontOf(trials) : List.copyOf(trials);
    }

    private Trial runOne(Entry entry, Consumer<Trial> report) {
        AtomicReference<Trial> trial = new AtomicReference<>(idle(entry, tr("Stopped before its turn")));
        try {
            Optimization optimization = new Optimization(entry.searched(), entry.method(), options);
            running = optimization;
            if (stopped) {
                return requireNonNull(trial.get());
            }
            Plan plan = optimization.run(
                    better -> report.accept(trial.updateAndGet(before -> before.with(forTheJob(better), true))));
            return requireNonNull(trial.get()).with(forTheJob(plan), false);
        } catch (RuntimeException e) {
            return idle(entry, tr("Failed: {0}", e instanceof BadInputException ? e.getMessage() : e));
        }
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
