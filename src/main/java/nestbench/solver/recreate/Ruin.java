package nestbench.solver.recreate;

import nestbench.solver.search.FastRandom;

/** Pulls a few nodes out of a few sheets. */
final class Ruin {
    private static final int MOST_NODES = 4;
    private static final int USUAL_MOST_PARTS = 8;
    private static final double CHANCE_OF_ANY_SIZE = 0.05;
    private static final double CHANCE_OF_SAME_SHEET = 0.3;
    private static final double CHANCE_OF_POORER_SHEET = 0.5;
    private static final double CHANCE_OF_STOCK_SWAP = 0.2;
    private static final double CHANCE_OF_RELATED = 0.15;
    private static final int MOST_RELATED = 3;

    private final WorkingSolution working;
    private final FastRandom random;
    private final boolean hasChoiceOfStock;
    private final boolean removesRelated;

    Ruin(WorkingSolution working, FastRandom random, boolean hasChoiceOfStock, boolean removesRelated) {
        this.removesRelated = removesRelated;
        this.working = working;
        this.random = random;
        this.hasChoiceOfStock = hasChoiceOfStock;
    }

    void apply() {
        if (working.layoutCount == 0) {
            return;
        }
        int index = chooseLayout();
        for (int nodes = 1 + random.below(MOST_NODES); nodes > 0; nodes--) {
            if (!working.layouts[index].isEmpty()) {
                int node = chooseNode(working.layouts[index].tree);
                int piece = working.layouts[index].tree.firstPieceIn(node);
                working.remove(index, node);
                if (removesRelated && random.chance(CHANCE_OF_RELATED)) {
                    removeElsewhere(piece);
                }
                if (hasChoiceOfStock && random.chance(CHANCE_OF_STOCK_SWAP)) {
                    working.trySwappingStock(index);
                }
            }
            if (!random.chance(CHANCE_OF_SAME_SHEET)) {
                index = chooseLayout();
            }
        }
    }

    /** Takes a few more parts of a piece from wherever they lie, so that they can be put back together, or into a larger book. */
    private void removeElsewhere(int piece) {
        int toRemove = 1 + random.below(MOST_RELATED);
        int start = random.below(working.layoutCount);
        for (int offset = 0; offset < working.layoutCount && toRemove > 0; offset++) {
            int index = (start + offset) % working.layoutCount;
            int node = working.layouts[index].isEmpty() ? SlicingTree.NONE : working.layouts[index].tree.nodeOf(piece);
            if (node != SlicingTree.NONE) {
                working.remove(index, node);
                toRemove--;
            }
        }
    }

    private int chooseLayout() {
        int one = random.below(working.layoutCount);
        int other = random.below(working.layoutCount);
        if (working.layouts[one].isEmpty() || working.layouts[other].isEmpty()) {
            return working.layouts[one].isEmpty() ? other : one;
        }
        return working.layouts[other].freeArea() > working.layouts[one].freeArea()
                        && random.chance(CHANCE_OF_POORER_SHEET)
                ? other
                : one;
    }

    /** Large nodes are seldom rebuilt as well as they were, so most of them are passed over. */
    private int chooseNode(SlicingTree tree) {
        int node = tree.randomNode(random);
        while (tree.parts > USUAL_MOST_PARTS
                && tree.partsIn(node) > USUAL_MOST_PARTS
                && !random.chance(CHANCE_OF_ANY_SIZE)) {
            node = tree.randomNode(random);
        }
        return node;
    }
}
