package nestbench.solver.recreate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.cutting.CutTree;
import nestbench.model.cutting.RowTimes;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.FastRandom;
import nestbench.solver.solution.Pattern;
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

    // Time at the saw. These were tuned on the cabinet orders and on the furniture orders with a saw.

    /** The range of the temperature while time is saved. */
    private static final double HOTTEST_IN_CUTS = 0.4;

    private static final double COLDEST_IN_CUTS = 0.05;

    /** What a cut costs, as a share of the average piece's area: in choosing a place, and in judging a step. */
    private static final double CUT_WHEN_PLACING = 0.1;

    private static final double CUT_WHEN_JUDGING = 0.15;

    /** The same while parts still lack a place, so that saving a sheet does not leave the others in disorder. */
    private static final double CUT_WHEN_PACKING = 0.02;

    private static final double CHANCE_OF_LARGEST_BOOK_FIRST = 0.8;

    private static final double CHANCE_OF_LONGEST_FIRST = 0.2;
    private static final double CHANCE_OF_PRIORITY_ORDER = 0.5;
    private static final int STEPS_PER_WEIGHING = 100;
    private static final double WEIGHT_GROWTH = 0.007;
    private static final double WEIGHT_DECAY = 0.002;

    private final Problem problem;
    private final Target target;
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
    private double temperature;

    /** What a second at the saw costs, on the scale of area; 0 if time does not count. */
    private final double perSecond;

    private final double cutSeconds;
    private final double reward;

    private final WorkingLayout[] best;
    private double bestShortfall = Double.POSITIVE_INFINITY;
    private double worthSinceBest;
    private long steps;
    private boolean placedAll;

    /**
     * @param alsoWanted for each demand, the parts that are on none of the books
     * @param spare for each supply, how many more pieces may be used
     */
    public RuinAndRecreate(Problem problem, List<Book> books, int[] alsoWanted, int[] spare, Target target, long seed) {
        this.problem = problem;
        this.target = target;
        random = new FastRandom(seed);
        pieces = piecesOf(problem, books, alsoWanted);
        int[] onHand = spare.clone();
        books.forEach(book -> onHand[book.supply()] += book.sheets());
        stock = new StockLimits(problem, onHand);
        stock.limitTo(target, books);
        List<Book> largestFirst = books.stream()
                .sorted(Comparator.comparingInt(book -> -book.sheets()))
                .toList();
        boolean mayAddLayouts =
                target.mayLeavePartsOut() || (stock.count > 1 && target.mode() != Target.Mode.SAVE_TIME);
        int mostLayouts = books.size() + (mayAddLayouts ? EXTRA_SHEETS : 0);

        double sheetArea = IntStream.range(0, stock.count)
                .mapToDouble(supply -> (double) stock.length[supply] * stock.width[supply])
                .max()
                .orElse(1);
        double usualArea = Arrays.stream(pieces.area).average().orElse(1);
        temperature = TEMPERATURE
                * usualArea
                * books.stream().mapToInt(Book::sheets).average().orElse(1);
        reward = LEFTOVER_REWARD * sheetArea / SlicingTree.worthOf(sheetArea);
        RowTimes times = RowTimes.of(problem.job().rules().timing());
        cutSeconds = (times.cut() + times.turn()) / 2;
        boolean savesTime = target.mode() == Target.Mode.SAVE_TIME;
        double packing = target.mode() == Target.Mode.PLACE_ALL_NEATLY ? CUT_WHEN_PACKING : 0;
        perSecond = (savesTime ? CUT_WHEN_JUDGING : packing) * usualArea / cutSeconds;
        ArrangementWorth arrangement =
                new ArrangementWorth(times, (savesTime ? CUT_WHEN_PLACING : packing) * usualArea / cutSeconds / reward);
        IntFunction<WorkingLayout> emptyLayouts = index -> new WorkingLayout(
                pieces,
                problem,
                arrangement,
                index < books.size() ? largestFirst.get(index).sheets() : 1);
        working = new WorkingSolution(emptyLayouts, pieces, stock, mostLayouts, random);
        best = IntStream.range(0, mostLayouts).mapToObj(emptyLayouts).toArray(WorkingLayout[]::new);
        load(largestFirst, alsoWanted);
        ruin = new Ruin(working, random, stock.count > 1, savesTime || working.isUneven());
        setHeat(0);

        double areaPerGain =
                Arrays.stream(pieces.area).sum() / Arrays.stream(pieces.gain).sum();
        baseWeight = Arrays.stream(pieces.gain)
                .map(gain -> target.mayLeavePartsOut()
                        ? gain * areaPerGain
                        : usualArea * Math.pow(gain * areaPerGain / usualArea, WEIGHT_POWER))
                .toArray();
        weight = baseWeight.clone();
        longSideSquared = IntStream.range(0, pieces.count)
                .mapToDouble(piece ->
                        Math.pow((double) Math.max(pieces.extent(2 * piece, 0), pieces.extent(2 * piece, 1)), 2))
                .toArray();
        priority = target.mayLeavePartsOut()
                ? IntStream.range(0, pieces.count)
                        .mapToDouble(piece -> weight[piece] / pieces.area[piece])
                        .toArray()
                : weight;
        begin();
    }

    private static Pieces piecesOf(Problem problem, List<Book> books, int[] alsoWanted) {
        Set<CutTree.Blank> blanks = new LinkedHashSet<>();
        books.stream()
                .flatMap(book -> Stream.ofNullable(book.pattern()))
                .forEach(pattern -> pattern.tree().forEachBlank(blank -> blanks.add(blank.lying(false))));
        IntStream.range(0, alsoWanted.length)
                .filter(demand -> alsoWanted[demand] > 0)
                .mapToObj(problem::single)
                .forEach(blanks::add);
        return new Pieces(problem, blanks);
    }

    private void load(List<Book> books, int[] alsoWanted) {
        books.forEach(working::load);
        for (int demand = 0; demand < alsoWanted.length; demand++) {
            if (alsoWanted[demand] > 0) {
                working.pool.add(pieces.poseOf(problem.single(demand)) / 2, alsoWanted[demand]);
            }
        }
    }

    /** Gives up the emptiest sheets until the stock is within the target's limits, and places what it can. */
    private void begin() {

        while (stock.isOverspent()) {
            int emptiest = IntStream.range(0, working.layoutCount)
                    .filter(index ->
                            !working.layouts[index].isEmpty() && stock.isOverspentOn(working.layouts[index].supply))
                    .boxed()
                    .min(Comparator.comparingDouble(index -> working.layouts[index].tree.partArea))
                    .orElseThrow(() -> new IllegalArgumentException("These sheets leave nothing to gain by " + target));
            working.remove(emptiest, working.layouts[emptiest].tree.root);
        }
        working.removeUncuttable();
        working.keep();
        recreate(Double.POSITIVE_INFINITY);
        if (!working.isCuttable()) {
            working.undo();
        }
        accept();
    }

    /** Whether it has placed every part within the limits. Gathering waste and saving time have no such end. */
    public boolean isDone() {
        return placedAll && !target.keepsEveryPart();
    }

    /** The least weight that has been left out so far, in average pieces. */
    public double shortfall() {
        return bestShortfall / Arrays.stream(baseWeight).average().orElse(1);
    }

    /** How freely a run that saves time accepts a worse step: 1 to try things, and 0 to polish. */
    public void setHeat(double heat) {
        if (target.mode() == Target.Mode.SAVE_TIME) {
            temperature = perSecond * cutSeconds * COLDEST_IN_CUTS * Math.pow(HOTTEST_IN_CUTS / COLDEST_IN_CUTS, heat);
        }
    }

    public long steps() {
        return steps;
    }

    public void run(int moreSteps) {
        for (int step = 0; step < moreSteps && !isDone(); step++) {
            double tolerated = working.pool.total(weight) - temperature * Math.log(1 - random.fraction());
            ruin.apply();
            if (recreate(tolerated) && working.isCuttable()) {
                accept();
            } else {
                working.undo();
            }
            if (++steps % STEPS_PER_WEIGHING == 0 && !target.mayLeavePartsOut()) {
                reweigh();
            }
        }
    }

    /** The sheets at their best so far. They lack the parts that were then in the pool. */
    public Solution best() {
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(best)
                .filter(layout -> !layout.isEmpty())
                .forEach(layout -> counts.merge(
                        TidyTree.pattern(problem, stock.inProblem(layout.supply), layout.tree.toCutTree()),
                        layout.sheets,
                        Integer::sum));
        return new Solution(problem, counts);
    }

    /** Puts back what it can, and says whether the penalty is tolerable. It gives up as soon as it cannot be. */
    private boolean recreate(double tolerated) {
        UnplacedPool pool = working.pool;
        double[] order = random.chance(CHANCE_OF_LONGEST_FIRST)
                ? longSideSquared
                : random.chance(CHANCE_OF_PRIORITY_ORDER) ? priority : weight;
        pool.shuffleBy(order, random.fraction(), random);
        boolean largestFirst = working.isUneven() && random.chance(CHANCE_OF_LARGEST_BOOK_FIRST);
        double leftOut = 0;
        for (int rank = 0; rank < pool.kinds(); rank++) {
            int piece = pool.piece(rank);
            boolean fits = true;
            while (fits && pool.copies(piece) > 0) {
                fits = working.place(piece, largestFirst);
            }
            if (!fits) {
                leftOut += pool.copies(piece) * weight[piece];
                if (target.keepsEveryPart() || (leftOut > tolerated && leftOut - gained() > tolerated)) {
                    return false;
                }
            }
        }
        return leftOut - gained() <= tolerated || (leftOut == 0 && !target.keepsEveryPart());
    }

    /** What the step in hand has gained in leftovers and in time, on the scale of area. */
    private double gained() {
        return reward * working.worthGained() - (perSecond == 0 ? 0 : perSecond * working.secondsGained());
    }

    private void accept() {
        worthSinceBest += target.mode() == Target.Mode.SAVE_TIME ? -working.secondsGained() : working.worthGained();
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
        placedAll = working.pool.kinds() == 0;
    }

    private void reweigh() {
        for (int piece = 0; piece < pieces.count; piece++) {
            weight[piece] += WEIGHT_DECAY * (baseWeight[piece] - weight[piece])
                    + (working.pool.copies(piece) > 0 ? WEIGHT_GROWTH * baseWeight[piece] : 0);
        }
    }
}
