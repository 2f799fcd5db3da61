package nestbench.solver.stripga;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.model.job.Job;
import nestbench.solver.Solver;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.Refusal;
import nestbench.solver.rules.Refusals;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** The whole method: strips, their order on new sheets, and then the remnants. */
public final class StripGaSolver implements Solver {
    /** The paper has one size of sheet. With several, each of the cheapest few gets a turn at taking the order first. */
    private static final int MOST_LEADING_SIZES = 4;

    @Override
    public String id() {
        return "strip-ga";
    }

    @Override
    public String purpose() {
        return tr("For a shear and a rack of remnants: a poorly used last sheet moves onto them.");
    }

    @Override
    public Optional<Refusal> refusal(Job job) {
        return Refusals.ofAllButOrdersOfRectangles(job).or(() -> Refusals.ofMachineRules(job, stages -> false));
    }

    @Override
    public Solution start(Problem problem) {
        List<Integer> sizes = sheetsCheapestFirst(problem);
        Solution plan = plan(problem, sizes, problem.remnantsFirst(), null);
        // Filling the remnants first can use up the only stock that takes some part.
        Solution other = problem.remnantsFirst() && !plan.placesEverything() ? plan(problem, sizes, false, null) : plan;
        return other.isBetterThan(plan) ? other : plan;
    }

    @Override
    public void improve(Search search) {
        Problem problem = search.problem();
        AreaBound.of(problem).ifPresent(search.incumbent()::prove);
        List<Integer> sizes = sheetsCheapestFirst(problem);
        int leads = Math.min(MOST_LEADING_SIZES, sizes.size());
        for (int lead = 0; lead < leads && !search.termination().isOver(); lead++) {
            Search turn = search.within(search.termination().portion(1.0 / (leads - lead)));
            search.incumbent().offer(plan(problem, movedToFront(sizes, lead), problem.remnantsFirst(), turn));
        }
    }

    private static List<Integer> movedToFront(List<Integer> sizes, int rank) {
        List<Integer> moved = new ArrayList<>(sizes);
        Collections.rotate(moved.subList(0, rank + 1), 1);
        return moved;
    }

    /** Each size of sheet in turn takes what those before it have left. */
    private static Solution plan(Problem problem, List<Integer> sizes, boolean remnantsFirst, @Nullable Search search) {
        Solution plan = remnantsFirst ? RemnantRule.fillEach(Solution.empty(problem)) : Solution.empty(problem);
        for (int supply : sizes) {
            if (!plan.placesEverything()) {
                plan = plan.plus(
                        fullest(
                                new StripSheets(problem, supply).all(plan.wanted(), search),
                                problem.supply(supply).quantity()),
                        1);
            }
        }
        return plan.placesEverything() ? RemnantRule.apply(plan) : RemnantRule.whenSheetsRunOut(plan);
    }

    /** When a size runs out, its fullest sheets are cut, and the other parts go on to the next. */
    private static Solution fullest(Solution sheets, int onHand) {
        Map<Pattern, Integer> kept = new LinkedHashMap<>();
        int left = onHand;
        for (Map.Entry<Pattern, Integer> entry : sheets.counts().entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> -each.getKey().fill()))
                .toList()) {
            if (left > 0) {
                kept.put(entry.getKey(), Math.min(left, entry.getValue()));
                left -= entry.getValue();
            }
        }
        return new Solution(sheets.problem(), kept);
    }

    private static List<Integer> sheetsCheapestFirst(Problem problem) {
        return problem.suppliesInOrder(
                supply -> !problem.supply(supply).isRemnant(), Comparator.comparingDouble(Supply::costPerArea));
    }
}
