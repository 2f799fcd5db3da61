package nestbench.solver;

import java.util.List;
import nestbench.model.Axis;
import nestbench.model.CutTree;
import nestbench.model.FirstCut;
import nestbench.model.Goal;
import nestbench.model.Size;

/**
 * One material of a job, in whole numbers. There is no kerf or trim left in it: parts fit side by side when their sizes
 * add up to no more than the sheet's. Every demand fits some supply. Cut trees name demands by their index.
 *
 * @param maxStages {@link #ANY_STAGES} if there is no limit
 * @param remnantsFirst whether part area cut from remnants counts before cost
 */
public record Problem(
        Goal goal,
        List<Demand> demands,
        List<Supply> supplies,
        int maxStages,
        FirstCut firstCut,
        boolean remnantsFirst) {
    /** More than any layout can use to advantage, and few enough that walking a tree cannot overflow the stack. */
    public static final int ANY_STAGES = 64;

    public Demand demand(int index) {
        return demands.get(index);
    }

    public Supply supply(int index) {
        return supplies.get(index);
    }

    /** The room that a leaf of a cut tree takes. */
    public Size sizeOf(CutTree leaf) {
        CutTree.Leaf part = (CutTree.Leaf) leaf;
        Demand demand = demand(part.item());
        return new Size(demand.along(Axis.X, part.turned()), demand.along(Axis.Y, part.turned()));
    }

    public long partCount() {
        return demands.stream().mapToLong(Demand::quantity).sum();
    }
}
