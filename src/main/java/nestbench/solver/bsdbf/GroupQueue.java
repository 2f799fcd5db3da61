package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import nestbench.model.geometry.Axis;

/** The doubly sorted queue of section 2.2.2: sorted once, it recommends groups for a region of any size without sorting again. */
final class GroupQueue {
    private final List<Group> groups;
    private final Shelves byWidth;
    private final Shelves byLength;

    /** Groups sorted down one side, and within each equal side down the other. */
    private static final class Shelves {
        final long[] sides;
        final Group[][] shelves;
        final Axis along;

        Shelves(List<Group> sorted, Axis across) {
            along = across.other();
            Collection<List<Group>> equal = sorted.stream()
                    .collect(Collectors.groupingBy(group -> -group.along(across), TreeMap::new, Collectors.toList()))
                    .values();
            sides = equal.stream()
                    .mapToLong(shelf -> -shelf.get(0).along(across))
                    .toArray();
            shelves = equal.stream()
                    .map(shelf -> shelf.stream()
                            .sorted(Comparator.comparingLong(group -> -group.along(along)))
                            .toArray(Group[]::new))
                    .toArray(Group[][]::new);
        }

        /** The shelf whose side is this, or the inverted index of the next lower one. */
        int find(long side) {
            return Arrays.binarySearch(sides, -side);
        }

        int firstWithin(Group[] shelf, long room) {
            int low = 0;
            int high = shelf.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (shelf[middle].along(along) > room) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }

    /** Of groups of one size, single parts must come before pairs. */
    GroupQueue(List<Group> groups) {
        this.groups = groups;
        byWidth = new Shelves(groups, Axis.Y);
        byLength = new Shelves(groups, Axis.X);
    }

    List<Group> groups() {
        return groups;
    }

    /** The best groups that fit a region and are still available, best first, and no two of one size. */
    List<Group> recommend(long length, long width, int[] wanted, int limit, boolean pairsAllowed) {
        Shortlist list = new Shortlist(length, width, limit);
        int sameWidth = byWidth.find(width);
        if (sameWidth >= 0) {
            offerFrom(byWidth, sameWidth, length, list, wanted, pairsAllowed);
        }
        int sameLength = byLength.find(length);
        if (sameLength >= 0) {
            offerFrom(byLength, sameLength, width, list, wanted, pairsAllowed);
        }
        for (int shelf = sameWidth >= 0 ? sameWidth + 1 : ~sameWidth;
                shelf < byWidth.sides.length && list.couldTake((double) -byWidth.sides[shelf] * length);
                shelf++) {
            offerFrom(byWidth, shelf, length, list, wanted, pairsAllowed);
        }
        return list.best;
    }

    private static void offerFrom(
            Shelves queue, int index, long room, Shortlist list, int[] wanted, boolean pairsAllowed) {
        Group[] shelf = queue.shelves[index];
        for (int place = queue.firstWithin(shelf, room); place < shelf.length; place++) {
            Group group = shelf[place];
            if (group.isAvailable(wanted) && (pairsAllowed || group.parts() == 1) && !list.offer(group)) {
                return;
            }
        }
    }

    /** The best few seen so far. */
    private static final class Shortlist {
        final List<Group> best = new ArrayList<>();
        private final long length;
        private final long width;
        private final int limit;

        Shortlist(long length, long width, int limit) {
            this.length = length;
            this.width = width;
            this.limit = limit;
        }

        /** Whether a group of this area, with no matching edge, could get in. */
        boolean couldTake(double area) {
            return best.size() < limit
                    || (area >= best.get(limit - 1).area()
                            && Fitness.matchingEdges(best.get(limit - 1), length, width) == 0);
        }

        /** Says whether a smaller group from the same shelf might still get in. */
        boolean offer(Group group) {
            int place = 0;
            for (Group kept : best) {
                if (kept.length() == group.length() && kept.width() == group.width()) {
                    return true;
                }
                place += Fitness.outranks(group, kept, length, width) ? 0 : 1;
            }
            if (place < limit) {
                best.add(place, group);
                best.subList(Math.min(limit, best.size()), best.size()).clear();
            }
            return place < limit;
        }
    }
}
