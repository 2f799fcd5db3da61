package nestbench.solver.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.solver.solution.Pattern;

/**
 * Orders patterns so that few stacks of parts stand unfinished at once: the minimisation of open stacks. A stack is open from
 * the first pattern that holds its demand to the last. The order is built greedily, from several first patterns if there is time.
 */
final class CuttingOrder {
    /** Bounds the work on a plan, which Stop waits for, to some milliseconds. */
    private static final long MOST_COMPARISONS = 4_000_000;

    private static final int FEW_MATERIALS = 4;

    /** How much a pattern's share in finishing the stacks that are open counts, beside each stack that it opens. */
    private static final double[] WEIGHTS_OF_FINISHING = {1, 2, 0.6};

    private final List<Pattern> patterns;
    private final List<List<Integer>> holders = new ArrayList<>();

    private record Sequence(List<Pattern> patterns, int mostOpen, long openInAll) {}

    private CuttingOrder(List<Pattern> patterns, int demands) {
        this.patterns = patterns;
        IntStream.range(0, demands).forEach(demand -> holders.add(new ArrayList<>()));
        for (int index = 0; index < patterns.size(); index++) {
            for (int kind = 0; kind < patterns.get(index).kinds(); kind++) {
                holders.get(patterns.get(index).demand(kind)).add(index);
            }
        }
    }

    /**
     * Where stacks do not decide, the patterns keep the order that they come in.
     *
     * @param materials how many the plan has, since a day's hundred must share the time that a few would get
     */
    static List<Pattern> of(List<Pattern> patterns, int demands, int materials) {
        CuttingOrder order = new CuttingOrder(patterns, demands);
        long work = patterns.size() * (long) patterns.size()
                + order.holders.stream()
                        .mapToLong(all -> (long) all.size() * all.size())
                        .sum();
        if (patterns.size() < 3 || work > 100 * MOST_COMPARISONS) {
            return patterns;
        }
        int ways = WEIGHTS_OF_FINISHING.length;
        long comparisons = MOST_COMPARISONS * FEW_MATERIALS / Math.max(FEW_MATERIALS, materials);
        int tries = (int) Math.max(1, Math.min((long) ways * patterns.size(), comparisons / work));
        return IntStream.range(0, tries)
                .mapToObj(each -> order.greedy(
                        (int) ((long) each / ways * ways * patterns.size() / tries), WEIGHTS_OF_FINISHING[each % ways]))
                .min(Comparator.comparingInt(Sequence::mostOpen).thenComparingLong(Sequence::openInAll))
                .orElseThrow()
                .patterns();
    }

    /** Each next pattern opens the fewest stacks, less its share in finishing each open one. */
    private Sequence greedy(int first, double weight) {
        int[] left = holders.stream().mapToInt(List::size).toArray();
        double[] penalty = new double[patterns.size()];
        holders.stream().filter(all -> all.size() > 1).forEach(all -> all.forEach(index -> penalty[index]++));
        List<Pattern> sequence = new ArrayList<>();
        int open = 0;
        int mostOpen = 0;
        long openInAll = 0;
        for (int next = first; sequence.size() < patterns.size(); next = leastOf(penalty)) {
            Pattern pattern = patterns.get(next);
            sequence.add(pattern);
            penalty[next] = Double.POSITIVE_INFINITY;
            int finished = 0;
            for (int kind = 0; kind < pattern.kinds(); kind++) {
                int demand = pattern.demand(kind);
                boolean opens = left[demand] == holders.get(demand).size();
                double before = opens ? 1 : -weight / left[demand];
                double after = -weight / Math.max(1, --left[demand]);
                holders.get(demand).forEach(index -> penalty[index] += after - before);
                open += opens ? 1 : 0;
                finished += left[demand] == 0 ? 1 : 0;
            }
            mostOpen = Math.max(mostOpen, open);
            openInAll += open;
            open -= finished;
        }
        return new Sequence(sequence, mostOpen, openInAll);
    }

    private static int leastOf(double[] values) {
        int least = 0;
        for (int index = 1; index < values.length; index++) {
            least = values[index] < values[least] - 1e-9 ? index : least;
        }
        return least;
    }
}
