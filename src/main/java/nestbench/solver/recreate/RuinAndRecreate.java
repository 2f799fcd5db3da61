package nestbench.solver.recreate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.CutTree;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.FastRandom;
import nestbench.solver.solution.Solution;
import nestbench.solver.solution.TidyTree;

/**
 * One run of ruin and recreate on some sheets of a solution.
 *
 * <p>To make a solution cheaper it first gives up stock, and then works to find room for the parts that lose their place.
 * It lowers a penalty: the weight of the parts in the pool, less a reward for leftovers that are large and few. A step
 * that raises the penalty is kept now and then, as in annealing. Parts that stay long in the pool grow heavier, until
 * they push easier parts out.
 */
public final class RuinAndRecreate {
    /** Room for trading a few large sheets for more small ones. */
    private static final int EXTRA_SHEETS = 24;

    /** As a share of the average piece's area. */
    private static final double TEMPERATURE = 0.012;

    /** What a leftover the size of a sheet is worth, as a share of its area. */
    private static final double LEFTOVER_REWARD = 0.5;

    /** Above 1, so that leaving out two small parts beats leaving out one twice their size. */
    private static final double WEIGHT_POWER = 1.2;

    /** What a needless cut costs when neatening, as a multiple of the temperature. */
    private static final double NUISANCE = 3;

    private static final double CHANCE_OF_LONGEST_FIRST = 0.2;
    private static final double CHANCE_OF_PRIORITY_ORDER = 0.5;
    private static final int STEPS_PER_WEIGHING = 100;
    private static final double WEIGHT_GROWTH = 0.007;
    private static final double WEIGHT_DECAY = 0.002;

    private final Problem problem;
    private final Aim aim;
    private final FastRandom random;
    private final Pieces pieces;
    private final StockLimits stock;
    private final WorkingSolution working;
    private final Ruin ruin;

    /** What it costs to leave a piece out: at first its gain, on the scale of area. */
    private final double[] baseWeight;

    private final double[] weight;
    private final double[] longSideSquared;
    private final double[] priority;
    private final double temperature;
    private final double reward;

    private final WorkingLayout[] best;
    private double bestShortfall = Double.POSITIVE_INFINITY;
    private double worthSinceBest;
    private long steps;
    private boolean reachedAim;

    /**
     * @param sheets the sheets to work on
     * @param alsoWanted for each demand, how many more may be placed
     * @param spare for each supply, how many more pieces may be used
     */
    public RuinAndRecreate(Solution sheets, int[] alsoWanted, int[] spare, Aim aim, long seed) {
        problem = sheets.problem();
        this.aim = aim;
        random = new FastRandom(seed);
        pieces = piecesOf(sheets, alsoWanted);
        int[] onHand = spare.clone();
        sheets.counts().forEach((pattern, count) -> onHand[pattern.supply()] += count);
        stock = new StockLimits(problem, onHand);
        int mostLayouts = sheets.sheets() + (stock.count > 1 || aim.isPartial() ? EXTRA_SHEETS : 0);
        double sheetArea = IntStream.range(0, stock.count)
                .mapToDouble(supply -> (double) stock.length[supply] * stock.width[supply])
                .max()
                .orElse(1);
        double usualArea = Arrays.stream(pieces.area).average().orElse(1);
        temperature = TEMPERATURE * usualArea;
        reward = LEFTOVER_REWARD * sheetArea / SlicingTree.worthOf(sheetArea);
        ArrangementWorth arrangement = new ArrangementWorth(aim == Aim.NEATEN ? NUISANCE * temperature / reward : 0);
        Supplier<WorkingLayout> emptyLayouts = () -> new WorkingLayout(pieces, problem, arrangement);
        working = new WorkingSolution(emptyLayouts, pieces, stock, mostLayouts, random);
        ruin = new Ruin(working, random, stock.count > 1);
        best = Stream.generate(emptyLayouts).limit(mostLayouts).toArray(WorkingLayout[]::new);
        load(sheets, alsoWanted);

        double areaPerGain =
                Arrays.stream(pieces.area).sum() / Arrays.stream(pieces.gain).sum();
        baseWeight = Arrays.stream(pieces.gain)
                .map(gain -> aim.isPartial()
                        ? gain * areaPerGain
                        : usualArea * Math.pow(gain * areaPerGain / usualArea, WEIGHT_POWER))
                .toArray();
        weight = baseWeight.clone();
        longSideSquared = IntStream.range(0, pieces.count)
                .mapToDouble(piece ->
                        Math.pow((double) Math.max(pieces.extent(2 * piece, 0), pieces.extent(2 * piece, 1)), 2))
                .toArray();
        priority = aim.isPartial()
                ? IntStream.range(0, pieces.count)
                        .mapToDouble(piece -> weight[piece] / pieces.area[piece])
                        .toArray()
                : weight;
        begin();
    }

