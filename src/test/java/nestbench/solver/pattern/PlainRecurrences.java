package nestbench.solver.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Each class's optimum straight from its definition, over every integer size, with none of the tables' short cuts. */
final class PlainRecurrences {
    record Piece(int item, int length, int width, int value) {
        Piece turned() {
            return new Piece(item, width, length, value);
        }
    }

    private final List<Piece> pieces;
    private final Map<String, Integer> memo = new HashMap<>();

    private PlainRecurrences(List<Piece> pieces) {
        this.pieces = pieces;
    }

    static int optimum(String method, List<Piece> pieces, int length, int width) {
        PlainRecurrences upright = new PlainRecurrences(pieces);
        PlainRecurrences turned =
                new PlainRecurrences(pieces.stream().map(Piece::turned).toList());
        return Math.max(
                upright.oneWayRound(method, turned, length, width), turned.oneWayRound(method, upright, width, length));
    }

    private int oneWayRound(String method, PlainRecurrences turned, int length, int width) {
        return switch (method) {
            case "two-stage" -> segment(false, length, width);
            case "three-stage" -> knapsack(length, x -> segment(false, x, width));
            case "exact" -> exact(length, width);
            case "simple-block" -> simple(length, width);
            case "layer" ->
                knapsack(
                        width,
                        y -> best(
                                length,
                                y,
                                piece -> piece.width() == y ? piece.value() + simple(length - piece.length(), y) : 0));
            default -> {
                boolean blocks = !method.equals("two-section");
                IntUnaryOperator lying = x -> segment(blocks, x, width);
                IntUnaryOperator standing = x -> turned.segment(blocks, width, x);
                IntUnaryOperator either = x -> Math.max(lying.applyAsInt(x), standing.applyAsInt(x));
                yield max(
                        0,
                        length,
                        x -> method.equals("t-shape")
                                ? lying.applyAsInt(x) + standing.applyAsInt(length - x)
                                : either.applyAsInt(x) + either.applyAsInt(length - x));
            }
        };
    }

    private int segment(boolean blocks, int length, int width) {
        return remembered(
                "segment" + blocks,
                length,
                width,
                () -> knapsack(
                        width,
                        y -> knapsack(
                                length, x -> best(x, y, piece -> blocks ? block(piece.item(), x, y) : piece.value()))));
    }

    private int block(int item, int x, int y) {
        return remembered(
                "block" + item,
                x,
                y,
                () -> best(
                        x,
                        y,
                        piece -> piece.item() != item
                                ? 0
                                : Math.max(
                                        x / piece.length() * piece.value() + block(item, x, y - piece.width()),
                                        y / piece.width() * piece.value() + block(item, x - piece.length(), y))));
    }

    private int simple(int x, int y) {
        return remembered(
                "simple",
                x,
                y,
                () -> best(
                        x,
                        y,
                        piece -> piece.value()
                                + Math.max(
                                        simple(x - piece.length(), piece.width()) + simple(x, y - piece.width()),
                                        simple(piece.length(), y - piece.width()) + simple(x - piece.length(), y))));
    }

    private int exact(int x, int y) {
        return remembered(
                "exact",
                x,
                y,
                () -> Math.max(
                        best(x, y, Piece::value),
                        Math.max(
                                max(1, x - 1, cut -> exact(cut, y) + exact(x - cut, y)),
                                max(1, y - 1, cut -> exact(x, cut) + exact(x, y - cut)))));
    }

    private int best(int x, int y, ToIntFunction<Piece> value) {
        return pieces.stream()
                .filter(piece -> piece.length() <= x && piece.width() <= y)
                .mapToInt(value)
                .max()
                .orElse(0);
    }

    private static int knapsack(int room, IntUnaryOperator valueOfSize) {
        int[] single = IntStream.rangeClosed(0, room).map(valueOfSize).toArray();
        int[] best = new int[room + 1];
        for (int size = 1; size <= room; size++) {
            for (int first = 1; first <= size; first++) {
                best[size] = Math.max(best[size], single[first] + best[size - first]);
            }
        }
        return best[room];
    }

    private static int max(int from, int to, IntUnaryOperator value) {
        return IntStream.rangeClosed(from, to).map(value).max().orElse(0);
    }

    private int remembered(String table, int x, int y, IntSupplier value) {
        String key = table + " " + x + " " + y;
        if (!memo.containsKey(key)) {
            memo.put(key, value.getAsInt());
        }
        return memo.get(key);
    }
}
