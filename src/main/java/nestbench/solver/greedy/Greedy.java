package nestbench.solver.greedy;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Goal;
import nestbench.model.plan.Zone;
import nestbench.model.rules.FirstCut;
import nestbench.solver.greedy.StripFiller.Trial;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import nestbench.solver.solution.TidyTree;
import org.jspecify.annotations.Nullable;

/**
 * Plans sheet by sheet, largest part first, and repeats each pattern as often as the order allows. It leaves a part out
 * only when no spare stock takes it.
 */
public final class Greedy {
    /** With a rack of remnants to choose from, only so many are tried for each sheet. */
    private static final int MOST_TRIALS = 12;

    private static final Comparator<Demand> LARGEST_FIRST = Comparator.comparingDouble(demand -> -demand.area());

    /** Compared as floats, so that rounding cannot break a tie between equally rich parts; size does. */
    private static final Comparator<Demand> RICHEST_FIRST = Comparator.<Demand>comparingDouble(
                    demand -> (float) (-demand.gain().doubleValue() / demand.area()))
            .thenComparing(LARGEST_FIRST);

    private static final Comparator<Supply> CHEAPEST_THEN_SMALLEST =
            Comparator.comparingDouble(Supply::costPerArea).thenComparingDouble(Supply::area);

    /** The kind of layout to make, and the roles, if any, of the strips and of all of them together. */
    private record Style(StageLimit stages, Zone.@Nullable Role stripRole, Zone.@Nullable Role wholeRole) {}

    private final Problem problem;
    private final Style style;
    private final int[] wanted;
    private final int[] spare;
    private final Map<Pattern, Integer> counts;
    private final StripFiller filler;

    private Greedy(Solution partial, Style style, Comparator<Demand> preference) {
        problem = partial.problem();
        this.style = style;
        wanted = partial.wanted();
        spare = partial.spare();
        counts = new LinkedHashMap<>(partial.counts());
        filler = new StripFiller(problem, wanted, preference);
    }

    public static Solution solve(Problem problem) {
        return complete(Solution.empty(problem));
    }

    /** Adds what the partial solution lacks, on the stock that it leaves spare. */
    public static Solution complete(Solution partial) {
        return complete(partial, new Style(partial.problem().stages(), null, null));
    }

    /** The same, with layouts of two stages: plain strips of parts, which may be given a role. */
    public static Solution completeInStrips(Solution partial, Zone.@Nullable Role role) {
        return complete(partial, new Style(partial.problem().stages().atMost(2), role, null));
    }

    /** The same, for circles: a sheet is one section of strips, which run as given. */
    public static Solution completeInSections(Solution partial, FirstCut strips) {
        return complete(partial, new Style(new StageLimit(1, strips), Zone.Role.STRIP, Zone.Role.SECTION));
    }

    private static Solution complete(Solution partial, Style style) {
        Problem problem = partial.problem();
        if (partial.placesEverything()) {
            return partial;
        }
        Solution plain = new Greedy(partial, style, LARGEST_FIRST).placeTheRest();
        Solution other = plain;
        if (problem.goal() == Goal.FILL) {
            other = new Greedy(partial, style, RICHEST_FIRST).placeTheRest();
        } else if (problem.remnantsFirst()) {
            other = new Greedy(partial, style, LARGEST_FIRST).fillRemnants().placeTheRest();
        } else if (plain.score().remnantArea().compareTo(partial.score().remnantArea()) > 0) {
            // Remnants are for where they lower the cost, which a plan without them shows.
            Solution onSheets =
                    new Greedy(partial, style, LARGEST_FIRST).withoutRemnants().placeTheRest();
            other = onSheets.placesEverything() ? onSheets : plain;
        }
        return other.isBetterThan(plain) ? other : plain;
    }

    private Greedy withoutRemnants() {
        Arrays.setAll(spare, supply -> problem.supply(supply).isRemnant() ? 0 : spare[supply]);
        return this;
    }

    private Greedy fillRemnants() {
        for (int supply = 0; supply < spare.length; supply++) {
            while (problem.supply(supply).isRemnant() && spare[supply] > 0) {
                Trial trial = filler.bestTrial(supply, style.stages());
                if (trial == null) {
                    break;
                }
                cut(trial);
            }
        }
        return this;
    }

    private Solution placeTheRest() {
        int[] cheapestFirst = problem.suppliesInOrder(supply -> spare[supply] > 0, CHEAPEST_THEN_SMALLEST).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        for (int next = filler.index().first();
                next != FirstFitIndex.NONE;
                next = filler.index().first()) {
            Demand demand = problem.demand(next);
            int[] takers = Arrays.stream(cheapestFirst)
                    .filter(supply -> spare[supply] > 0 && demand.fits(problem.supply(supply)))
                    .toArray();
            if (takers.length == 0) {
                filler.index().setWanted(next, false);
            } else {
                cut(bestBuy(takers));
            }
        }
        return new Solution(problem, counts);
    }

    private Trial bestBuy(int[] takers) {
        int trials = Math.min(takers.length, MOST_TRIALS);
        Comparator<Trial> thrift = Comparator.<Trial>comparingDouble(
                        trial -> problem.supply(trial.supply()).cost().doubleValue() / trial.gain())
                .thenComparingDouble(trial -> problem.supply(trial.supply()).area() / trial.gain());
        // Spaced by squares: mostly the cheapest and smallest, and a few from the rest.
        return IntStream.range(0, trials)
                .map(trial -> takers[trial + (takers.length - trials) * trial * trial / (trials * trials)])
                .mapToObj(supply -> requireNonNull(filler.bestTrial(supply, style.stages())))
                .min(thrift)
                .orElseThrow();
    }

    private void cut(Trial trial) {
        Pattern pattern =
                new Pattern(problem, trial.supply(), withRoles(TidyTree.of(problem, trial.tree()), trial.firstCut()));
        int times = Math.min(spare[trial.supply()], pattern.timesWithin(wanted));
        filler.cut(pattern, times);
        spare[trial.supply()] -= times;
        counts.merge(pattern, times, Integer::sum);
    }

    private CutTree withRoles(CutTree tree, Axis firstCut) {
        Zone.Role role = style.stripRole();
        if (role == null) {
            return tree;
        }
        List<CutTree> strips =
                tree instanceof CutTree.Split split && split.axis() == firstCut ? split.children() : List.of(tree);
        return new CutTree.Split(
                firstCut, strips.stream().map(strip -> strip.as(role)).toList(), style.wholeRole());
    }
}
