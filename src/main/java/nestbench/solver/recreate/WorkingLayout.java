package nestbench.solver.recreate;

import static nestbench.solver.recreate.SlicingTree.NONE;
import static nestbench.solver.recreate.SlicingTree.PART;
import static nestbench.solver.recreate.SlicingTree.worthOf;

import java.util.Arrays;
import nestbench.model.geometry.Axis;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;
import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Placement;

/**
 * A slicing tree on a piece of stock, with its slots: the places where one more part could go. A slot is the room beside
 * a node once everything else has been pushed out of the way, so slots overlap, and any change makes them stale.
 */
final class WorkingLayout {
    final SlicingTree tree;
    int supply = NONE;

    /** How many sheets are cut this way. */
    final int sheets;

    private final Pieces pieces;
    private final ArrangementWorth arrangement;

    /** For a first cut on each axis. */
    private final int[] stagesFrom;

    private final Problem problem;
    private final boolean forbidsTrimming;
    private final boolean dependsOnSizes;

    /** The widest piece that a row may have, by the stages that are left for that row. */
    private final long[] widestPiece;

    private long length;
    private long width;
    private double area;

    private boolean stale;
    private int slots;
    private long longestSlot;
    private long widestSlot;
    private double largestSlot;

    /**
     * Three numbers a slot: its length, its width, and {@code 2 * node + axis} for where it lies. The last is inverted if a part must be
     * just as wide as the node.
     */
    private long[] slotData = new long[24];

    WorkingLayout(Pieces pieces, Problem problem, ArrangementWorth arrangement, int sheets) {
        this.sheets = sheets;
        this.arrangement = arrangement;
        this.pieces = pieces;
        this.problem = problem;
        Rules rules = problem.job().rules();
        forbidsTrimming = rules.forbidsTrimming();
        dependsOnSizes = Placement.dependsOnSizes(rules);
        widestPiece = new long[problem.stages().most() + 1];
        Arrays.setAll(widestPiece, left -> {
            StripLimits limits = rules.machine().stripsAt(widestPiece.length - left);
            return limits.hasMax() ? (limits.max() + rules.kerf()) / problem.grid() : Long.MAX_VALUE;
        });
        tree = new SlicingTree(pieces, arrangement, forbidsTrimming);
        stagesFrom =
                new int[] {problem.stages().stagesFrom(Axis.X), problem.stages().stagesFrom(Axis.Y)};
    }

    void moveTo(int newSupply, long newLength, long newWidth) {
        supply = newSupply;
        length = newLength;
        width = newWidth;
        area = (double) length * width;
        stale = true;
    }

    boolean isEmpty() {
        return tree.root == NONE;
    }

    /** The slots keep to the stages and the widest strips. This is the rest of the machine's rules, which cost more to ask. */
    boolean isCuttable(StockLimits stock) {
        if (isEmpty()) {
            return true;
        }
        boolean keepsStages =
                tree.kind[tree.root] >= PART || tree.stages[tree.root] <= stagesFrom[tree.kind[tree.root]];
        return (keepsStages && !dependsOnSizes)
                || Placement.of(problem, stock.inProblem(supply), tree.toCutTree()) != null;
    }

    double freeArea() {
        return area - tree.partArea;
    }

    double fill() {
        return tree.partArea / area;
    }

    /** The worth of all its leftovers. */
    double worth() {
        return isEmpty()
                ? 0
                : tree.worth[tree.root] + worthAround(tree.extent[2 * tree.root], tree.extent[2 * tree.root + 1]);
    }

    /** What one cycle's cuts and turns take. Only if the arrangement counts time. */
    double seconds() {
        return isEmpty()
                ? 0
                : tree.seconds(tree.extent[2 * tree.root] < length, tree.extent[2 * tree.root + 1] < width);
    }

    void insert(int place, int pose) {
        tree.insert(place >> 1, place & 1, pose);
        stale = true;
    }

    void remove(int node, UnplacedPool pool) {
        tree.remove(node, pool, sheets);
        stale = true;
    }

    /** No part of a larger area finds a place. */
    double largestRoom() {
        if (isEmpty()) {
            return area;
        }
        if (stale) {
            listSlots();
        }
        return largestSlot;
    }

    /** Offers the choice every slot that takes the piece. */
    void offerSlots(int piece, int layoutIndex, BestInsertion insertion) {
        if (isEmpty() || pieces.area[piece] > freeArea() * (1 + 1e-9)) {
            return;
        }
        if (stale) {
            listSlots();
        }
        if (pieces.area[piece] > largestSlot) {
            return;
        }
        offerSlotsForPose(2 * piece, layoutIndex, insertion);
        if (pieces.turns[piece]) {
            offerSlotsForPose(2 * piece + 1, layoutIndex, insertion);
        }
    }

    private void offerSlotsForPose(int pose, int layoutIndex, BestInsertion insertion) {
        long partLength = pieces.extent(pose, 0);
        long partWidth = pieces.extent(pose, 1);
        if (partLength > longestSlot || partWidth > widestSlot) {
            return;
        }
        for (int at = 0; at < 3 * slots; at += 3) {
            if (partLength <= slotData[at] && partWidth <= slotData[at + 1]) {
                int place = (int) slotData[at + 2];
                if (place >= 0 || isAsWide(pose, ~place)) {
                    place = place >= 0 ? place : ~place;
                    insertion.consider(layoutIndex, place, pose, lossAt(place >> 1, place & 1, pose));
                }
            }
        }
    }

    private boolean isAsWide(int pose, int place) {
        return pieces.extent(pose, 1 - (place & 1)) == tree.extent[place ^ 1];
    }

