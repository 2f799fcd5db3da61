package nestbench.solver.recreate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import nestbench.model.cutting.CutTree;
import nestbench.model.cutting.RowTimes;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.search.FastRandom;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.TidyTree;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate on one sheet, for the layout that is worth most at given prices. Unlike a table it proves nothing, but it
 * works at true sizes, keeps to the quantities, and takes a fraction of a millisecond.
 */
public final class SheetPricer {
    /** Each part that is placed has all the sheet's slots listed again, so with more than these Stop would have to wait. */
    private static final int MOST_PARTS = 1_000;

    /** The parts are tried in one of so many orders, from the dearest first to the dearest for its area. */
    private static final int ORDERS = 8;

    private static final double MOST_WEIGHT_OF_DENSITY = 20;

    /** Some orders favour slender parts and some squat ones, since the largest that fits is not always the best fit. */
    private static final double WEIGHT_OF_SHAPE = 0.5;

    private static final double MOST_CHANCE_OF_SKIPPING = 0.3;

    /** As a share of the price of the sheet's average part. */
    private static final double TEMPERATURE = 0.01;

    private static final int STEPS_BETWEEN_LOOKS = 64;
    private static final int MOST_NODES = 3;
    private static final int USUAL_MOST_PARTS = 6;
    private static final double CHANCE_OF_ANY_SIZE = 0.05;

    private final Problem problem;
    private final double noise;
    private final Pieces pieces;
    private final StockLimits stock;
    private final FastRandom random;
    private final BestInsertion insertion;
    private final UnplacedPool removed;
    private final WorkingLayout best;
    private WorkingLayout layout;
    private WorkingLayout before;

    /** A piece's number is its demand's. */
    private double[] prices = new double[0];

    private int[] available = new int[0];
    private final int[] onTheSheet;
    private final double[] slenderness;
    private final int[][] orders = new int[ORDERS][];

    /**
     * For a problem that it {@linkplain #canTake can take}.
     *
     * @param noise in the orders in which parts are tried, beside the logarithms of their prices
     */
    public SheetPricer(Problem problem, double noise, long seed) {
        this.problem = problem;
        this.noise = noise;
        List<CutTree.Blank> blanks = new ArrayList<>();
        for (int demand = 0; demand < problem.demands().size(); demand++) {
            blanks.add(problem.single(demand));
        }
        pieces = new Pieces(problem, blanks);
        int[] oneOfEach = new int[problem.supplies().size()];
        Arrays.fill(oneOfEach, 1);
        stock = new StockLimits(problem, oneOfEach);
        random = new FastRandom(seed);
        insertion = new BestInsertion(random);
        removed = new UnplacedPool(pieces.count);
        onTheSheet = new int[pieces.count];
        slenderness = new double[pieces.count];
        Arrays.setAll(slenderness, piece -> {
            double ratio = Math.log((double) pieces.extent(2 * piece, 0) / pieces.extent(2 * piece, 1));
            return pieces.turns[piece] ? Math.abs(ratio) : ratio;
        });
        ArrangementWorth arrangement =
                new ArrangementWorth(RowTimes.of(problem.job().rules().timing()), 0);
        best = new WorkingLayout(pieces, problem, arrangement, 1);
        layout = new WorkingLayout(pieces, problem, arrangement, 1);
        before = new WorkingLayout(pieces, problem, arrangement, 1);
    }

    /** Whether it has no circles, and no sheet could take too many of its parts. */
    public static boolean canTake(Problem problem) {
        double room =
                problem.supplies().stream().mapToDouble(Supply::area).max().orElse(0);
        double parts = 0;
        for (Demand demand : problem.demands().stream()
                .sorted(Comparator.comparingDouble(Demand::area))
                .toList()) {
            double taken = Math.min(demand.quantity(), Math.floor(room / demand.area()));
            parts += taken;
            room -= taken * demand.area();
        }
        return !problem.hasCircles() && parts <= MOST_PARTS;
    }

    /** Sets what one part of each demand is worth, and how many of each a layout may hold. */
    public void use(double[] newPrices, int[] newAvailable) {
        prices = newPrices;
        available = newAvailable;
        double[] byPrice = new double[pieces.count];
        double[] byDensity = new double[pieces.count];
        UnplacedPool wanted = new UnplacedPool(pieces.count);
        for (int piece = 0; piece < pieces.count; piece++) {
            if (available[piece] > 0 && prices[piece] > 0) {
                wanted.add(piece, 1);
                byPrice[piece] = Math.log(prices[piece]);
                byDensity[piece] = Math.log(prices[piece] / pieces.area[piece]);
            }
        }
        double[] keys = new double[pieces.count];
        for (int order = 0; order < ORDERS; order++) {
            double weight = MOST_WEIGHT_OF_DENSITY * order / (ORDERS - 1);
            double shape = WEIGHT_OF_SHAPE * (order % 3 - 1);
            for (int piece = 0; piece < pieces.count; piece++) {
                keys[piece] = byPrice[piece]
                        + weight * byDensity[piece]
                        + noise * random.fraction()
                        + shape * slenderness[piece];
            }
            wanted.shuffleBy(keys, 0, random);
            orders[order] = new int[wanted.kinds()];
            for (int rank = 0; rank < wanted.kinds(); rank++) {
                orders[order][rank] = wanted.piece(rank);
            }
        }
    }

