package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.StageLimit.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 2: depth-first placement on one sheet. A group goes in a region's corner, one cut divides the rest in two, and
 * the smaller region is filled first. The search backtracks as soon as its waste passes an allowance.
 */
final class SheetSearch {
    /** A sheet's layout, with the share of it that is waste. */
    record Found(CutTree tree, double wasteRate, int parts) {}

    /** Regions deeper than this are left empty, which keeps the recursion within the stack. */
    private static final int DEEPEST = 1_200;

    /** Groups tried in each inner region when waste is allowed: the paper's "somewhat more" than 2. */
    private static final int GROUPS_A_REGION = 4;

    /** The paper's search is exponential and has no cap. This one is counted in regions, so that it stays deterministic. */
    private static final int MOST_REGIONS = 5_000;

    private static final int REGIONS_A_HEARTBEAT = 256;

    /** A region of the sheet; it may be empty. */
    private record Region(long length, long width, Stage stage) {
        double area() {
            return (double) length * width;
        }

        long along(Axis axis) {
            return axis.of(length, width);
        }
    }

    /** Stands for a region that was searched and stays empty, as null stands for a failure. */
    private static final CutTree WASTE = new CutTree.Split(Axis.X, List.of());

    private final Problem problem;
    private final Sweep sweep;
    private final Region sheet;
    private final GroupQueue queue;
    private final List<Group> openers;
    private final int[] wanted;
    private final Runnable heartbeat;
    private final List<Group> placed = new ArrayList<>();
    private double mostWaste;
    private double waste;
    private int limit;
    private int regionsLeft;

    /** The openers are the groups to try in the fresh sheet's corner, in order. */
    SheetSearch(
            Problem problem,
            Supply supply,
            GroupQueue queue,
            List<Group> openers,
            int[] wanted,
            Sweep sweep,
            Runnable heartbeat) {
        this.sweep = sweep;
        this.problem = problem;
        this.queue = queue;
        this.openers = openers;
        this.wanted = wanted.clone();
        this.heartbeat = heartbeat;
        sheet = new Region(supply.length(), supply.width(), problem.stages().ofSheet());
    }

    /** Step 2 of algorithm 3: of the layouts with no waste, the one with the fewest parts. */
    @Nullable
    Found withNoWaste() {
        begin(0, sweep.zeroWasteLimit(), sweep.zeroWasteRegions());
        Found best = null;
        for (int opener = 0;
                opener < openers.size() && regionsLeft > 0 && (best == null || best.parts() > 2);
                opener++) {
            Found found = from(openers.get(opener));
            best = found != null && (best == null || found.parts() < best.parts()) ? found : best;
        }
        return best;
    }

    /** The first layout that wastes no more than this share of the sheet. */
    @Nullable
    Found within(double wasteRate) {
        begin(wasteRate, GROUPS_A_REGION, MOST_REGIONS);
        Found found = null;
        for (int opener = 0; opener < openers.size() && regionsLeft > 0 && found == null; opener++) {
            found = from(openers.get(opener));
        }
        return found;
    }

