package nestbench.solver.rules;

import nestbench.model.rules.Rules;

/**
 * How far a piece may end from the edge of the piece that holds it, in true lengths that are grown by one kerf. The blade
 * shaves off a gap no wider than itself; any wider gap leaves waste, which must not be a sliver.
 *
 * @param least the narrowest gap that leaves waste; 0 if any will do
 */
public record WasteGap(long kerf, long least) {
    public static WasteGap of(Rules rules) {
        long minWaste = rules.machine().minWaste();
        return new WasteGap(rules.kerf(), minWaste == 0 ? 0 : minWaste + rules.kerf());
    }

    public boolean allows(long gap) {
        return gap >= least || gap <= kerf;
    }

    /**
     * The nearest edge for a piece that holds several others side by side, when one more is added.
     *
     * @param edge where it is now, which suits those that it holds
     * @param reach where the longest of those ends
     * @param end where the new one ends
     */
    public long edgeFor(long edge, long reach, long end) {
        if (end <= edge && allows(edge - end)) {
            return edge;
        }
        long moved = Math.max(Math.max(edge, end), reach + least);
        return allows(moved - end) ? moved : end + least;
    }
}