    /**
     * The best layout that so many steps find before the time is over, if it is worth more than the floor.
     *
     * @param start null for an empty sheet. It may hold parts that are no longer available, and be of another supply
     */
    public @Nullable Pattern improve(@Nullable Pattern start, int supply, int steps, double floor, Termination time) {
        load(start, supply);
        double worth = start == null ? 0 : worthOnTheSheet();
        double most = floor;
        boolean found = false;
        for (int step = 0; step < steps && ((step + 1) % STEPS_BETWEEN_LOOKS > 0 || !time.isOver()); step++) {
            before.copyFrom(layout);
            double changed = worth - (step == 0 ? 0 : ruin()) + recreate();
            double temperature = TEMPERATURE * worth / Math.max(1, before.tree.parts);
            if (changed >= worth + temperature * Math.log(1 - random.fraction()) && layout.isCuttable(stock)) {
                worth = changed;
                if (worth > most && !layout.isEmpty()) {
                    most = worth;
                    found = true;
                    best.copyFrom(layout);
                }
            } else {
                count(-1);
                WorkingLayout rejected = layout;
                layout = before;
                before = rejected;
                count(1);
            }
        }
        count(-1);
        return found ? TidyTree.pattern(problem, supply, best.tree.toCutTree()) : null;
    }

    private void load(@Nullable Pattern start, int supply) {
        layout.moveTo(supply, stock.length[supply], stock.width[supply]);
        SlicingTree tree = layout.tree;
        tree.clear();
        if (start != null) {
            tree.load(start.tree());
            count(1);
            for (int kind = 0; kind < start.kinds(); kind++) {
                int piece = start.demand(kind);
                while (onTheSheet[piece] > available[piece]) {
                    remove(tree.nodeOf(piece));
                }
            }
            while (!layout.isEmpty()
                    && (tree.extent[2 * tree.root] > stock.length[supply]
                            || tree.extent[2 * tree.root + 1] > stock.width[supply]
                            || !layout.isCuttable(stock))) {
                remove(tree.randomNode(random));
            }
        }
    }

    /** Returns the worth of what it takes out. */
    private double ruin() {
        double lost = 0;
        for (int nodes = 1 + random.below(MOST_NODES); nodes > 0 && !layout.isEmpty(); nodes--) {
            SlicingTree tree = layout.tree;
            int node = tree.randomNode(random);
            while (tree.partsIn(node) > USUAL_MOST_PARTS && !random.chance(CHANCE_OF_ANY_SIZE)) {
                node = tree.randomNode(random);
            }
            lost += remove(node);
        }
        return lost;
    }

    private double remove(int node) {
        layout.remove(node, removed);
        double lost = removed.total(prices);
        for (int rank = 0; rank < removed.kinds(); rank++) {
            int piece = removed.piece(rank);
            onTheSheet[piece] -= removed.copies(piece);
            removed.take(piece, removed.copies(piece));
        }
        removed.compact();
        return lost;
    }

    /** Returns the worth of what it puts in. */
    private double recreate() {
        double gained = 0;
        double skipping = MOST_CHANCE_OF_SKIPPING * random.fraction();
        double free = layout.largestRoom();
        int[] order = orders[random.below(ORDERS)];
        for (int rank = 0; rank < order.length && free > 0; rank++) {
            int piece = order[rank];
            while (pieces.area[piece] <= free && onTheSheet[piece] < available[piece] && place(piece, skipping)) {
                onTheSheet[piece]++;
                gained += prices[piece];
                free = layout.largestRoom();
            }
        }
        return gained;
    }

    private boolean place(int piece, double skipping) {
        long length = stock.length[layout.supply];
        long width = stock.width[layout.supply];
        if (random.chance(skipping)) {
            return false;
        }
        if (layout.isEmpty()) {
            if (!pieces.fitsEitherWay(piece, length, width)) {
                return false;
            }
            int pose = 2 * piece + (pieces.turns[piece] ? random.below(2) : 0);
            layout.insert(0, pieces.fits(pose, length, width) ? pose : pose ^ 1);
            return true;
        }
        insertion.reset();
        layout.offerSlots(piece, 0, insertion);
        if (insertion.isMade()) {
            layout.insert(insertion.place, insertion.pose);
        }
        return insertion.isMade();
    }

    private void count(int sign) {
        layout.tree.countParts(onTheSheet, sign);
    }

    private double worthOnTheSheet() {
        double worth = 0;
        for (int piece = 0; piece < pieces.count; piece++) {
            worth += onTheSheet[piece] * prices[piece];
        }
        return worth;
    }
}
