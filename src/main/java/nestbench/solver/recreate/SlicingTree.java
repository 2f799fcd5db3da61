package nestbench.solver.recreate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nestbench.model.cutting.CutTree;
import nestbench.model.cutting.RowTimes;
import nestbench.model.geometry.Axis;
import nestbench.solver.search.FastRandom;

/**
 * A mutable cut tree in flat arrays.
 *
 * <p>A node is a part, or a join of two nodes side by side on an axis. A node is only as large as what it holds, so no
 * cut has a fixed place: a strip grows when a taller part enters it, and shrinks when that part leaves. A row is a chain
 * of joins through {@code rest}, kept sorted from its widest piece to its narrowest. Each tail of a row is then a node,
 * and the space above it is one step of a staircase.
 *
 * <pre>
 *   ┌───┐                 node   kind      first  rest  parent  extent (x, y)
 *   │ b │                  0     0 (on x)    1      2    NONE     (9, 5)     root
 *   ├───┴┬───┐             1     1 (on y)    3      4     0       (4, 5)
 *   │ a  │ c ├──┐          2     0 (on x)    5      6     0       (5, 3)     the row's tail
 *   │    │   │d │          3     PART + a    -      -     1       (4, 3)
 *   └────┴───┴──┘          4     PART + b    -      -     1       (3, 2)
 *                          5     PART + c    -      -     2       (3, 3)
 *                          6     PART + d    -      -     2       (2, 2)
 * </pre>
 *
 * Free nodes form a list through {@code rest}, from {@code firstFree}.
 */
final class SlicingTree {
    static final int NONE = -1;

    /** A node's kind is 0 or 1 for a join on that axis, {@code PART + pose} for a part, and NONE if it is free. */
    static final int PART = 2;

    private final Pieces pieces;
    private final ArrangementWorth arrangement;
    private final boolean countsTrimming;
    private int used;
    private int firstFree = NONE;

    int root = NONE;
    int parts;
    double partArea;
    int[] kind = new int[0];
    int[] first = new int[0];
    int[] rest = new int[0];
    int[] parent = new int[0];

    /** The stages of cuts that a node needs. */
    int[] stages = new int[0];

    /** At {@code 2 * node + axis}. */
    long[] extent = new long[0];

    /** The summed {@link #worthOf} of the leftovers inside a node. */
    double[] worth = new double[0];

    /** The seconds that a node's cuts take in a piece just as wide as it is, and for a row in a wider one; see {@link RowTimes}. */
    private double[] tight = new double[0];

    private double[] loose = new double[0];

    private int[] rowPieces = new int[0];
    private int[] rowJoins = new int[0];
    private int piecesInRow;
    private int joinsInRow;

    /** @param countsTrimming whether trimming a part to size takes a stage */
    SlicingTree(Pieces pieces, ArrangementWorth arrangement, boolean countsTrimming) {
        this.countsTrimming = countsTrimming;
        this.arrangement = arrangement;
        this.pieces = pieces;
    }

    /** What a leftover is worth. It grows faster than the area, so one large leftover beats two small ones. */
    static double worthOf(double area) {
        return area * area;
    }

    void clear() {
        root = NONE;
        firstFree = NONE;
        used = 0;
        parts = 0;
        partArea = 0;
    }

    /** Puts a part beside a node on an axis, or in the corner if the tree is empty. */
    void insert(int beside, int axis, int pose) {
        int part = newPart(pose);
        if (root == NONE) {
            root = part;
            return;
        }
        int holder = parent[beside];
        int join = newJoin(axis, part, beside);
        relink(holder, beside, join);
        settleFrom(join);
    }

    /** Takes out a node with all that it holds, and hands the parts to the pool. */
    void remove(int node, UnplacedPool pool, int sheets) {
        int join = parent[node];
        release(node, pool, sheets);
        if (join == NONE) {
            clear();
            return;
        }
        int holder = parent[join];
        relink(holder, join, first[join] == node ? rest[join] : first[join]);
        free(join);
        settleFrom(holder);
    }

    int randomNode(FastRandom random) {
        int node;
        do {
            node = random.below(used);
        } while (kind[node] == NONE);
        return node;
    }

    int partsIn(int node) {
        return kind[node] >= PART ? 1 : partsIn(first[node]) + partsIn(rest[node]);
    }

