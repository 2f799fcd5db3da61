package nestbench.solver.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The sizes along one axis at which a table's value can change. Tables have a cell for each of these, not for every integer. */
public final class Raster {
    private final int[] sizes;

    /** For every length up to the limit, the index of the greatest size that is no longer. */
    private final int[] indexOf;

    private Raster(BitSet points, int limit) {
        sizes = new int[points.cardinality()];
        for (int index = 1; index < sizes.length; index++) {
            sizes[index] = points.nextSetBit(sizes[index - 1] + 1);
        }
        indexOf = new int[limit + 1];
        for (int index = 0; index < sizes.length; index++) {
            Arrays.fill(indexOf, sizes[index], index + 1 < sizes.length ? sizes[index + 1] : limit + 1, index);
        }
    }

    /** Every sum of the given lengths, up to the limit. */
    public static Raster normal(int[] lengths, int limit) {
        return new Raster(sums(lengths, limit), limit);
    }

    /**
     * Scheithauer's reduced set: only those sums that are the most that fits in what another sum leaves of the limit.
     *
     * @param allUpTo sums up to here are all kept, for recurrences that cut a piece to a part's own size
     */
    static Raster reduced(int[] lengths, int limit, int allUpTo) {
        BitSet sums = sums(lengths, limit);
        BitSet points = sums.get(0, Math.min(allUpTo, limit) + 1);
        for (int sum = 0; sum >= 0; sum = sums.nextSetBit(sum + 1)) {
            points.set(sums.previousSetBit(limit - sum));
        }
        points.set(0);
        return new Raster(points, limit);
    }

    private static BitSet sums(int[] lengths, int limit) {
        long[] words = new long[limit / 64 + 1];
        words[0] = 1;
        for (int length : IntStream.of(lengths).sorted().toArray()) {
            // A length that is itself a sum of shorter ones adds nothing.
            if (length <= limit && (words[length / 64] >>> length & 1) == 0) {
                for (int copies = length; copies <= limit; copies *= 2) {
                    addToEach(words, copies);
                }
            }
        }
        return BitSet.valueOf(words).get(0, limit + 1);
    }

    /** Adds to a set of sums each of them plus a length, 64 at a time. */
    private static void addToEach(long[] words, int length) {
        int wholeWords = length / 64;
        int bits = length % 64;
        for (int word = words.length - 1; word >= wholeWords; word--) {
            long carried = bits == 0 || word == wholeWords ? 0 : words[word - wholeWords - 1] >>> (64 - bits);
            words[word] |= words[word - wholeWords] << bits | carried;
        }
    }

    public int count() {
        return sizes.length;
    }

    public int last() {
        return sizes.length - 1;
    }

    public int size(int index) {
        return sizes[index];
    }

    /** The index of the greatest size within a length. */
    public int within(int length) {
        return indexOf[length];
    }

    /** The index of the least size that holds a length; {@link #count} if there is none. */
    public int holding(int length) {
        return length == 0 ? 0 : indexOf[length - 1] + 1;
    }

    /** The index of what is left when a length is taken off the size at an index. */
    public int rest(int index, int taken) {
        return indexOf[sizes[index] - taken];
    }
}
