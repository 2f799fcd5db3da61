package nestbench.solver.ordered;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The parts of one search. Each chain gives up its parts in order, so a set of parts is a position in each chain. */
final class Chains {
    /** The demand of each part, chain after chain. */
    final int[] demands;

    final int[] starts;
    final int[] ends;

    /** The sum of these over a plan's parts tells its set of parts from others. */
    final long[] hashKeys;

    Chains(List<int[]> chains) {
        demands = chains.stream().flatMapToInt(Arrays::stream).toArray();
        starts = new int[chains.size()];
        ends = new int[chains.size()];
        for (int chain = 0; chain < chains.size(); chain++) {
            starts[chain] = chain == 0 ? 0 : ends[chain - 1];
            ends[chain] = starts[chain] + chains.get(chain).length;
        }
        hashKeys = new SplittableRandom(0).longs(chains.size()).toArray();
    }

    int count() {
        return starts.length;
    }

    int parts() {
        return demands.length;
    }
}
