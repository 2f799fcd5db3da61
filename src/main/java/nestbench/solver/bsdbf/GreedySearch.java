package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.solver.bsdbf.SheetSearch.Found;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import nestbench.solver.solution.TidyTree;

/** Algorithm 3: sheet after sheet, each with no waste if that can be found, and otherwise by bisecting the waste allowance. */
final class GreedySearch {

    private static final double HIGHEST_WASTE_RATE = 0.5;

    /** Pairs grow with the square of the sizes, so a very large order is grouped from an even sample of those left. */
    private static final int MOST_DEMANDS = 300;

    private static final int MOST_SUPPLIES_TRIED = 6;
    private static final int MOST_QUEUES_KEPT = 4 * MOST_SUPPLIES_TRIED;

    /** Groups are made afresh once less than this share of the demands is left, since by then many of them are spent. */
    private static final double SHARE_LEFT_TO_REGROUP = 0.8;

    private final Problem problem;
    private final int granularity;
    private final Sweep sweep;
    private final Runnable heartbeat;
    private final int[] wanted;
    private final int[] spare;
    private final Map<Pattern, Integer> counts;
    private final List<Integer> largestFirst;
    private final Map<Integer, GroupQueue> queues = new HashMap<>();
    private int demandsWhenGrouped;

    /**
     * Prepares to complete a solution.
     *
     * @param partial the sheets that are settled already
     * @param heartbeat run often; it may throw to end the search
     */
    GreedySearch(Solution partial, boolean useRemnants, int granularity, Sweep sweep, Runnable heartbeat) {
        problem = partial.problem();
        this.granularity = granularity;
        this.sweep = sweep;
        this.heartbeat = heartbeat;
        wanted = partial.wanted();
        spare = partial.spare();
        Arrays.setAll(spare, supply -> useRemnants || !problem.supply(supply).isRemnant() ? spare[supply] : 0);
        counts = new LinkedHashMap<>(partial.counts());
        largestFirst = IntStream.range(0, wanted.length)
                .filter(demand -> wanted[demand] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        demand -> -problem.demand(demand).area()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Single parts on any stock, and the first layout for each sheet. It is too quick to need stopping. */
    static GreedySearch withoutBacktracking(Solution partial) {
        return new GreedySearch(partial, true, 1, Sweep.NO_SEARCH, () -> {});
    }

    Solution run() {
        List<Integer> supplies = problem.suppliesInOrder(
                supply -> true,
                Comparator.comparingDouble(Supply::costPerArea).thenComparingDouble(supply -> -supply.area()));
        while (!largestFirst.isEmpty()) {
            heartbeat.run();
            Demand largest = problem.demand(largestFirst.get(0));
            List<Integer> left =
                    supplies.stream().filter(supply -> spare[supply] > 0).toList();
            List<Integer> takers = left.stream()
                    .filter(supply -> largest.fits(problem.supply(supply)))
                    .toList();
            if (takers.isEmpty()) {
                largestFirst.remove(0);
            } else {
                // Stock that alone takes the largest part must not be spent on others.
                cutBestOf(takers, takers.size() < left.size());
            }
        }
        return new Solution(problem, counts);
    }

    /** Offers each remnant whatever fits it, before any sheet is chosen for the largest part. */
    GreedySearch fillRemnants() {
        for (int supply = 0; supply < spare.length; supply++) {
            Supply remnant = problem.supply(supply);
            while (remnant.isRemnant()
                    && spare[supply] > 0
                    && largestFirst.stream()
                            .anyMatch(demand -> problem.demand(demand).fits(remnant))) {
                heartbeat.run();
                cutBestOf(List.of(supply), false);
            }
        }
        return this;
    }

    private void cutBestOf(List<Integer> supplies, boolean mustHoldLargest) {
        Pattern pattern = supplies.stream()
                .limit(MOST_SUPPLIES_TRIED)
                .map(supply -> TidyTree.pattern(
                        problem,
                        supply,
                        bestLayout(search(supply, mustHoldLargest)).tree()))
                .min(Comparator.<Pattern>comparingDouble(each -> costOf(problem.supply(each.supply()))
                                / each.gain().doubleValue())
                        .thenComparingDouble(each -> -each.fill()))
                .orElseThrow();
        int times = Math.min(spare[pattern.supply()], pattern.timesWithin(wanted));
        counts.merge(pattern, times, Integer::sum);
        pattern.addYield(wanted, -times);
        spare[pattern.supply()] -= times;
        largestFirst.removeIf(demand -> wanted[demand] == 0);
    }

    private Found bestLayout(SheetSearch search) {
        if (sweep.equals(Sweep.NO_SEARCH)) {
            return search.atAnyWaste();
        }
        Found best = search.withNoWaste();
        best = best != null ? best : search.within(HIGHEST_WASTE_RATE);
        best = best != null ? best : search.atAnyWaste();
        for (double low = 0, high = best.wasteRate(); high - low >= sweep.precision(); ) {
            double middle = (low + high) / 2;
            Found found = search.within(middle);
            if (found == null) {
                low = middle;
            } else {
                best = found;
                high = found.wasteRate();
            }
        }
        return best;
    }

    private SheetSearch search(int index, boolean mustHoldLargest) {
        Supply supply = problem.supply(index);
        int largest = largestFirst.stream()
                .filter(demand -> problem.demand(demand).fits(supply))
                .findFirst()
                .orElseThrow();
        if (largestFirst.size() < SHARE_LEFT_TO_REGROUP * demandsWhenGrouped || queues.size() > MOST_QUEUES_KEPT) {
            queues.clear();
        }
        GroupQueue queue = queues.get(index);
        if (queue == null || queue.groups().stream().noneMatch(group -> group.parts() == 1 && group.holds(largest))) {
            queue = group(supply);
            queues.put(index, queue);
        }
        List<Group> available = queue.groups().stream()
                .filter(group -> group.isAvailable(wanted) && (!mustHoldLargest || group.holds(largest)))
                .toList();
        return new SheetSearch(
                problem,
                supply,
                queue,
                Fitness.forFreshSheet(available, supply.length(), supply.width()),
                wanted,
                sweep,
                heartbeat);
    }

    private GroupQueue group(Supply supply) {
        demandsWhenGrouped = largestFirst.size();
        List<Integer> fitting = largestFirst.stream()
                .filter(demand -> problem.demand(demand).fits(supply))
                .toList();
        // The largest few in a row, since they are the next to be cut, and then a spread of the others to go with them.
        int stride = 1 + 2 * fitting.size() / MOST_DEMANDS;
        List<Integer> sample = IntStream.range(0, fitting.size())
                .filter(rank -> fitting.size() <= MOST_DEMANDS || rank < MOST_DEMANDS / 2 || rank % stride == 0)
                .mapToObj(fitting::get)
                .toList();
        return new GroupQueue(Grouping.of(problem, sample, wanted, supply, granularity));
    }

    private static double costOf(Supply supply) {
        return supply.cost().doubleValue();
    }
}
