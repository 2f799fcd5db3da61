package nestbench.model.figures;

import java.util.ArrayList;
import java.util.List;
import nestbench.model.job.MachineRule;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;

/**
 * Layouts of a plan that follow each other and differ only in their labels. The saw cuts them as one.
 *
 * @param first the index of the first layout
 * @param end the index after the last
 */
public record PatternRun(Plan plan, int first, int end) {
    /** With racks each layout stands alone, since its labels say where every part goes.  */
    public static List<PatternRun> of(Plan plan) {
        boolean alone = MachineRule.RACKS.isUsedBy(plan.job());
        List<Layout> layouts = plan.layouts();
        List<PatternRun> runs = new ArrayList<>();
        for (int first = 0, end = 1; end <= layouts.size(); end++) {
            if (end == layouts.size() || alone || !isSamePattern(layouts.get(first), layouts.get(end))) {
                runs.add(new PatternRun(plan, first, end));
                first = end;
            }
        }
        return runs;
    }

    public List<Layout> layouts() {
        return plan.layouts().subList(first, end);
    }

    public int sheets() {
        return layouts().stream().mapToInt(Layout::count).sum();
    }

    /** The first layout's labels, and the sheets of all. */
    public Layout asOneLayout() {
        Layout layout = plan.layouts().get(first);
        return layout.withParts(layout.parts(), sheets());
    }

    /** With the parts in the same order too, so that a place is known by its index. */
    private static boolean isSamePattern(Layout one, Layout other) {
        return one.stock().equals(other.stock())
                && one.cuts().equals(other.cuts())
                && one.offcuts().equals(other.offcuts())
                && one.parts().stream()
                        .map(Part::bounds)
                        .toList()
                        .equals(other.parts().stream().map(Part::bounds).toList())
                && one.parts().stream()
                        .map(Part::match)
                        .toList()
                        .equals(other.parts().stream().map(Part::match).toList());
    }
}
