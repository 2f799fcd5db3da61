package nestbench.solver.solution;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import nestbench.model.cutting.CutSequencer;
import nestbench.model.cutting.CutTree;
import nestbench.model.cutting.PlacedSequencer;
import nestbench.model.cutting.PlacedTree;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Costing;
import org.jspecify.annotations.Nullable;

/** A cut tree on one supply: a layout as the solvers see it. Two patterns are equal if their supplies and trees are. */
public final class Pattern {
    private final int supply;
    private final CutTree tree;
    private final @Nullable PlacedTree placed;
    private final int hash;
    private final int[] demands;
    private final int[] copies;
    private final BigDecimal gain;
    private final double fill;
    private final int parts;
    private final Problem problem;
    private volatile Costing.@Nullable Effort effort;

    /** Under a machine's rules it may turn out not to be {@linkplain #isCuttable cuttable}. */
    public Pattern(Problem problem, int supply, CutTree tree) {
        this(
                problem,
                supply,
                tree,
                Placement.isNeededBy(problem.job().rules()) ? Placement.of(problem, supply, tree) : null);
        if (!Placement.isNeededBy(problem.job().rules()) && !problem.stages().allows(tree)) {
            throw new IllegalArgumentException("A layout takes more stages than the rules allow");
        }
    }

    /** One whose parts must stay where they are. */
    public Pattern(Problem problem, int supply, PlacedTree placed) {
        this(problem, supply, placed.withoutPlaces(), placed);
    }

    private Pattern(Problem problem, int supply, CutTree tree, @Nullable PlacedTree placed) {
        this.placed = placed;
        this.supply = supply;
        this.tree = tree;
        hash = 31 * tree.hashCode() + supply;
        this.problem = problem;
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        double[] partArea = {0};
        tree.forEachBlank(blank -> {
            counts.merge(blank.item(), blank.parts(), Integer::sum);
            Size size = problem.sizeOf(blank);
            partArea[0] += (double) size.length() * size.width();
        });
        demands = new int[counts.size()];
        copies = new int[counts.size()];
        BigDecimal gainSum = BigDecimal.ZERO;
        int partSum = 0;
        int kind = 0;
        for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
            demands[kind] = entry.getKey();
            copies[kind++] = entry.getValue();
            gainSum = gainSum.add(problem.demand(entry.getKey()).gain().multiply(BigDecimal.valueOf(entry.getValue())));
            partSum += entry.getValue();
        }
        gain = gainSum;
        parts = partSum;
        fill = partArea[0] / problem.supply(supply).area();
    }

    public int supply() {
        return supply;
    }

    public CutTree tree() {
        return tree;
    }

    public boolean isCuttable() {
        return placed != null || !Placement.isNeededBy(problem.job().rules());
    }

    /** How many different demands it holds; {@link #demand} and {@link #copies} take an index below this. */
    public int kinds() {
        return demands.length;
    }

    public int demand(int kind) {
        return demands[kind];
    }

    public int copies(int kind) {
        return copies[kind];
    }

    public int parts() {
        return parts;
    }

    public BigDecimal gain() {
        return gain;
    }

    /** What its parts are worth, at a price for each demand. */
    public double worthAt(double[] prices) {
        double worth = 0;
        for (int kind = 0; kind < demands.length; kind++) {
            worth += prices[demands[kind]] * copies[kind];
        }
        return worth;
    }

    /** The share of the supply's room that its parts take. */
    public double fill() {
        return fill;
    }

    /** At true size, with each demand's first item standing for all of its items. */
    public Layout layOut(int sheets) {
        Stock stock = problem.supply(supply).stock();
        IntFunction<Item> items = index -> problem.demand(index).item();
        return placed == null
                ? CutSequencer.layOut(tree, problem.job(), items, stock, sheets)
                : PlacedSequencer.layOut(placed, problem.job().rules(), items, stock, sheets);
    }

    /** Worked out when it is first asked for, since most patterns are dropped before that. */
    public Costing.Effort effort() {
        Costing.Effort known = effort;
        if (known == null) {
            known = problem.costing().effortOf(layOut(1), problem.supply(supply).stock());
            effort = known;
        }
        return known;
    }

    /** How often it can be cut without exceeding what is wanted of any demand. */
    public int timesWithin(int[] wanted) {
        int times = Integer.MAX_VALUE;
        for (int kind = 0; kind < demands.length; kind++) {
            times = Math.min(times, wanted[demands[kind]] / copies[kind]);
        }
        return times;
    }

    /** Adds what {@code times} sheets yield to a count for each demand; negative times subtract. */
    public void addYield(int[] counts, int times) {
        for (int kind = 0; kind < demands.length; kind++) {
            counts[demands[kind]] += times * copies[kind];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Pattern that
                        && hash == that.hash
                        && supply == that.supply
                        && tree.equals(that.tree)
                        && Objects.equals(placed, that.placed));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
