package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/** Algorithm 1: every part either way round, and every pair of them that share the length of an edge. */
final class Grouping {
    private Grouping() {}

    /** Only groups that fit the sheet are made. {@code granularity} is the most parts in one: 1 or 2. */
    static List<Group> of(Problem problem, List<Integer> demands, int[] wanted, Supply sheet, int granularity) {
        List<Group> singles = new ArrayList<>();
        for (int index : demands) {
            Demand demand = problem.demand(index);
            for (boolean turned : demand.turns() ? List.of(false, true) : List.of(false)) {
                singles.add(new Group(
                        demand.along(Axis.X, turned),
                        demand.along(Axis.Y, turned),
                        new CutTree.Leaf(index, turned),
                        null,
                        Axis.X));
            }
        }
        List<Group> groups = new ArrayList<>(singles);
        for (Axis axis : granularity == 2 ? List.of(Axis.X, Axis.Y) : List.<Axis>of()) {
            singles.stream()
                    .collect(Collectors.groupingBy(
                            single -> single.along(axis.other()), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(matching -> addPairs(matching, axis, groups));
        }
        groups.removeIf(group ->
                group.length() > sheet.length() || group.width() > sheet.width() || !group.isAvailable(wanted));
        return groups;
    }

    private static void addPairs(List<Group> matching, Axis axis, List<Group> groups) {
        for (int i = 0; i < matching.size(); i++) {
            Group one = matching.get(i);
            for (Group other : matching.subList(i, matching.size())) {
                Size size = Size.on(axis, one.along(axis) + other.along(axis), one.along(axis.other()));
                groups.add(new Group(size.length(), size.width(), one.first(), other.first(), axis));
            }
        }
    }
}
