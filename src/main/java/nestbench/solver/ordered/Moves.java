package nestbench.solver.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import nestbench.model.geometry.Axis;

/** Offers a layer each way to add one part to a front. A move that could not be kept is ruled out before it is fitted. */
final class Moves {
    private final OrderedProblem problem;
    private final Chains chains;
    private final StockQueue stock;
    private final Guide guide;
    private final double areaInAll;
    private final Front trial;
    private final Placer placer;
    private Layer layer = new Layer(1);

    // The parts that may come next, each in each way that it may lie, with their sizes in x and y of the stock.
    private final long[] lengths;
    private final long[] widths;
    private final double[] worths;
    private final int[] chainOf;
    private final boolean[] turned;
    private int options;

    /** The most by which the worth of one of them exceeds its area. */
    private double mostBonus;

    private Front from;
    private int option;

    Moves(OrderedProblem problem, Chains chains, StockQueue stock, Guide guide, Front start) {
        this.problem = problem;
        this.chains = chains;
        this.stock = stock;
        this.guide = guide;
        areaInAll = start.area
                + Arrays.stream(chains.demands)
                        .mapToDouble(demand -> problem.area[demand])
                        .sum();
        from = start;
        trial = new Front(start.slot);
        placer = new Placer(trial, this::offer);
        lengths = new long[2 * chains.count()];
        widths = new long[lengths.length];
        worths = new double[lengths.length];
        chainOf = new int[lengths.length];
        turned = new boolean[lengths.length];
    }

    void offerAll(Front front, Layer next) {
        from = front;
        layer = next;
        listOptions(requireNonNull(front.nextInChain));
        if (front.parts > 0) {
            Frame frame = front.slot.board.frame;
            long[] across = frame.stripAxis == Axis.X ? lengths : widths;
            long[] up = frame.stripAxis == Axis.X ? widths : lengths;
            if (front.cellTop > 0 && (frame.stacks || frame.pairs)) {
                inCell(across, up);
            }
            inRow(across, up);
            inStrip(across, up);
            onBoard(front.slot, front.stripEnd);
        }
        onNextBoard();
    }

    private void listOptions(int[] nextInChain) {
        options = 0;
        mostBonus = Double.NEGATIVE_INFINITY;
        for (int chain = 0; chain < nextInChain.length; chain++) {
            int part = nextInChain[chain];
            if (part < chains.ends[chain]) {
                int demand = chains.demands[part];
                double worth = guide.worth[part];
                double bonus = worth - problem.area[demand];
                mostBonus = bonus > mostBonus ? bonus : mostBonus;
                addOption(chain, problem.length[demand], problem.width[demand], worth, false);
                if (problem.turns[demand]) {
                    addOption(chain, problem.width[demand], problem.length[demand], worth, true);
                }
            }
        }
    }

    private void addOption(int chain, long length, long width, double worth, boolean isTurned) {
        lengths[options] = length;
        widths[options] = width;
        worths[options] = worth;
        chainOf[options] = chain;
        turned[options++] = isTurned;
    }

    private void inCell(long[] across, long[] up) {
        long width = from.cellEnd - from.cellStart;
        long least = from.slot.board.frame.trimsSideways ? 0 : width;
        long room = from.rowLimit - from.cellTop;
        for (int i = 0; i < options; i++) {
            if (across[i] <= width && across[i] >= least && up[i] <= room) {
                option = i;
                placer.inCell(from, across[i], up[i]);
            }
        }
    }