    private static Pieces piecesOf(Solution sheets, int[] alsoWanted) {
        Set<CutTree.Blank> blanks = new LinkedHashSet<>();
        sheets.counts()
                .keySet()
                .forEach(pattern -> pattern.tree().forEachBlank(blank -> blanks.add(blank.lying(false))));
        IntStream.range(0, alsoWanted.length)
                .filter(demand -> alsoWanted[demand] > 0)
                .mapToObj(sheets.problem()::single)
                .forEach(blanks::add);
        return new Pieces(sheets.problem(), blanks);
    }

    private void load(Solution sheets, int[] alsoWanted) {
        sheets.counts().forEach((pattern, count) -> IntStream.range(0, count).forEach(copy -> working.load(pattern)));
        for (int demand = 0; demand < alsoWanted.length; demand++) {
            if (alsoWanted[demand] > 0) {
                working.pool.add(pieces.poseOf(problem.single(demand)) / 2, alsoWanted[demand]);
            }
        }
    }

    /** Gives up the emptiest sheets until the stock is within the aim's limits, and places what it can. */
    private void begin() {
        stock.tighten(aim);
        while (stock.isOverspent()) {
            int emptiest = IntStream.range(0, working.layoutCount)
                    .filter(index ->
                            !working.layouts[index].isEmpty() && stock.isOverspentOn(working.layouts[index].supply))
                    .boxed()
                    .min(Comparator.comparingDouble(index -> working.layouts[index].tree.partArea))
                    .orElseThrow(() -> new IllegalArgumentException("These sheets leave nothing to gain by " + aim));
            working.remove(emptiest, working.layouts[emptiest].tree.root);
        }
        recreate(Double.POSITIVE_INFINITY);
        accept();
    }

    /** Whether it has placed every part within the aim's limits; gathering waste has no such end. */
    public boolean hasReachedAim() {
        return reachedAim;
    }

    public long steps() {
        return steps;
    }

    public void run(int moreSteps) {
        for (int step = 0; step < moreSteps && !reachedAim; step++) {
            double tolerated = working.pool.total(weight) - temperature * Math.log(1 - random.fraction());
            ruin.apply();
            if (recreate(tolerated)) {
                accept();
            } else {
                working.undo();
            }
            if (++steps % STEPS_PER_WEIGHING == 0 && !aim.isPartial()) {
                reweigh();
            }
        }
    }

    /** The sheets at their best so far. They lack the parts that were then in the pool. */
    public Solution best() {
        return Solution.of(
                problem,
                Arrays.stream(best)
                        .filter(sheet -> !sheet.isEmpty())
                        .map(sheet -> TidyTree.pattern(problem, stock.inProblem(sheet.supply), sheet.tree.toCutTree()))
                        .toList());
    }

    /** Puts back what it can, and says whether the penalty is tolerable. It gives up as soon as it cannot be. */
    private boolean recreate(double tolerated) {
        UnplacedPool pool = working.pool;
        double[] order = random.chance(CHANCE_OF_LONGEST_FIRST)
                ? longSideSquared
                : random.chance(CHANCE_OF_PRIORITY_ORDER) ? priority : weight;
        pool.shuffleBy(order, random.fraction(), random);
        double leftOut = 0;
        for (int rank = 0; rank < pool.kinds(); rank++) {
            int piece = pool.piece(rank);
            boolean fits = true;
            while (fits && pool.copies(piece) > 0) {
                fits = working.place(piece);
            }
            if (!fits) {
                leftOut += pool.copies(piece) * weight[piece];
                if (aim.keepsStock() || (leftOut > tolerated && leftOut - reward * working.worthGained() > tolerated)) {
                    return false;
                }
            }
        }
        return leftOut - reward * working.worthGained() <= tolerated || (leftOut == 0 && !aim.keepsStock());
    }

    private void accept() {
        worthSinceBest += working.worthGained();
        working.keep();
        double shortfall = working.pool.total(baseWeight);
        boolean tied = Math.abs(shortfall - bestShortfall) <= 1e-12 * shortfall;
        if (tied ? worthSinceBest > 0 : shortfall < bestShortfall) {
            bestShortfall = shortfall;
            worthSinceBest = 0;
            for (int index = 0; index < working.layoutCount; index++) {
                best[index].copyFrom(working.layouts[index]);
            }
        }
        reachedAim = working.pool.kinds() == 0 && !aim.keepsStock();
    }

    private void reweigh() {
        for (int piece = 0; piece < pieces.count; piece++) {
            weight[piece] += WEIGHT_DECAY * (baseWeight[piece] - weight[piece])
                    + (working.pool.copies(piece) > 0 ? WEIGHT_GROWTH * baseWeight[piece] : 0);
        }
    }
}
