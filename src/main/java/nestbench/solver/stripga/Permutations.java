package nestbench.solver.stripga;

import java.util.SplittableRandom;

/** The genetic operators of section 2.4. Each gives a permutation again. */
final class Permutations {
    private Permutations() {}

    static int[] shuffled(int size, SplittableRandom random) {
        int[] order = new int[size];
        for (int index = 0; index < size; index++) {
            int other = random.nextInt(index + 1);
            order[index] = order[other];
            order[other] = index;
        }
        return order;
    }

    /** Partially matched crossover: the child has the donor's genes from one point up to another, and otherwise follows the parent. */
    static int[] partiallyMatched(int[] parent, int[] donor, int from, int to) {
        int[] child = parent.clone();
        int[] placeOf = new int[child.length];
        for (int place = 0; place < child.length; place++) {
            placeOf[child[place]] = place;
        }
        for (int place = from; place < to; place++) {
            int displaced = child[place];
            int vacated = placeOf[donor[place]];
            child[vacated] = displaced;
            placeOf[displaced] = vacated;
            child[place] = donor[place];
            placeOf[donor[place]] = place;
        }
        return child;
    }

    /** Inversion mutation: the genes from one point up to another, in reverse. */
    static int[] inverted(int[] parent, int from, int to) {
        int[] child = parent.clone();
        for (int place = from; place < to; place++) {
            child[place] = parent[from + to - 1 - place];
        }
        return child;
    }
}
