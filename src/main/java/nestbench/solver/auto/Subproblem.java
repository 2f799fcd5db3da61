package nestbench.solver.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Aim;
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

    private static final int SHEETS_TO_NEATEN = 5;
    private static final int LONGEST_RUN_TO_BREAK = 3;
    private static final int MOST_OTHER_DEMANDS = 300;
    private static final int MOST_OTHER_SUPPLIES = 24;

    /** Null if the solution has no sheets on which the aim could gain anything. */
    static @Nullable Subproblem choose(Solution solution, Aim aim, SplittableRandom random) {
        Problem problem = solution.problem();
        IntPredicate inPlay = supply -> switch (aim) {
            case MORE_ON_REMNANTS -> problem.supply(supply).isRemnant();
            case CHEAPER, GATHER_WASTE, NEATEN ->
                !problem.remnantsFirst()
                        || !problem.supply(supply).isRemnant()
                        || solution.score()
                                        .gainOnRemnants()
                                        .compareTo(solution.score().gain())
                                == 0;
            case MORE, LESS_REMNANT -> true;
        };
        List<Pattern> inReach = solution.counts().keySet().stream()
                .filter(pattern -> inPlay.test(pattern.supply()) && pattern.parts() <= MOST_PARTS)
                .toList();
        List<Pattern> candidates = aim.keepsStock() ? forTieBreaks(solution, inReach, aim) : inReach;
        Pattern target = candidates.stream()
                .filter(pattern -> offersGain(problem.supply(pattern.supply()), aim))
                .min(Comparator.comparingDouble(Pattern::fill))
                .orElse(null);
        if (target == null && aim != Aim.MORE_ON_REMNANTS) {
            return null;
        }
        // Neatness is won a few sheets at a time, and each worker's gains add up.
        boolean whole = aim != Aim.NEATEN && fitInOneAttempt(solution, candidates);
        Map<Pattern, Integer> chosen = new LinkedHashMap<>();
        if (whole) {
            candidates.forEach(pattern -> chosen.put(pattern, solution.counts().get(pattern)));
        } else if (target != null) {
            chosen.put(aim == Aim.NEATEN ? candidates.get(random.nextInt(candidates.size())) : target, 1);
            addRandomSheets(solution, candidates, chosen, aim == Aim.NEATEN ? SHEETS_TO_NEATEN : MOST_SHEETS, random);
        }
        int[] spare = solution.spare();
        Arrays.setAll(spare, supply -> inPlay.test(supply) ? spare[supply] : 0);
        keepRandomFew(spare, MOST_OTHER_SUPPLIES, random);
        int[] alsoWanted = otherParts(solution, aim, inPlay, random);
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

    /** The unplaced parts, if the aim is to place more, and those that the remnants may take off the new sheets. */
    private static int[] otherParts(Solution solution, Aim aim, IntPredicate inPlay, SplittableRandom random) {
        int[] alsoWanted = aim.isPartial()
                ? solution.wanted()
                : new int[solution.problem().demands().size()];
        if (aim == Aim.MORE_ON_REMNANTS) {
            solution.counts()
                    .forEach((pattern, count) ->
                            pattern.addYield(alsoWanted, inPlay.test(pattern.supply()) ? 0 : count));
        }
        keepRandomFew(alsoWanted, MOST_OTHER_DEMANDS, random);
        Arrays.setAll(alsoWanted, demand -> Math.min(alsoWanted[demand], MOST_PARTS));
        return alsoWanted;
    }

    /** Long runs of one layout are worth more to a shop than what breaking them up could gain, and so is the best offcut. */
    private static List<Pattern> forTieBreaks(Solution solution, List<Pattern> candidates, Aim aim) {
        Pattern poorest = candidates.stream()
                .min(Comparator.comparingDouble(Pattern::fill))
                .orElse(null);
        List<Pattern> loose = candidates.stream()
                .filter(pattern -> solution.counts().getOrDefault(pattern, 0) <= LONGEST_RUN_TO_BREAK)
                .toList();
        return aim == Aim.NEATEN && loose.size() > 1
                ? loose.stream().filter(pattern -> !pattern.equals(poorest)).toList()
                : loose;
    }

    private static boolean offersGain(Supply supply, Aim aim) {
        return switch (aim) {
            case CHEAPER -> supply.cost().signum() > 0;
            case LESS_REMNANT -> supply.isRemnant();
            default -> true;
        };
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

    RuinAndRecreate attempt(Aim aim, long seed) {
        return new RuinAndRecreate(sheets, alsoWanted, spare, aim, seed);
    }
}
