package nestbench.solver.bsdbf;

import java.util.Comparator;
import java.util.List;

/** How well a group suits a fresh sheet (section 2.2.1) or an inner region (section 2.2.2). */
final class Fitness {
    private Fitness() {}

    /** Over half the sheet both ways, so that no two can share one. */
    private static boolean isBigItem(Group group, long length, long width) {
        return group.parts() == 1 && 2 * group.length() > length && 2 * group.width() > width;
    }

    static double fitness1(Group bigItem, long length, long width) {
        return bigItem.area() / length / width;
    }

    /** The number of parts is scaled down so far that it only breaks ties. */
    static double fitness2(Group group, long length, long width) {
        return matchingEdges(group, length, width) + (group.area() - group.parts() / 1000.0) / length / width;
    }

    static double fitness3(Group group, long length, long width) {
        return (double) group.width() / width + (double) group.length() / length + group.area() / length / width;
    }

    /** The order for a fresh sheet: the big items while there are any, and otherwise all the rest. */
    static List<Group> forFreshSheet(List<Group> groups, long length, long width) {
        List<Group> bigItems =
                groups.stream().filter(group -> isBigItem(group, length, width)).toList();
        return bigItems.isEmpty()
                ? groups.stream()
                        .sorted(Comparator.comparingDouble(group -> -fitness2(group, length, width)))
                        .toList()
                : bigItems.stream()
                        .sorted(Comparator.comparingDouble(group -> -fitness1(group, length, width)))
                        .toList();
    }

    /** The five priorities: both edges match, one matches, larger, fewer parts, higher fitness 3. */
    static boolean outranks(Group one, Group other, long length, long width) {
        int edges = matchingEdges(one, length, width) - matchingEdges(other, length, width);
        if (edges != 0) {
            return edges > 0;
        }
        if (one.area() != other.area()) {
            return one.area() > other.area();
        }
        return one.parts() != other.parts()
                ? one.parts() < other.parts()
                : fitness3(one, length, width) > fitness3(other, length, width);
    }

    static int matchingEdges(Group group, long length, long width) {
        return (group.length() == length ? 1 : 0) + (group.width() == width ? 1 : 0);
    }
}
