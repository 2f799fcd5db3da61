package nestbench.service.solve;

import static nestbench.words.Words.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;

/** One solve, which any thread may stop. Every plan that leaves it has passed the checker. */
public final class Optimization {
    /** Laying out and checking a plan takes time from the search, so reports are spaced out. */
    private static final long LEAST_MILLIS_BETWEEN_REPORTS = 100;

    private final Pins pins;
    private final Solver solver;
    private final SolveOptions options;
    private final AtomicBoolean improved = new AtomicBoolean();
    private volatile boolean stopped;

    /** The layouts of the last report. Checking only those that are new lets Stop answer at once on a large plan. */
    private volatile Set<Layout> sound = Set.of();

    /** Throws {@link BadInputException} if there is nothing to plan, or the method cannot take the job. */
    public Optimization(Job job, Solver solver, SolveOptions options) {
        this(job, List.of(), solver, options);
    }

    /** The same, keeping some layouts as they are and planning only the rest. */
    public Optimization(Job job, List<Layout> pinned, Solver solver, SolveOptions options) {
        requireSomethingToPlan(job);
        solver.refusal(job).ifPresent(reason -> {
            throw new BadInputException(tr("{0} cannot take this job: {1}.", solver.id(), reason.forCommands()));
        });
        pins = new Pins(job, List.copyOf(pinned));
        this.solver = solver;
        this.options = options;
    }

    public static void requireSomethingToPlan(Job job) {
        if (job.items().isEmpty()) {
            throw new BadInputException(tr("The job has no items; add the parts to cut."));
        }
        if (job.goal() == Goal.FILL ? job.sheets().isEmpty() : job.stock().isEmpty()) {
            throw new BadInputException(tr("The job has no sheets; add a sheet size to cut from."));
        }
    }

    /** Makes {@link #run} return soon, with the best plan so far. */
    public void stop() {
        stopped = true;
    }

    public Plan run() {
        return checked(newSolve().finish());
    }

    /** As {@link #run()}, and meanwhile gives the listener the first plan and each better one, on another thread. */
    public Plan run(Consumer<Plan> listener) {
        SolveSteps solve = newSolve();
        CompletableFuture<Plan> result = new CompletableFuture<>();
        listener.accept(toReport(solve));
        Thread reporter = new Thread(() -> report(solve, listener, result), "nestbench-report");
        reporter.setDaemon(true);
        reporter.start();
        try {
            result.complete(checked(solve.finish()));
        } finally {
            // Waits out a report that is being delivered, so that none arrives after the result.
            synchronized (result) {
                result.cancel(false);
            }
        }
        return result.join();
    }

    private void report(SolveSteps solve, Consumer<Plan> listener, CompletableFuture<Plan> result) {
        long pause = LEAST_MILLIS_BETWEEN_REPORTS;
        try {
            while (!result.isDone()) {
                Thread.sleep(pause);
                if (improved.getAndSet(false) && !result.isDone()) {
                    long began = System.nanoTime();
                    Plan plan = toReport(solve);
                    synchronized (result) {
                        if (!result.isDone()) {
                            listener.accept(plan);
                        }
                    }
                    pause = Math.max(
                            LEAST_MILLIS_BETWEEN_REPORTS,
                            10 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began));
                }
            }
        } catch (InterruptedException | RuntimeException e) {
            result.completeExceptionally(e);
            stop();
        }
    }

    private SolveSteps newSolve() {
        WarmUp.end();
        return new SolveSteps(pins.rest(), solver, options, () -> stopped, () -> improved.set(true));
    }

    private Plan toReport(SolveSteps solve) {
        Plan plan = checked(solve.bestSoFar());
        sound = new HashSet<>(plan.layouts());
        return plan;
    }

    private Plan checked(Plan ofTheRest) {
        Plan plan = pins.addTo(ofTheRest);
        PlanChecker.firstViolation(plan, sound).ifPresent(violation -> {
            throw new IllegalStateException(
                    plan.algorithm() + " made a plan that cannot be cut, so it was withheld: " + violation);
        });
        return plan;
    }
}