    /** How much the leftovers' worth would fall: follows the growth of each enclosing node until one does not grow. */
    private double lossAt(int beside, int besideAxis, int pose) {
        long[] extent = tree.extent;
        long partAlong = pieces.extent(pose, besideAxis);
        long partAcross = pieces.extent(pose, 1 - besideAxis);
        long along = extent[2 * beside + besideAxis];
        long across = extent[2 * beside + 1 - besideAxis];
        double loss = -ArrangementWorth.ofStep(along, across, partAlong, partAcross);
        if (arrangement.countsTime()) {
            loss += arrangement.perSecond() * tree.secondsBeside(beside, besideAxis, partAcross);
        }
        along += partAlong;
        across = Math.max(across, partAcross);
        int axis = besideAxis;
        int node = beside;
        for (int join = tree.parent[node]; join != NONE; node = join, join = tree.parent[node]) {
            if (tree.kind[join] != axis) {
                long swap = along;
                along = across;
                across = swap;
                axis = 1 - axis;
            }
            int sibling = tree.first[join] + tree.rest[join] - node;
            long siblingAlong = extent[2 * sibling + axis];
            long siblingAcross = extent[2 * sibling + 1 - axis];
            if (arrangement.countsTime()) {
                // A piece that was as wide as its neighbour may cease to be, or the other way round.
                loss += arrangement.perSecond()
                        * arrangement.times().cut()
                        * ((across == siblingAcross ? 0 : 1) - (extent[2 * node + 1 - axis] == siblingAcross ? 0 : 1));
            }
            loss += ArrangementWorth.ofStep(
                            extent[2 * node + axis], extent[2 * node + 1 - axis], siblingAlong, siblingAcross)
                    - ArrangementWorth.ofStep(along, across, siblingAlong, siblingAcross);
            along += siblingAlong;
            across = Math.max(across, siblingAcross);
            if (along == extent[2 * join + axis] && across == extent[2 * join + 1 - axis]) {
                return loss;
            }
        }
        return loss
                + worthAround(extent[2 * node], extent[2 * node + 1])
                - (axis == 0 ? worthAround(along, across) : worthAround(across, along));
    }

    /** The worth of the L-shaped leftover around a block in the corner, cut in two the better way. */
    private double worthAround(long blockLength, long blockWidth) {
        double right = (double) (length - blockLength);
        double above = (double) (width - blockWidth);
        return Math.max(
                worthOf(right * width) + worthOf(above * blockLength),
                worthOf(above * length) + worthOf(right * blockWidth));
    }

    private void listSlots() {
        stale = false;
        slots = 0;
        longestSlot = 0;
        widestSlot = 0;
        largestSlot = 0;
        int root = tree.root;
        addSlot(root, 0, length, roomAcross(0), stagesFrom[0]);
        addSlot(root, 1, width, roomAcross(1), stagesFrom[1]);
        int axis = tree.kind[root];
        if (axis < PART) {
            listRow(root, axis == 0 ? length : width, roomAcross(axis), stagesFrom[axis] - 1);
        }
    }

    /** For the sheet's own row. If that is not of the first stage, all of it is one piece of that stage. */
    private long roomAcross(int axis) {
        int stages = problem.stages().most();
        return Math.min(axis == 0 ? width : length, stagesFrom[axis] < stages ? widestPiece[stages] : Long.MAX_VALUE);
    }

    /** Lists the slots above each piece of a row and above each of its tails, and those inside the pieces. */
    private void listRow(int head, long roomAlong, long roomAcross, int stagesLeft) {
        int axis = tree.kind[head];
        long slack = roomAlong - tree.extent[2 * head + axis];
        for (int join = head; tree.kind[join] == axis; join = tree.rest[join]) {
            listPiece(tree.first[join], axis, slack, roomAcross, stagesLeft);
            listPiece(tree.rest[join], axis, slack, roomAcross, stagesLeft);
        }
    }

    private void listPiece(int node, int rowAxis, long slack, long roomAcross, int stagesLeft) {
        if (stagesLeft <= 0) {
            return;
        }
        long roomAlong = Math.min(tree.extent[2 * node + rowAxis] + slack, widestPiece[stagesLeft + 1]);
        addSlot(node, 1 - rowAxis, roomAcross, roomAlong, stagesLeft);
        if (tree.kind[node] == 1 - rowAxis) {
            listRow(node, roomAcross, roomAlong, stagesLeft - 1);
        }
    }

    private void addSlot(int node, int axis, long roomAlong, long roomAcross, int stagesLeft) {
        long free = roomAlong - tree.extent[2 * node + axis];
        if (free < pieces.leastExtent[axis]
                || (double) free * roomAcross < pieces.leastArea
                || tree.stagesInRow(node, axis) > stagesLeft) {
            return;
        }
        if (tree.extent[2 * node + 1 - axis] > roomAcross
                || (tree.kind[node] != axis && tree.extent[2 * node + axis] > widestPiece[stagesLeft])) {
            return;
        }
        int at = 3 * slots++;
        if (at == slotData.length) {
            slotData = Arrays.copyOf(slotData, 2 * at);
        }
        slotData[at + axis] = Math.min(free, widestPiece[stagesLeft]);
        slotData[at + 1 - axis] = roomAcross;
        slotData[at + 2] = forbidsTrimming && stagesLeft == 1 ? ~(2L * node + axis) : 2L * node + axis;
        longestSlot = Math.max(longestSlot, slotData[at]);
        widestSlot = Math.max(widestSlot, slotData[at + 1]);
        double room = (double) slotData[at] * slotData[at + 1];
        largestSlot = room > largestSlot ? room : largestSlot;
    }

    void copyFrom(WorkingLayout other) {
        tree.copyFrom(other.tree);
        moveTo(other.supply, other.length, other.width);
    }
}