    void copyFrom(SlicingTree other) {
        ensureCapacity(other.used);
        used = other.used;
        firstFree = other.firstFree;
        root = other.root;
        parts = other.parts;
        partArea = other.partArea;
        System.arraycopy(other.kind, 0, kind, 0, used);
        System.arraycopy(other.first, 0, first, 0, used);
        System.arraycopy(other.rest, 0, rest, 0, used);
        System.arraycopy(other.parent, 0, parent, 0, used);
        System.arraycopy(other.stages, 0, stages, 0, used);
        System.arraycopy(other.worth, 0, worth, 0, used);
        System.arraycopy(other.extent, 0, extent, 0, 2 * used);
        if (arrangement.countsTime()) {
            System.arraycopy(other.tight, 0, tight, 0, used);
            System.arraycopy(other.loose, 0, loose, 0, used);
        }
    }

    void load(CutTree tree) {
        clear();
        root = build(tree);
    }

    CutTree toCutTree() {
        return toCutTree(root);
    }

    private int build(CutTree tree) {
        if (!(tree instanceof CutTree.Split split)) {
            return newPart(pieces.poseOf(tree));
        }
        int row = build(split.children().get(0));
        for (CutTree child : split.children().subList(1, split.children().size())) {
            row = newJoin(split.axis() == Axis.X ? 0 : 1, build(child), row);
        }
        settleFrom(kind[row] < PART ? row : NONE);
        return row;
    }

    private CutTree toCutTree(int node) {
        if (kind[node] >= PART) {
            return pieces.leafOf(kind[node] - PART);
        }
        List<CutTree> row = new ArrayList<>();
        int tail = node;
        for (; kind[tail] == kind[node]; tail = rest[tail]) {
            row.add(toCutTree(first[tail]));
        }
        row.add(toCutTree(tail));
        return new CutTree.Split(kind[node] == 0 ? Axis.X : Axis.Y, row);
    }

    /** Sorts and measures every row from this join up to the root. */
    private void settleFrom(int join) {
        for (int head = join; head != NONE; head = parent[head]) {
            while (parent[head] != NONE && kind[parent[head]] == kind[head]) {
                head = parent[head];
            }
            piecesInRow = 0;
            joinsInRow = 0;
            gatherSorted(head, kind[head]);
            int tail = rowPieces[piecesInRow - 1];
            for (int i = joinsInRow - 1; i >= 0; i--) {
                link(rowJoins[i], rowPieces[i], tail);
                tail = rowJoins[i];
            }
        }
    }

    private void gatherSorted(int head, int axis) {
        int node = head;
        for (; kind[node] == axis; node = rest[node]) {
            rowJoins[joinsInRow++] = node;
            if (kind[first[node]] == axis) {
                gatherSorted(first[node], axis);
            } else {
                addToRow(first[node], 1 - axis);
            }
        }
        addToRow(node, 1 - axis);
    }

    private void addToRow(int node, int across) {
        int place = piecesInRow++;
        for (; place > 0 && comesBefore(node, rowPieces[place - 1], across); place--) {
            rowPieces[place] = rowPieces[place - 1];
        }
        rowPieces[place] = node;
    }

    private boolean comesBefore(int node, int other, int across) {
        long wider = extent[2 * node + across] - extent[2 * other + across];
        return wider > 0 || (wider == 0 && extent[2 * node + 1 - across] > extent[2 * other + 1 - across]);
    }

    private void link(int join, int widest, int tail) {
        int axis = kind[join];
        int across = 1 - axis;
        first[join] = widest;
        rest[join] = tail;
        parent[widest] = join;
        parent[tail] = join;
        extent[2 * join + axis] = extent[2 * widest + axis] + extent[2 * tail + axis];
        extent[2 * join + across] = extent[2 * widest + across];
        stages[join] = Math.max(stages[widest] + 1, stagesInRow(tail, axis));
        if (countsTrimming && extent[2 * tail + across] < extent[2 * widest + across]) {
            stages[join] = Math.max(stages[join], 2);
        }
        long along = extent[2 * widest + axis];
        long wide = extent[2 * widest + across];
        worth[join] = worth[widest]
                + worth[tail]
                + ArrangementWorth.ofStep(along, wide, extent[2 * tail + axis], extent[2 * tail + across]);
        if (arrangement.countsTime()) {
            RowTimes times = arrangement.times();
            tight[join] = times.cut()
                    + secondsInRow(widest, axis, false)
                    + secondsInRow(tail, axis, extent[2 * tail + across] < wide);
            loose[join] = Math.min(times.shave() + tight[join], unshaved(join));
        }
    }

    /** The seconds that the whole tree takes, in a sheet that is longer and wider than it or not. */
    double seconds(boolean slackInX, boolean slackInY) {
        RowTimes times = arrangement.times();
        if (kind[root] >= PART) {
            return slackInX && slackInY ? 2 * times.cut() + times.turn() : slackInX || slackInY ? times.cut() : 0;
        }
        boolean slackAlong = kind[root] == 0 ? slackInX : slackInY;
        boolean slackAcross = kind[root] == 0 ? slackInY : slackInX;
        // The sheet itself lies either way for nothing, which saves one of a shave's turns.
        return (slackAlong ? times.cut() : 0)
                + (slackAcross ? Math.min(times.shave() - times.turn() + tight[root], unshaved(root)) : tight[root]);
    }

