package nestbench.solver.auto;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import nestbench.model.Goal;
import nestbench.model.Job;
import nestbench.solver.Problem;
import nestbench.solver.Search;
import nestbench.solver.Solution;
import nestbench.solver.Solver;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.pattern.OrderCutting;
import nestbench.solver.pattern.SheetFill;
import nestbench.solver.recreate.Aim;

/** A greedy start, then ruin and recreate on all cores, for each thing that makes a plan better in its order of weight. */
public final class AutoSolver implements Solver {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String purpose() {
        return "The least material, under any rules. Start here.";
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
        AreaBound.of(search.problem()).ifPresent(search.incumbent()::prove);
        if (search.problem().goal() == Goal.FILL) {
            new SheetFill(
                            AnyLayout.of(search.problem()),
                            search.within(search.allowance().portion(0.7)))
                    .run();
        } else if (search.problem().hasCircles()) {
            new OrderCutting(
                            AnyLayout.of(search.problem()),
                            search.within(search.allowance().portion(0.7)))
                    .run();
        }
        SplittableRandom random = new SplittableRandom(search.seed());
        List<Aim> aims = List.of(Aim.values());
        for (int phase = 0; phase < aims.size(); phase++) {
            Aim aim = aims.get(phase);
            if (Phase.isWorthwhile(aim, search.incumbent())) {
                double weightLeft = aims.subList(phase, aims.size()).stream()
                        .filter(later -> Phase.isWorthwhile(later, search.incumbent()))
                        .mapToDouble(AutoSolver::weight)
                        .sum();
                new Phase(aim, search.within(search.allowance().portion(weight(aim) / weightLeft))).run(random);
            }
        }
    }

    /** How the time is shared between the aims that apply. */
    private static double weight(Aim aim) {
        return switch (aim) {
            case MORE -> 40;
            case MORE_ON_REMNANTS -> 10;
            case CHEAPER -> 20;
            case LESS_REMNANT -> 6;
            case GATHER_WASTE -> 1;
        };
    }
}
