package nestbench.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import nestbench.solver.objective.Objective;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.RuinAndRecreate;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The part of a solution that one attempt works on: all of a small one, or the poorest sheet of a large one with a random
 * few others.
 *
 * @param alsoWanted for each demand, the parts not on these sheets that the attempt may place
 * @param spare for each supply, the further stock that it may use
 */
record Subproblem(Solution origin, Solution sheets, int[] alsoWanted, int[] spare, boolean isWholePlan) {
    private static final int MOST_SHEETS_IN_A_WHOLE_PLAN = 100;
    private static final int MOST_SHEETS = 30;

    /** Keeps a step short enough for Stop to answer. Sheets with more parts than this are left as they were built. */
    private static final int MOST_PARTS = 2_000;

    private static final int PATTERNS_TO_WORK_SHEET_BY_SHEET = 16;

    private static final int MOST_OTHER_DEMANDS = 300;
    private static final int MOST_OTHER_SUPPLIES = 24;

    /**
     * Null if the solution has no sheets on which the objective could gain anything.
     *
     * @param busy the patterns that other workers have in hand
     */
    static @Nullable Subproblem choose(
            Solution solution, Objective objective, Set<Pattern> busy, SplittableRandom random) {
        Problem problem = solution.problem();
        IntPredicate inPlay = supply -> objective.mayChange(solution, problem.supply(supply));
        List<Pattern> candidates = objective.candidates(
                solution,
                solution.counts().keySet().stream()
                        .filter(pattern -> inPlay.test(pattern.supply()) && pattern.parts() <= MOST_PARTS)
                        .toList());
        Pattern poorest = candidates.stream()
                .filter(pattern -> objective.gainsOn(problem.supply(pattern.supply())))
                .min(Comparator.comparingDouble(Pattern::fill))
                .orElse(null);
        if (poorest == null && !objective.takesFromOtherSheets()) {
            return null;
        }

        boolean whole = !objective.isWonSheetBySheet() && fitInOneAttempt(solution, candidates);
        Map<Pattern, Integer> chosen = new LinkedHashMap<>();
        if (whole) {
            candidates.forEach(pattern -> chosen.put(pattern, solution.counts().get(pattern)));
        } else if (objective.isWonSheetBySheet()) {
            randomFew(candidates, busy, random)
                    .forEach(pattern -> chosen.put(pattern, solution.counts().get(pattern)));
        } else if (poorest != null) {
            chosen.put(poorest, 1);
            addRandomSheets(solution, candidates, chosen, MOST_SHEETS, random);
        }
        int[] spare = solution.spare();
        Arrays.setAll(spare, supply -> inPlay.test(supply) ? spare[supply] : 0);
        keepRandomFew(spare, MOST_OTHER_SUPPLIES, random);
        int[] alsoWanted = otherParts(solution, objective, inPlay, random);
        return new Subproblem(solution, new Solution(problem, chosen), alsoWanted, spare, whole);
    }

    private static boolean fitInOneAttempt(Solution solution, List<Pattern> patterns) {
        long sheets = 0;
        long parts = 0;
        for (Pattern pattern : patterns) {
            long count = solution.counts().getOrDefault(pattern, 0);
            sheets += count;
            parts += count * pattern.parts();
        }
        return sheets <= MOST_SHEETS_IN_A_WHOLE_PLAN && parts <= MOST_PARTS;
    }

    /** The unplaced parts, if the objective is to place more, and those that the remnants may take off the new sheets. */
    private static int[] otherParts(
            Solution solution, Objective objective, IntPredicate inPlay, SplittableRandom random) {
        int[] alsoWanted = objective.target().mayLeavePartsOut()
                ? solution.wanted()
                : new int[solution.problem().demands().size()];
        if (objective.takesFromOtherSheets()) {
            solution.counts()
                    .forEach((pattern, count) ->
                            pattern.addYield(alsoWanted, inPlay.test(pattern.supply()) ? 0 : count));
        }
        keepRandomFew(alsoWanted, MOST_OTHER_DEMANDS, random);
        Arrays.setAll(alsoWanted, demand -> Math.min(alsoWanted[demand], MOST_PARTS));
        return alsoWanted;
    }

    /** A small plan is taken whole, even if another worker has it too. */
    private static List<Pattern> randomFew(List<Pattern> candidates, Set<Pattern> busy, SplittableRandom random) {
        List<Pattern> free = candidates.stream()
                .filter(pattern -> candidates.size() <= PATTERNS_TO_WORK_SHEET_BY_SHEET || !busy.contains(pattern))
                .collect(Collectors.toCollection(ArrayList::new));
        int most = candidates.size() <= PATTERNS_TO_WORK_SHEET_BY_SHEET
                ? candidates.size()
                : Math.min(PATTERNS_TO_WORK_SHEET_BY_SHEET, candidates.size() / 2);
        List<Pattern> chosen = new ArrayList<>();
        for (int parts = 0; !free.isEmpty() && chosen.size() < most && parts < MOST_PARTS; ) {
            chosen.add(free.remove(random.nextInt(free.size())));
            parts += chosen.get(chosen.size() - 1).parts();
        }
        return chosen;
    }

    /** Each is the poorer of two drawn at random. */
    private static void addRandomSheets(
            Solution solution,
            List<Pattern> candidates,
            Map<Pattern, Integer> chosen,
            int most,
            SplittableRandom random) {
        int sheets = 1;
        int parts = chosen.keySet().iterator().next().parts();
        for (int draw = 0; draw < 4 * most && sheets < most; draw++) {
            Pattern one = candidates.get(random.nextInt(candidates.size()));
            Pattern other = candidates.get(random.nextInt(candidates.size()));
            Pattern poorer = one.fill() < other.fill() ? one : other;
            if (chosen.getOrDefault(poorer, 0) < solution.counts().getOrDefault(poorer, 0)
                    && parts + poorer.parts() <= MOST_PARTS) {
                chosen.merge(poorer, 1, Integer::sum);
                parts += poorer.parts();
                sheets++;
            }
        }
    }

    /** Sets all but a random few of the counts to zero. */
    private static void keepRandomFew(int[] counts, int few, SplittableRandom random) {
        int unseen = (int) Arrays.stream(counts).filter(count -> count > 0).count();
        int toKeep = few;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0 && random.nextInt(unseen--) < toKeep) {
                toKeep--;
            } else {
                counts[i] = 0;
            }
        }
    }

    RuinAndRecreate attempt(Objective objective, long seed) {

        return new RuinAndRecreate(
                sheets.problem(), objective.booksOf(sheets), alsoWanted, spare, objective.target(), seed);
    }
}
