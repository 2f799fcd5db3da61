package nestbench.service.solve;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import nestbench.service.fill.Extras;
import nestbench.service.fill.RoomForExtras;
import nestbench.service.fill.SetSheets;
import nestbench.solver.Budget;
import nestbench.solver.Planner;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.solver.search.Termination;

/** The steps of one run: sheets for the sets that the method cannot plan, the method's search, and the extras. Its plans are not yet checked. */
final class SolveSteps {
    /** Of the time, for a job with extras. */
    private static final double SHARE_FOR_EXTRAS = 0.1;

    /** In place of that, where steps are counted. */
    private static final long SHEETS_PLANNED_FOR_EXTRAS = 40;

    private final long began = System.nanoTime();
    private final Job job;
    private final Solver solver;
    private final Budget budget;
    private final BooleanSupplier stopped;
    private final boolean makesRoom;
    private final List<Unplaced> setsUnplaced;
    private final Pins setSheets;
    private final Planner planner;

    /** Makes the first plan. */
    SolveSteps(Job job, Solver solver, SolveOptions options, BooleanSupplier stopped, Runnable onBetterPlan) {
        this.job = job;
        this.solver = solver;
        this.stopped = stopped;
        budget = options.budget();
        // A paper's method is run for its own layouts, so none of them is planned again.
        makesRoom = solver.equals(Methods.usual()) && RoomForExtras.canBeMadeIn(job);
        SetSheets sets = job.matches().isEmpty() ? null : new SetSheets(job);
        setsUnplaced = sets == null ? List.of() : sets.unplaced();
        setSheets = sets == null ? new Pins(job, List.of()) : new Pins(sets.placeable(), sets.layouts());
        Budget forTheOrder = makesRoom && budget instanceof Budget.Time time
                ? Budget.seconds((1 - SHARE_FOR_EXTRAS) * time.limit().toMillis() / 1000)
                : budget;
        planner = new Planner(
                setSheets.rest(),
                solver,
                new SolveOptions(forTheOrder, options.seed(), options.threads()),
                stopped,
                onBetterPlan);
    }

    /** Any thread may ask. */
    Plan bestSoFar() {
        Plan plan = setSheets.addTo(planner.plan());
        if (!setsUnplaced.isEmpty()) {
            Summary summary = Summary.of(
                    job,
                    plan.layouts(),
                    null,
                    plan.summary().seconds(),
                    plan.summary().notes());
            plan = new Plan(
                    plan.id(),
                    plan.algorithm(),
                    plan.seed(),
                    job,
                    plan.layouts(),
                    Stream.concat(plan.unplaced().stream(), setsUnplaced.stream())
                            .toList(),
                    summary);
        }
        return Extras.addTo(plan);
    }

    /** Searches until the budget is spent. */
    Plan finish() {
        planner.search();
        return makesRoom ? RoomForExtras.make(bestSoFar(), solver, timeForExtras()) : bestSoFar();
    }

    private Termination timeForExtras() {
        return budget instanceof Budget.Time time
                ? Termination.afterTime(time.limit().minusNanos(System.nanoTime() - began), stopped)
                : Termination.afterSteps(SHEETS_PLANNED_FOR_EXTRAS, stopped);
    }
}
