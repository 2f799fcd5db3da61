package nestbench.solver.pattern;

import nestbench.model.cutting.CutTree;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link LayoutRequest}.
 *
 * @param tree null if nothing fits, or nothing reaches the request's floor
 * @param ceiling no layout of the class is worth more points, even with unlimited parts; true only if the answer is exact
 * @param grid 0 if the answer is exact; otherwise the step, in the problem's measure, to which parts were rounded up
 */
public record LayoutAnswer(@Nullable CutTree tree, int ceiling, long grid) {
    public boolean isExact() {
        return grid == 0;
    }
}