    /** The first choice everywhere, with no backtracking. */
    Found atAnyWaste() {
        begin(Double.POSITIVE_INFINITY, 1, Integer.MAX_VALUE);
        return openers.stream()
                .map(this::from)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private void begin(double wasteRate, int groupsARegion, int regions) {
        mostWaste = wasteRate * sheet.area();
        limit = groupsARegion;
        regionsLeft = regions;
    }

    private @Nullable Found from(Group opener) {
        waste = 0;
        CutTree tree = place(opener, sheet, 0);
        Found found = tree == null
                ? null
                : new Found(
                        tree,
                        waste / sheet.area(),
                        placed.stream().mapToInt(Group::parts).sum());
        takeBackTo(0);
        return found;
    }

    private @Nullable CutTree fill(Region region, int depth) {
        if (region.area() == 0) {
            return WASTE;
        }
        if (--regionsLeft % REGIONS_A_HEARTBEAT == 0) {
            heartbeat.run();
        }
        List<Group> groups = !region.stage().isAllowed() || depth > DEEPEST
                ? List.of()
                : queue.recommend(
                        region.length(),
                        region.width(),
                        wanted,
                        limit,
                        region.stage().allowsAnother());
        for (Group group : groups) {
            CutTree tree = regionsLeft > 0 ? place(group, region, depth) : null;
            if (tree != null) {
                return tree;
            }
        }
        if (!groups.isEmpty() && mostWaste < Double.POSITIVE_INFINITY) {
            return null;
        }
        waste += region.area();
        return waste <= mostWaste ? WASTE : null;
    }

    /** The cutting rules of section 2.2.3. */
    private @Nullable CutTree place(Group group, Region region, int depth) {
        Axis first = firstCut(group, region);
        CutTree tree = cut(group, region, first, depth);
        boolean oneCutOnly = group.length() == region.length()
                || group.width() == region.width()
                || (depth > 0
                        && group.length() == group.width()
                        && region.length() == region.width()
                        && !problem.stages().isLimited());
        return tree != null || oneCutOnly ? tree : cut(group, region, first.other(), depth);
    }

    /** Rule 4, the more even division, with rule 3, the vertical cut, for ties. Under a tight limit, the stage in hand goes on. */
    private Axis firstCut(Group group, Region region) {
        Axis current = region.stage().axis();
        if (current != null && !region.stage().afterCutOn(current.other()).allowsAnother()) {
            return current;
        }
        return sweep.evenCutFirst() && unevenness(group, region, Axis.Y) < unevenness(group, region, Axis.X)
                ? Axis.Y
                : Axis.X;
    }

    private static double unevenness(Group group, Region region, Axis axis) {
        double beyond = (double) (region.along(axis) - group.along(axis)) * region.along(axis.other());
        double beside = (double) group.along(axis) * (region.along(axis.other()) - group.along(axis.other()));
        return Math.abs(beyond - beside);
    }

    /** One cut on an axis leaves region B beyond it, and region A beside the group. */
    private @Nullable CutTree cut(Group group, Region region, Axis axis, int depth) {
        Axis other = axis.other();
        Region beyond = region(
                axis,
                region.along(axis) - group.along(axis),
                region.along(other),
                region.stage().afterCutOn(axis));
        Stage afterBeyond = countsAsCut(beyond) ? beyond.stage() : region.stage();
        Region beside = region(
                axis, group.along(axis), region.along(other) - group.along(other), afterBeyond.afterCutOn(other));
        Stage atGroup = countsAsCut(beside) ? beside.stage() : afterBeyond;
        if (group.parts() > 1 && !atGroup.afterCutOn(group.joinedOn()).isAllowed()) {
            return null;
        }
        int placedBefore = placed.size();
        double wasteBefore = waste;
        placed.add(group);
        group.addTo(wanted, -1);
        boolean besideFirst = beside.area() <= beyond.area();
        CutTree smaller = fill(besideFirst ? beside : beyond, depth + 1);
        CutTree larger = smaller == null ? null : fill(besideFirst ? beyond : beside, depth + 1);
        if (smaller == null || larger == null) {
            takeBackTo(placedBefore);
            waste = wasteBefore;
            return null;
        }
        return join(axis, join(other, group.tree(), besideFirst ? smaller : larger), besideFirst ? larger : smaller);
    }

    /** A region that cannot be reached within the stages stays empty, so the cut that frees it is no stage. */
    private boolean countsAsCut(Region region) {
        return region.area() > 0 && region.stage().isAllowed();
    }

    private static Region region(Axis axis, long along, long across, Stage stage) {
        return axis == Axis.X ? new Region(along, across, stage) : new Region(across, along, stage);
    }

    private static CutTree join(Axis axis, CutTree corner, CutTree rest) {
        return rest.equals(WASTE) ? corner : new CutTree.Split(axis, List.of(corner, rest));
    }

    private void takeBackTo(int count) {
        while (placed.size() > count) {
            placed.remove(placed.size() - 1).addTo(wanted, 1);
        }
    }
}
