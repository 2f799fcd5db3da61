package nestbench.solver.bsdbf;

import java.util.List;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import org.jspecify.annotations.Nullable;

/**
 * One part, or two with a matching edge, placed as one (definition 1).
 *
 * @param second null for a group of one
 * @param joinedOn the axis along which the two lie
 */
record Group(long length, long width, CutTree.Leaf first, CutTree.@Nullable Leaf second, Axis joinedOn) {
    long along(Axis axis) {
        return axis.of(length, width);
    }

    double area() {
        return (double) length * width;
    }

    int parts() {
        return second == null ? 1 : 2;
    }

    boolean holds(int demand) {
        return first.item() == demand || (second != null && second.item() == demand);
    }

    boolean isAvailable(int[] wanted) {
        return wanted[first.item()] > 0
                && (second == null || wanted[second.item()] > (second.item() == first.item() ? 1 : 0));
    }

    void addTo(int[] wanted, int times) {
        wanted[first.item()] += times;
        if (second != null) {
            wanted[second.item()] += times;
        }
    }

    CutTree tree() {
        return second == null ? first : new CutTree.Split(joinedOn, List.of(first, second));
    }
}
