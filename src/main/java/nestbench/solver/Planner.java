package nestbench.solver;

import java.math.BigDecimal;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanIds;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import nestbench.solver.assembly.PlanAssembly;
import nestbench.solver.assembly.UnplacedParts;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Reduction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Termination;
import nestbench.solver.sets.SetBlocks;
import nestbench.solver.sets.SetSearch;
import org.jspecify.annotations.Nullable;

/** One solve of one job by one method. Any thread may ask for the best plan so far. */
public final class Planner {

    private final long began = System.nanoTime();
    private final Job job;
    private final Solver solver;
    private final SolveOptions options;
    private final Termination wholeJob;

    private final List<Incumbent> materials;
    private final SetBlocks blocks;
    private final PlanAssembly assembly;
    private @Nullable String planId;

    /** For the materials that have matched sets. */
    private final Map<String, SetSearch> sets = new HashMap<>();

    /**
     * Makes the first complete plan. The job may hold only matches that {@link SetBlocks} has rules for.
     *
     * @param onBetterPlan called on a searching thread, so it must be quick
     */
    public Planner(Job job, Solver solver, SolveOptions options, BooleanSupplier stopped, Runnable onBetterPlan) {
        this.job = job;
        this.solver = solver;
        this.options = options;

        wholeJob = options.budget() instanceof Budget.Time time
                ? Termination.afterTime(time.limit(), stopped)
                : Termination.afterSteps(((Budget.Steps) options.budget()).limit(), stopped);
        blocks = new SetBlocks(job);
        assembly = new PlanAssembly(blocks.job());
        materials = Reduction.of(blocks.job()).stream()
                .map(this::underRulesForSets)
                .map(problem -> new Incumbent(solver.start(problem), better -> onBetterPlan.run()))
                .toList();
    }

    private Problem underRulesForSets(Problem problem) {
        String material = problem.material();
        if (!blocks.hasSetsOf(material)) {
            return problem;
        }
        Job apart = job.withItems(job.items().stream()
                .filter(item -> item.material().equals(material))
                .toList());
        SetSearch search =
                new SetSearch(blocks, problem, Reduction.of(apart).stream().findFirst());
        sets.put(material, search);
        return search.problem();
    }

    /** Searches until the budget is spent. */
    public void search() {
        new Schedule(materials.stream().map(this::scheduled).toList(), options, wholeJob).run();
    }

    private Schedule.Material scheduled(Incumbent material) {
        Problem problem = material.best().problem();
        SetSearch ofSets = sets.get(problem.material());
        if (ofSets != null) {
            return new Schedule.Material(material, search -> ofSets.improve(search, solver::improve), null);
        }
        return new Schedule.Material(
                material,
                solver::improve,
                solver instanceof StockSaver saver && saver.savesStockApart(problem) ? saver : null);
    }

    /** The best plan so far, not yet checked. */
    public Plan plan() {
        List<Layout> withBlocks =
                assembly.layouts(materials.stream().map(Incumbent::best).toList());
        List<Unplaced> unplaced = blocks.ofTheParts(UnplacedParts.of(blocks.job(), withBlocks));
        List<Layout> layouts = blocks.divided(withBlocks);
        double seconds = (System.nanoTime() - began) / 1e9;
        Summary summary = Summary.of(job, layouts, unplaced.isEmpty() ? bound() : null, seconds, notes());
        return new Plan(planId(), solver.id(), options.seed(), job, layouts, unplaced, summary);
    }

    /** Drawn late, since a secure generator takes a fortieth of a second to start. */
    private synchronized String planId() {
        if (planId == null) {
            planId = PlanIds.drawn(new SecureRandom());
        }
        return planId;
    }

    private @Nullable BigDecimal bound() {
        BigDecimal sum = BigDecimal.ZERO;
        for (Incumbent material : materials) {
            SetSearch ofSets = sets.get(material.best().problem().material());
            BigDecimal bound =
                    ofSets == null ? material.boundInAll() : ofSets.bound().orElse(null);
            if (bound == null) {
                return null;
            }
            sum = sum.add(bound);
        }
        return sum;
    }

    private List<String> notes() {
        return materials.stream()
                .flatMap(material -> {
                    String name = material.best().problem().material();
                    return material.notes().stream()
                            .map(note -> materials.size() > 1 && !name.isEmpty() ? name + ": " + note : note);
                })
                .toList();
    }
}
