package nestbench.solver.pattern;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.solution.CuttablePart;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** Solves the master for what a partial solution still lacks, with a class of layout pricing the columns. */
final class ColumnGeneration {

    /** What one pricing counts as in a budget of steps: roughly its time beside a step of ruin and recreate. */
    static final int STEPS_A_PRICING = 50;

    private final PatternClass patterns;
    private final Search search;
    private final Problem problem;

    /** Every pattern found so far. They start each later master off. */
    private final Set<Pattern> pool = new LinkedHashSet<>();

    private long coarsestGrid;

    ColumnGeneration(PatternClass patterns, Search search) {
        this.patterns = patterns;
        this.search = search;
        problem = search.problem();
    }

    void remember(Solution solution) {
        pool.addAll(solution.counts().keySet());
    }

    boolean hasBeenExact() {
        return coarsestGrid == 0;
    }

    /** The coarsest grid used since this was last asked; 0 if every table was exact. */
    long takeCoarsestGrid() {
        long grid = coarsestGrid;
        coarsestGrid = 0;
        return grid;
    }

    /** The master over the known patterns, not yet solved. */
    MasterLp master(int[] wanted, int[] spare) {
        MasterLp master = new MasterLp(problem, wanted, spare);
        pool.forEach(master::add);
        return master;
    }

    /** Adds columns until none helps, or the rounds are used up. */
    void optimise(MasterLp master, int[] wanted, int[] spare, long cells, int rounds) {
        master.solve(search.termination());
        SmoothedPrices prices = new SmoothedPrices(master);
        boolean more = true;
        for (int round = 0; round < rounds && more; round++) {
            Points points = Points.of(problem, prices.next());
            List<Pattern> found = IntStream.range(0, spare.length)
                    .filter(supply -> spare[supply] > 0)
                    .mapToObj(supply -> best(
                            supply,
                            points,
                            wanted,
                            prices.arePure() ? master.priceToBeat(supply) * points.scale() : 0,
                            cells))
                    .filter(Objects::nonNull)
                    .toList();
            pool.addAll(found);
            more = prices.learnFrom(found);
            master.solve(search.termination());
        }
    }

    @Nullable
    Pattern best(int supply, Points points, int[] available, double floor, long cells) {
        LayoutAnswer generated = generate(supply, points, available, floor, cells);
        return generated.tree() == null ? null : CuttablePart.of(problem, supply, generated.tree());
    }

    private LayoutAnswer generate(int supply, Points points, int[] available, double floor, long cells) {
        search.termination().requireTime();
        search.termination().spend(STEPS_A_PRICING);
        LayoutAnswer generated = patterns.generate(new LayoutRequest(
                problem, supply, points.each(), available, (int) floor, cells, search.termination(), search.threads()));
        coarsestGrid = Math.max(coarsestGrid, generated.grid());
        return generated;
    }
}
