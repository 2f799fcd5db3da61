package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** Algorithm 4: unpacks some of a plan's sheets, and packs their parts again at group sizes 1 and 2. */
final class PostProcess {
    private static final double LEAST_GAIN = 0.005;

    private PostProcess() {}

    /** The repacker completes a partial solution at a given group size. */
    static Solution run(Solution start, BiFunction<Solution, Integer, Solution> repack) {
        Solution best = start;
        while (wastesASheet(best)) {
            Solution kept = sheetsToKeep(best);
            Solution before = best;
            for (int granularity = 1; granularity <= 2 && before.sheets() - kept.sheets() > 1; granularity++) {
                Solution repacked = repack.apply(kept, granularity);
                best = repacked.isBetterThan(best) ? repacked : best;
            }
            if (utilisation(best) - utilisation(before) < LEAST_GAIN) {
                break;
            }
        }
        return best;
    }

    /**
     * With big items, only full sheets that hold one are locked (step 3). Without, the best third of the good sheets and the
     * worst third of the poor ones are unpacked (step 4).
     */
    static Solution sheetsToKeep(Solution plan) {
        Problem problem = plan.problem();
        List<Pattern> fullestFirst = plan.counts().entrySet().stream()
                .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream())
                .sorted(Comparator.comparingDouble(pattern -> -pattern.fill()))
                .toList();
        Set<Pattern> withBigItem = plan.counts().keySet().stream()
                .filter(pattern -> holdsBigItem(problem, pattern))
                .collect(Collectors.toSet());
        if (!withBigItem.isEmpty()) {
            return Solution.of(
                    problem,
                    fullestFirst.stream()
                            .filter(pattern -> pattern.fill() == 1 && withBigItem.contains(pattern))
                            .toList());
        }
        double overall = utilisation(plan);
        int good = (int) fullestFirst.stream()
                .filter(pattern -> pattern.fill() > overall)
                .count();
        return Solution.of(
                problem, fullestFirst.subList(third(good), fullestFirst.size() - third(fullestFirst.size() - good)));
    }

    private static int third(int sheets) {
        return (sheets + 2) / 3;
    }

    private static boolean holdsBigItem(Problem problem, Pattern pattern) {
        Supply sheet = problem.supply(pattern.supply());
        List<Size> sizes = new ArrayList<>();
        pattern.tree().forEachBlank(blank -> sizes.add(problem.sizeOf(blank)));
        return sizes.stream().anyMatch(size -> 2 * size.length() > sheet.length() && 2 * size.width() > sheet.width());
    }

    /** Step 1: with less waste than that, no sheet can be saved. */
    private static boolean wastesASheet(Solution plan) {
        double smallest = plan.counts().keySet().stream()
                .mapToDouble(pattern -> plan.problem().supply(pattern.supply()).area())
                .min()
                .orElse(1);
        return area(plan, pattern -> 1 - pattern.fill()) >= smallest * (1 - 1e-9);
    }

    private static double utilisation(Solution plan) {
        return area(plan, Pattern::fill) / area(plan, pattern -> 1);
    }

    private static double area(Solution plan, ToDoubleFunction<Pattern> share) {
        return plan.counts().entrySet().stream()
                .mapToDouble(entry -> entry.getValue()
                        * share.applyAsDouble(entry.getKey())
                        * plan.problem().supply(entry.getKey().supply()).area())
                .sum();
    }
}
