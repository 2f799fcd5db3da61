package nestbench.solver.recreate;

import nestbench.solver.search.FastRandom;

/** The parts that are on no sheet, as a count for each piece, with an order in which to try them. */
final class UnplacedPool {
    private final int[] copies;
    private final int[] order;
    private final double[] keys;
    private int kinds;

    UnplacedPool(int pieces) {
        copies = new int[pieces];
        order = new int[pieces];
        keys = new double[pieces];
    }

    int kinds() {
        return kinds;
    }

    int piece(int rank) {
        return order[rank];
    }

    int copies(int piece) {
        return copies[piece];
    }

    void add(int piece, int count) {
        if (copies[piece] == 0) {
            order[kinds++] = piece;
        }
        copies[piece] += count;
    }

    /** The piece keeps its rank, even with no copies left, until {@link #compact}. */
    void take(int piece, int count) {
        copies[piece] -= count;
    }

    void compact() {
        int kept = 0;
        for (int rank = 0; rank < kinds; rank++) {
            if (copies[order[rank]] > 0) {
                order[kept++] = order[rank];
            }
        }
        kinds = kept;
    }

    double total(double[] each) {
        double total = 0;
        for (int rank = 0; rank < kinds; rank++) {
            total += copies[order[rank]] * each[order[rank]];
        }
        return total;
    }

    /** Highest priority first, after each has been scaled by a random factor between 1 and {@code 1 + noise}. */
    void shuffleBy(double[] priority, double noise, FastRandom random) {
        for (int rank = 0; rank < kinds; rank++) {
            keys[order[rank]] = priority[order[rank]] * (1 + noise * random.fraction());
        }
        // Shell sort: the pool is usually tiny, and the library cannot sort by a key without allocating.
        for (int gap = kinds / 8 + 1; gap > 0; gap = gap == 2 ? 1 : gap / 3) {
            for (int rank = gap; rank < kinds; rank++) {
                int piece = order[rank];
                int place = rank;
                for (; place >= gap && keys[order[place - gap]] < keys[piece]; place -= gap) {
                    order[place] = order[place - gap];
                }
                order[place] = piece;
            }
        }
    }

    void copyFrom(UnplacedPool other) {
        for (int rank = 0; rank < kinds; rank++) {
            copies[order[rank]] = 0;
        }
        kinds = other.kinds;
        for (int rank = 0; rank < kinds; rank++) {
            order[rank] = other.order[rank];
            copies[order[rank]] = other.copies[order[rank]];
        }
    }
}
