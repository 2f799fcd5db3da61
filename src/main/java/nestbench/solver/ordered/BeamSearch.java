package nestbench.solver.ordered;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Adds parts to a plan one at a time, and keeps the most promising fronts for each number of parts. */
final class BeamSearch {
    private static final int FRONTS_BETWEEN_LOOKS_AT_THE_CLOCK = 128;

    private BeamSearch() {}

    /** The best plan found, which lacks some of the parts if they found no place; null if the search was ended first. */
    static @Nullable Front run(
            OrderedProblem problem, Front from, Chains chains, StockQueue stock, Guide guide, BeamWidth width) {
        Front start = from.copy();
        start.slot = stock.resume(from);
        start.nextInChain = chains.starts;
        start.credit = 0;
        Moves moves = new Moves(problem, chains, stock, guide, start);
        Front best = start;
        Front[] fronts = {start};
        for (int placed = 0; placed < chains.parts() && fronts.length > 0; placed++) {
            Layer layer = new Layer(width.next(fronts.length, chains.count()));
            for (int index = 0; index < fronts.length; index++) {
                if (index % FRONTS_BETWEEN_LOOKS_AT_THE_CLOCK == 0 && width.isOver()) {
                    return null;
                }
                moves.offerAll(fronts[index], layer);
            }
            Front[] next = layer.best();
            for (Front front : next) {
                front.nextInChain =
                        requireNonNull(requireNonNull(front.parent).nextInChain).clone();
                front.nextInChain[front.chain]++;
                best = front.isBetterThan(best) ? front : best;
            }
            for (Front front : fronts) {
                front.nextInChain = null;
            }
            fronts = next;
        }
        return best;
    }
}
