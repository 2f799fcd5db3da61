package nestbench.solver.auto;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.solver.Solver;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.bound.DualFeasibleBound;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.pattern.SheetFill;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.Aim;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;

/**
 * A greedy start, and then a phase for each thing that makes a plan better, in its order of weight. Ruin and recreate does
 * most of the work; {@link Specialists} join it where they suit the order.
 */
public final class AutoSolver implements Solver {
    private static final double SHARE_FOR_TABLES_IN_A_FILL = 0.6;

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String purpose() {
        return tr("The least material, under any rules. Start here.");
    }

    @Override
    public Optional<String> refusal(Job job) {
        return Optional.empty();
    }

    @Override
    public Solution start(Problem problem) {
        return Greedy.solve(problem);
    }

    @Override
    public void improve(Search search) {
        Problem problem = search.problem();
        Incumbent incumbent = search.incumbent();
        AreaBound.of(problem).ifPresent(incumbent::prove);
        if (!incumbent.isProved() && !search.termination().isOver()) {
            DualFeasibleBound.of(problem).ifPresent(incumbent::prove);
        }
        if (problem.goal() == Goal.FILL) {
            long grid = new SheetFill(
                            AnyLayout.of(problem),
                            search.within(search.termination().portion(SHARE_FOR_TABLES_IN_A_FILL)))
                    .run();
            if (grid == 0 && problem.hasCircles() && problem.demands().size() == 1) {
                // Moving whole strips of one diameter about cannot beat their exact table.
                return;
            }
        }
        SplittableRandom random = new SplittableRandom(search.seed());
        List<Aim> aims = List.of(Aim.values());
        for (int phase = 0; phase < aims.size() && !search.termination().isOver(); phase++) {
            Aim aim = aims.get(phase);
            if (Phase.isWorthwhile(aim, incumbent)) {
                double weightLeft = aims.subList(phase, aims.size()).stream()
                        .filter(later -> Phase.isWorthwhile(later, incumbent))
                        .mapToDouble(AutoSolver::weight)
                        .sum();
                new Phase(aim, search.within(search.termination().portion(weight(aim) / weightLeft))).run(random);
            }
        }
    }

    /** How the time is shared between the aims that apply. */
    private static double weight(Aim aim) {
        return switch (aim) {
            case MORE -> 40;
            case MORE_ON_REMNANTS -> 10;
            case CHEAPER -> 24;
            case LESS_REMNANT -> 6;
            case GATHER_WASTE, NEATEN -> 1;
        };
    }
}
