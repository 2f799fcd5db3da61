package nestbench.solver.solution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import nestbench.model.cutting.CutTree;
import nestbench.solver.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The most of a tree that the machine can cut, for generators that know only of stages. */
public final class CuttablePart {
    private final Problem problem;
    private final int supply;
    private int nextPart;

    private CuttablePart(Problem problem, int supply) {
        this.problem = problem;
        this.supply = supply;
    }

    /** Null if the machine can cut none of it. */
    public static @Nullable Pattern of(Problem problem, int supply, CutTree tree) {
        Pattern whole = new Pattern(problem, supply, tree);
        return whole.isCuttable()
                ? whole
                : new CuttablePart(problem, supply).grow(TidyTree.of(problem, tree), whole.parts());
    }

    /** Takes each part in turn if the machine can cut it beside those taken before. The widest of each row come first. */
    private @Nullable Pattern grow(CutTree tree, int parts) {
        BitSet kept = new BitSet();
        CutTree best = null;
        for (int part = 0; part < parts; part++) {
            kept.set(part);
            nextPart = 0;
            CutTree trial = requireNonNull(only(kept, tree));
            if (Placement.of(problem, supply, trial) == null) {
                kept.clear(part);
            } else {
                best = trial;
            }
        }
        return best == null ? null : TidyTree.pattern(problem, supply, best);
    }

    private @Nullable CutTree only(BitSet kept, CutTree tree) {
        if (!(tree instanceof CutTree.Split split)) {
            return kept.get(nextPart++) ? tree : null;
        }
        List<CutTree> pieces = new ArrayList<>();
        split.children().forEach(child -> Stream.ofNullable(only(kept, child)).forEach(pieces::add));
        return pieces.isEmpty() ? null : CutTree.row(split.axis(), pieces);
    }
}
