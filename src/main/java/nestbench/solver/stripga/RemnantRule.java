package nestbench.solver.stripga;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.model.job.Stock;
import nestbench.model.plan.PlanRemark;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import nestbench.words.LocalNumbers;
import nestbench.words.Words;

/** The flow of figure 1: a last sheet that is poorly used goes back in the rack, if remnants can take its parts. */
final class RemnantRule {
    /** Remnants with enough area are tried from the smallest up, but only so many. */
    private static final int MOST_TRIED_ALONE = 40;

    private RemnantRule() {}

    static Solution apply(Solution plan) {
        Problem problem = plan.problem();
        Pattern last = plan.counts().keySet().stream()
                .filter(pattern -> !problem.supply(pattern.supply()).isRemnant())
                .min(Comparator.comparingDouble(pattern -> utilisation(problem, pattern)))
                .orElse(null);
        if (last == null
                || !plan.placesEverything()
                || last.gain().compareTo(problem.stripGa().remnantThreshold().multiply(areaOf(problem, last))) > 0) {
            return plan;
        }
        Solution without = plan.plus(Solution.of(problem, List.of(last)), -1);
        Solution moved = onRemnants(without);
        if (!moved.placesEverything() || !moved.isBetterThan(plan)) {
            return plan;
        }

        Stock sheet = problem.supply(last.supply()).stock();
        BigDecimal saved = plan.score().cost().subtract(moved.score().cost());
        PlanRemark note = sheet.cost() == null ? PlanRemark.LAST_SHEET_SAVED : PlanRemark.LAST_SHEET_AND_COST_SAVED;
        return moved.withNote(Words.inEnglish(() -> note.with(
                LocalNumbers.percent(utilisation(problem, last)),
                remnantsIn(moved.plus(without, -1)),
                sheet.size().label(),
                LocalNumbers.amount(saved))));
    }

    static Solution whenSheetsRunOut(Solution partial) {
        Solution moved = onRemnants(partial);
        return moved.parts() == partial.parts()
                ? partial
                : moved.withNote(PlanRemark.NO_SHEET_BOUGHT.with(
                        moved.parts() - partial.parts(), remnantsIn(moved.plus(partial, -1))));
    }

    private static String remnantsIn(Solution sheets) {
        List<String> ids = sheets.counts().keySet().stream()
                .map(pattern ->
                        sheets.problem().supply(pattern.supply()).stock().id())
                .distinct()
                .toList();
        return ids.size() == 1 ? PlanRemark.REMNANT.with(ids.get(0)) : PlanRemark.REMNANTS.with(String.join(", ", ids));
    }

    /** Puts what is left on the smallest remnant that will do, and failing that on several, largest first. */
    private static Solution onRemnants(Solution partial) {
        Problem problem = partial.problem();
        int[] wanted = partial.wanted();
        long parts = problem.partCount() - partial.parts();
        double area = IntStream.range(0, wanted.length)
                .mapToDouble(demand -> wanted[demand] * problem.demand(demand).area())
                .sum();
        return smallestFirst(partial).stream()
                .filter(supply -> problem.supply(supply).area() >= area)
                .limit(MOST_TRIED_ALONE)
                .map(supply -> new StripSheets(problem, supply).one(wanted))
                .filter(pattern -> pattern != null && pattern.parts() == parts)
                .findFirst()
                .map(pattern -> partial.plus(Solution.of(problem, List.of(pattern)), 1))
                .orElseGet(() -> fillEach(partial));
    }

    /** Fills remnant after remnant, largest first, while any part is left. */
    static Solution fillEach(Solution partial) {
        Problem problem = partial.problem();
        int[] wanted = partial.wanted();
        int[] spare = partial.spare();
        long partsLeft = problem.partCount() - partial.parts();
        Map<Pattern, Integer> counts = new LinkedHashMap<>(partial.counts());
        List<Integer> remnants = smallestFirst(partial);
        for (int rank = remnants.size() - 1; rank >= 0 && partsLeft > 0; rank--) {
            int supply = remnants.get(rank);
            while (spare[supply] > 0) {
                Pattern pattern = new StripSheets(problem, supply).one(wanted);
                if (pattern == null) {
                    break;
                }
                int times = Math.min(spare[supply], pattern.timesWithin(wanted));
                counts.merge(pattern, times, Integer::sum);
                pattern.addYield(wanted, -times);
                spare[supply] -= times;
                partsLeft -= (long) times * pattern.parts();
            }
        }
        return new Solution(problem, counts);
    }

    private static List<Integer> smallestFirst(Solution partial) {
        Problem problem = partial.problem();
        int[] spare = partial.spare();
        return problem.suppliesInOrder(
                supply -> spare[supply] > 0 && problem.supply(supply).isRemnant(),
                Comparator.comparingDouble(Supply::area));
    }

    private static double utilisation(Problem problem, Pattern pattern) {
        return pattern.gain().doubleValue() / areaOf(problem, pattern).doubleValue();
    }

    private static BigDecimal areaOf(Problem problem, Pattern pattern) {
        return problem.supply(pattern.supply()).stock().size().area();
    }
}