    /** About how many seconds a part of this width adds beside a node, apart from its own cut. */
    double secondsBeside(int node, int axis, long across) {
        RowTimes times = arrangement.times();
        if (kind[node] != axis) {
            // A new row is turned. If it was a part that needed a trim, that turn was due anyway.
            return times.turn() + (extent[2 * node + 1 - axis] == across ? 0 : times.trim(true));
        }
        int piece = node;
        while (kind[piece] == axis && extent[2 * piece + 1 - axis] > across) {
            piece = rest[piece];
        }
        return extent[2 * piece + 1 - axis] != across ? times.trim(true) : piece == node ? 0 : times.cut();
    }

    /** A part of this piece, or NONE. */
    int nodeOf(int piece) {
        for (int node = 0; node < used; node++) {
            if (kind[node] >= PART && (kind[node] - PART) / 2 == piece) {
                return node;
            }
        }
        return NONE;
    }

    /** Adds its parts to a count for each piece, or with a sign of -1 takes them off. */
    void countParts(int[] counts, int sign) {
        for (int node = 0; node < used; node++) {
            if (kind[node] >= PART) {
                counts[(kind[node] - PART) / 2] += sign;
            }
        }
    }

    /** The piece of the first part under a node. */
    int firstPieceIn(int node) {
        return kind[node] >= PART ? (kind[node] - PART) / 2 : firstPieceIn(first[node]);
    }

    private double unshaved(int join) {
        return arrangement.times().cut()
                + secondsInRow(first[join], kind[join], true)
                + secondsInRow(rest[join], kind[join], true);
    }

    /** Of a piece or a tail of a row on this axis. */
    private double secondsInRow(int node, int axis, boolean isNarrower) {
        if (kind[node] == axis) {
            return isNarrower ? loose[node] : tight[node];
        }
        boolean isPart = kind[node] >= PART;
        return (isPart ? 0 : arrangement.times().turn() + tight[node])
                + (isNarrower ? arrangement.times().trim(isPart) : 0);
    }

    /** The stages needed by a row on this axis that holds the node. */
    int stagesInRow(int node, int axis) {
        return kind[node] == axis ? stages[node] : stages[node] + 1;
    }

    private void relink(int holder, int oldChild, int newChild) {
        parent[newChild] = holder;
        if (holder == NONE) {
            root = newChild;
        } else if (first[holder] == oldChild) {
            first[holder] = newChild;
        } else {
            rest[holder] = newChild;
        }
    }

    private int newPart(int pose) {
        int node = allocate(PART + pose);
        extent[2 * node] = pieces.extent(pose, 0);
        extent[2 * node + 1] = pieces.extent(pose, 1);
        stages[node] = 0;
        worth[node] = 0;
        parts++;
        partArea += pieces.area[pose / 2];
        return node;
    }

    private int newJoin(int axis, int one, int other) {
        int node = allocate(axis);
        first[node] = one;
        rest[node] = other;
        parent[one] = node;
        parent[other] = node;
        return node;
    }

    private int allocate(int nodeKind) {
        int node = firstFree;
        if (node == NONE) {
            node = used++;
            ensureCapacity(used);
        } else {
            firstFree = rest[node];
        }
        kind[node] = nodeKind;
        parent[node] = NONE;
        return node;
    }

    private void release(int node, UnplacedPool pool, int sheets) {
        if (kind[node] >= PART) {
            int piece = (kind[node] - PART) / 2;
            parts--;
            partArea -= pieces.area[piece];
            pool.add(piece, sheets);
        } else {
            release(first[node], pool, sheets);
            release(rest[node], pool, sheets);
        }
        free(node);
    }

    private void free(int node) {
        kind[node] = NONE;
        rest[node] = firstFree;
        firstFree = node;
    }

    private void ensureCapacity(int nodes) {
        if (nodes > kind.length) {
            int capacity = 2 * nodes + 8;
            kind = Arrays.copyOf(kind, capacity);
            first = Arrays.copyOf(first, capacity);
            rest = Arrays.copyOf(rest, capacity);
            parent = Arrays.copyOf(parent, capacity);
            stages = Arrays.copyOf(stages, capacity);
            worth = Arrays.copyOf(worth, capacity);
            tight = Arrays.copyOf(tight, capacity);
            loose = Arrays.copyOf(loose, capacity);
            extent = Arrays.copyOf(extent, 2 * capacity);
            rowPieces = new int[capacity];
            rowJoins = new int[capacity];
        }
    }
}