    private void inRow(long[] across, long[] up) {
        Front front = from;
        long roomAcross = front.stripLimit - front.cellEnd;
        long roomUp = front.rowLimit - front.rowStart;
        long rowHeight = front.rowEnd - front.rowStart;
        long filled = front.cellEnd - front.stripStart;
        long stripWidth = front.stripBase - front.stripStart;
        double allowed = allowedOn(front.slot, (double) front.stripStart * front.slot.board.height);
        boolean stacks = front.slot.board.frame.stacks;
        for (int i = 0; i < options; i++) {
            if (across[i] <= roomAcross && up[i] <= roomUp) {
                long height = Math.max(rowHeight, up[i]);
                double used = (double) Math.max(stripWidth, filled + across[i]) * front.rowStart
                        + (double) filled * height
                        + (double) across[i] * (stacks ? up[i] : height);
                if (used - worths[i] < allowed) {
                    option = i;
                    placer.inRow(front, across[i], up[i]);
                }
            }
        }
    }

    private void inStrip(long[] across, long[] up) {
        Front front = from;
        long roomAcross = front.stripLimit - front.stripStart;
        long roomUp = front.slot.board.height - front.rowEnd;
        long stripWidth = front.stripEnd - front.stripStart;
        double allowed = allowedOn(front.slot, (double) front.stripStart * front.slot.board.height);
        if ((double) stripWidth * front.rowEnd - mostBonus >= allowed) {
            return;
        }
        for (int i = 0; i < options; i++) {
            if (across[i] <= roomAcross
                    && up[i] <= roomUp
                    && (double) Math.max(stripWidth, across[i]) * front.rowEnd + (double) across[i] * up[i] - worths[i]
                            < allowed) {
                option = i;
                placer.inStrip(front, across[i], up[i]);
            }
        }
    }

    private void onBoard(Slot slot, long usedUpTo) {
        Board board = slot.board;
        long[] across = board.frame.stripAxis == Axis.X ? lengths : widths;
        long[] up = board.frame.stripAxis == Axis.X ? widths : lengths;
        double allowed = allowedOn(slot, (double) usedUpTo * board.height);
        for (int i = 0; i < options && -mostBonus < allowed; i++) {
            if (across[i] <= board.width - usedUpTo
                    && up[i] <= board.height
                    && (double) across[i] * up[i] - worths[i] < allowed) {
                option = i;
                placer.onBoard(slot, usedUpTo, across[i], up[i]);
            }
        }
    }

    private void onNextBoard() {
        if (-mostBonus >= allowedOn(from.slot, from.slot.board.area())) {
            return;
        }
        for (int passedOver = 0; ; passedOver++) {
            List<Slot> slots = stock.after(from.slot, passedOver);
            if (slots == null) {
                return;
            }
            List<Slot> useful = slots.stream().filter(this::takesAnOption).toList();
            // On what may be the last board, the guide would not see that some frames forgo the charge by length.
            boolean mayEnd = useful.stream()
                    .anyMatch(slot -> slot.board.isChargedByLength && areaInAll - from.area <= slot.board.area());
            for (Slot slot : useful) {
                if (!mayEnd || slot.board.isChargedByLength) {
                    onBoard(slot, 0);
                }
            }
            if (!useful.isEmpty()) {
                return;
            }
        }
    }

    private boolean takesAnOption(Slot slot) {
        int[] nextInChain = requireNonNull(from.nextInChain);
        for (int i = 0; i < options; i++) {
            if (problem.fitsAlone(chains.demands[nextInChain[chainOf[i]]], slot.board)) {
                return true;
            }
        }
        return false;
    }

    /** How much more area than this a move may use, less its part's worth, and still be kept. */
    private double allowedOn(Slot slot, double used) {
        return layer.threshold() + from.credit - slot.weightBefore - slot.rate * used;
    }

    private void offer(Front placed) {
        placed.credit = from.credit + worths[option];
        placed.guide = guide.stockOf(placed) - placed.credit;
        if (placed.guide < layer.threshold()) {
            placed.parent = from;
            placed.chain = chainOf[option];
            placed.demand = chains.demands[requireNonNull(from.nextInChain)[placed.chain]];
            placed.turned = turned[option];
            placed.parts = from.parts + 1;
            placed.area = from.area + problem.area[placed.demand];
            placed.partsHash = from.partsHash + chains.hashKeys[placed.chain];
            layer.offer(placed);
        }
    }
}
