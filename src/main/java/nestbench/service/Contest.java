package nestbench.service;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Runs several methods on one job. They take turns, each with every core and the whole time limit, so that the share is fair
 * and their times can be compared. One that refuses the job, or fails, does not stop the others.
 */
public final class Contest {
    private final Job job;
    private final List<Solver> methods;
    private final SolveOptions options;
    private final String nameSuffix;
    private volatile @Nullable Optimization running;
    private volatile boolean stopped;

    /** The suffix tells these trials from those of an earlier contest. */
    public Contest(Job job, List<Solver> methods, SolveOptions options, String nameSuffix) {
        Optimization.requireSomethingToPlan(job);
        this.job = job;
        this.methods = List.copyOf(methods);
        this.options = options;
        this.nameSuffix = nameSuffix;
    }

    /** Ends the search in hand. Methods that have not had their turn get none. */
    public void stop() {
        stopped = true;
        Optimization optimization = running;
        if (optimization != null) {
            optimization.stop();
        }
    }

    /** Returns a trial for each method, and gives the listener all of them whenever one changes. */
    public List<Trial> run(Consumer<List<Trial>> listener) {
        List<Trial> trials = new CopyOnWriteArrayList<>(methods.stream()
                .map(method -> idle(method, refusalOf(method).orElse(tr("Waiting for its turn"))))
                .toList());
        for (int turn = 0; turn < methods.size(); turn++) {
            int index = turn;
            Consumer<Trial> report = trial -> {
                trials.set(index, trial);
                listener.accept(List.copyOf(trials));
            };
            report.accept(
                    refusalOf(methods.get(turn)).isPresent() ? trials.get(turn) : runOne(methods.get(turn), report));
        }
        return List.copyOf(trials);
    }

    private Trial runOne(Solver method, Consumer<Trial> report) {
        AtomicReference<Trial> trial = new AtomicReference<>(idle(method, tr("Stopped before its turn")));
        try {
            Optimization optimization = new Optimization(job, method, options);
            running = optimization;
            if (stopped) {
                return requireNonNull(trial.get());
            }
            Plan plan =
                    optimization.run(better -> report.accept(trial.updateAndGet(before -> before.with(better, true))));
            return requireNonNull(trial.get()).with(plan, false);
        } catch (RuntimeException e) {
            return idle(method, tr("Failed: {0}", e instanceof BadInputException ? e.getMessage() : e));
        }
    }

    private Optional<String> refusalOf(Solver method) {
        return method.refusal(job).map(reason -> tr("Cannot take this job: {0}.", reason));
    }

    private Trial idle(Solver method, String why) {
        return Trial.withoutPlan(method.id() + nameSuffix, job, why);
    }
}
