package nestbench.solver.sets;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import nestbench.model.job.MachineRule;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.bound.LengthBound;
import nestbench.solver.bound.SawTimeBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/**
 * The search of a material that has sets. Their blocks need stricter rules than the job's, which would cost material if every
 * sheet kept them. So half of the time plans everything under those, and the rest plans the sheets with no set again.
 */
public final class SetSearch {
    private static final double SHARE_FOR_STRICTER_RULES = 0.5;

    private final SetBlocks blocks;
    private final Problem free;
    private final Problem strict;
    private final Optional<BigDecimal> bound;

    /**
     * Throws if the sets cannot be planned as blocks.
     *
     * @param free with the blocks, under the job's own rules
     * @param apart with the sets' parts as ordinary ones, if any stock takes them
     */
    public SetSearch(SetBlocks blocks, Problem free, Optional<Problem> apart) {
        this.blocks = blocks;
        this.free = free;
        strict = free.withRules(blocks.rulesFor(free.material()).orElseThrow());
        bound = apart.flatMap(SetSearch::boundOf);
    }

    public Problem problem() {
        return strict;
    }

    /** What a method proves of the blocks does not hold for every way to cut the sets, so this is a bound for their parts apart. */
    public Optional<BigDecimal> bound() {
        return bound;
    }

    public void improve(Search search, Consumer<Search> method) {
        if (strict.job().rules().equals(free.job().rules()) || free.fixesCuttingOrder()) {
            method.accept(search);
            return;
        }
        method.accept(search.forShare(SHARE_FOR_STRICTER_RULES));
        Solution best = search.incumbent().best();
        Map<Pattern, Integer> counts = new LinkedHashMap<>(best.counts());
        counts.keySet()
                .removeIf(pattern ->
                        IntStream.range(0, pattern.kinds()).noneMatch(kind -> isBlock(pattern.demand(kind))));
        Solution withSets = new Solution(strict, counts);
        int[] wanted = withSets.wanted();
        int[] spare = withSets.spare();
        Problem rest = free.withQuantities(demand -> isBlock(demand) ? 0 : wanted[demand], supply -> spare[supply]);
        if (rest.partCount() > 0 && !search.termination().isOver()) {
            method.accept(search.on(new Incumbent(
                    best.plus(withSets, -1).in(rest),
                    better -> search.incumbent().offer(withSets.plus(better.best(), 1)))));
        }
    }

    private boolean isBlock(int demand) {
        return free.demand(demand).items().stream().anyMatch(blocks::isBlock);
    }

    private static Optional<BigDecimal> boundOf(Problem problem) {
        Optional<BigDecimal> ofStock =
                MachineRule.CHARGE.isUsedBy(problem.job()) ? LengthBound.of(problem) : AreaBound.of(problem);
        return ofStock.map(least -> least.add(SawTimeBound.of(problem, least)));
    }
}
