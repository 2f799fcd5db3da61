package nestbench.solver.recreate;

import nestbench.solver.search.Dice;

/** Pulls a few nodes out of a few sheets. */
final class Ruin {
    private static final int MOST_NODES = 4;
    private static final int USUAL_MOST_PARTS = 8;
    private static final double CHANCE_OF_ANY_SIZE = 0.05;
    private static final double CHANCE_OF_SAME_SHEET = 0.3;
    private static final double CHANCE_OF_POORER_SHEET = 0.5;
    private static final double CHANCE_OF_STOCK_SWAP = 0.2;

    private final Bench bench;
    private final Dice dice;
    private final boolean hasChoiceOfStock;

    Ruin(Bench bench, Dice dice, boolean hasChoiceOfStock) {
        this.bench = bench;
        this.dice = dice;
        this.hasChoiceOfStock = hasChoiceOfStock;
    }

    void strike() {
        if (bench.sheetCount == 0) {
            return;
        }
        int index = chooseSheet();
        for (int nodes = 1 + dice.below(MOST_NODES); nodes > 0; nodes--) {
            if (!bench.sheets[index].isEmpty()) {
                bench.remove(index, chooseNode(bench.sheets[index].tree));
                if (hasChoiceOfStock && dice.chance(CHANCE_OF_STOCK_SWAP)) {
                    bench.trySwappingStock(index);
                }
            }
            if (!dice.chance(CHANCE_OF_SAME_SHEET)) {
                index = chooseSheet();
            }
        }
    }

    private int chooseSheet() {
        int one = dice.below(bench.sheetCount);
        int other = dice.below(bench.sheetCount);
        if (bench.sheets[one].isEmpty() || bench.sheets[other].isEmpty()) {
            return bench.sheets[one].isEmpty() ? other : one;
        }
        return bench.sheets[other].freeArea() > bench.sheets[one].freeArea() && dice.chance(CHANCE_OF_POORER_SHEET)
                ? other
                : one;
    }

    /** Large nodes are seldom rebuilt as well as they were, so most of them are passed over. */
    private int chooseNode(SlicingTree tree) {
        int node = tree.randomNode(dice);
        while (tree.parts > USUAL_MOST_PARTS
                && tree.partsIn(node) > USUAL_MOST_PARTS
                && !dice.chance(CHANCE_OF_ANY_SIZE)) {
            node = tree.randomNode(dice);
        }
        return node;
    }
}
