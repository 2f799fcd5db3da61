package nestbench.solver.ordered;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Item;
import nestbench.model.rules.Rules;
import nestbench.solver.problem.Problem;

/** A problem at true size: its boards, its parts, and the order in which those must come off. Safe to share between threads. */
final class OrderedProblem {
    private static final byte UNKNOWN = 0;
    private static final byte FITS = 1;
    private static final byte BARRED = 2;

    final Problem plain;

    /** For each demand, its sizes in x and y of the stock when it is not turned. */
    final long[] length;

    final long[] width;
    final double[] area;
    final boolean[] turns;

    /** Whether it shares its rack with other demands. */
    final boolean[] isInOrder;

    /** The demands of each rack in their order, and each other demand alone. Those that no stock takes are left out. */
    final List<List<Integer>> racks;

    private final List<List<Board>> boards;
    private final long widestBoard;
    private final Map<Double, Leftovers> leftovers = new ConcurrentHashMap<>();
    private final Map<Board, byte[]> fits = new ConcurrentHashMap<>();

    OrderedProblem(Problem plain) {
        this.plain = plain;
        Rules rules = plain.job().rules();
        List<Frame> frames = Frame.allFor(plain.job());
        boards = IntStream.range(0, plain.supplies().size())
                .mapToObj(supply -> frames.stream()
                        .filter(frame -> frame.takes(
                                plain.supply(supply).stock().usable(rules).size()))
                        .map(frame -> new Board(plain, supply, frame))
                        .toList())
                .toList();
        int demands = plain.demands().size();
        length = plain.demands().stream()
                .mapToLong(demand -> demand.length() * plain.grid())
                .toArray();
        width = plain.demands().stream()
                .mapToLong(demand -> demand.width() * plain.grid())
                .toArray();
        area = IntStream.range(0, demands)
                .mapToDouble(demand -> (double) length[demand] * width[demand])
                .toArray();
        turns = new boolean[demands];
        Map<Object, List<Integer>> byRack = new LinkedHashMap<>();
        for (int demand = 0; demand < demands; demand++) {
            turns[demand] = plain.demand(demand).turns();
            Item item = plain.demand(demand).item();
            if (fitsSomeBoard(demand)) {
                byRack.computeIfAbsent(item.hasRack() ? item.rack() : demand, rack -> new ArrayList<>())
                        .add(demand);
            }
        }
        racks = List.copyOf(byRack.values());
        isInOrder = new boolean[demands];
        racks.forEach(rack -> rack.forEach(demand -> isInOrder[demand] = rack.size() > 1));
        widestBoard = boards.stream()
                .flatMap(List::stream)
                .mapToLong(board -> Math.min(board.width, board.height))
                .max()
                .orElse(0);
    }

    Leftovers leftovers(double choices) {
        return leftovers.computeIfAbsent(choices, key -> new Leftovers(this, choices));
    }

    List<Board> boardsOf(int supply) {
        return boards.get(supply);
    }

    /** The plan with no parts. */
    Front emptyPlan() {
        return new Front(
                new Slot(boards.stream().flatMap(List::stream).findFirst().orElseThrow(), 0, 0, 0, 0, new int[0]));
    }

    /** A part's size along the strips of a frame. */
    long widthIn(Frame frame, int demand, boolean turned) {
        return (frame.stripAxis == Axis.X) == turned ? width[demand] : length[demand];
    }

    /** Whether it may turn, but is too long to. */
    boolean liesOneWayOnly(int demand) {
        return turns[demand] && Math.max(length[demand], width[demand]) > widestBoard;
    }

    private boolean fitsSomeBoard(int demand) {
        return boards.stream()
                .flatMap(List::stream)
                .anyMatch(board -> plain.demand(demand).fits(plain.supply(board.supply)) && fitsAlone(demand, board));
    }

    boolean fitsAlone(int demand, Board board) {
        byte[] known = fits.computeIfAbsent(board, each -> new byte[length.length]);
        if (known[demand] == UNKNOWN) {
            Slot slot = new Slot(board, 0, 0, 0, 0, new int[0]);
            List<Front> places = new ArrayList<>();
            Placer placer = new Placer(new Front(slot), places::add);
            long along = widthIn(board.frame, demand, false);
            long across = widthIn(board.frame, demand, true);
            placer.onBoard(slot, 0, along, across);
            if (turns[demand]) {
                placer.onBoard(slot, 0, across, along);
            }
            known[demand] = places.isEmpty() ? BARRED : FITS;
        }
        return known[demand] == FITS;
    }
}
