package nestbench.solver.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.solver.pattern.PlainRecurrences.Piece;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.rules.StageLimit.Stage;

/** Classes of layout by their definitions, over every whole size, with the stages counted cut by cut. */
final class StagedRecurrences {
    /** The best value of some kind of content in a piece. */
    @FunctionalInterface
    private interface Content {
        int best(int x, int y, Stage stage);
    }

    private final List<Piece> pieces;
    private final Map<List<Object>, Integer> known = new HashMap<>();

    StagedRecurrences(List<Piece> pieces) {
        this.pieces = pieces;
    }

    int optimum(String method, int x, int y, StageLimit limit) {
        Stage sheet = limit.ofSheet();
        return method.equals("simple-block")
                ? block(x, y, sheet)
                : most(limit.firstAxes().stream()
                        .mapToInt(axis -> method.equals("layer")
                                ? layers(axis, x, y, sheet)
                                : most(IntStream.rangeClosed(0, (int) axis.of(x, y))
                                        .map(at -> cut(axis, at, x, y, sheet, this::segment, this::segment)))));
    }

    /** A cut is a stage only if both sides are used. */
    private static int cut(Axis axis, int at, int x, int y, Stage stage, Content near, Content far) {
        int rest = (int) axis.of(x, y) - at;
        ToIntFunction<Stage> low = each -> axis == Axis.X ? near.best(at, y, each) : near.best(x, at, each);
        Stage after = stage.afterCutOn(axis);
        int both = after.isAllowed()
                ? low.applyAsInt(after) + (axis == Axis.X ? far.best(rest, y, after) : far.best(x, rest, after))
                : 0;
        return Math.max(both, low.applyAsInt(stage));
    }

    private int block(int x, int y, Stage stage) {
        return remembered(
                List.of("block", x, y, stage),
                () -> most(Stream.of(Axis.values()).mapToInt(axis -> strips(axis, x, y, stage, this::block))));
    }

    private int layers(Axis axis, int x, int y, Stage stage) {
        return remembered(
                List.of("layers", axis, x, y, stage),
                () -> strips(axis, x, y, stage, (a, b, each) -> layers(axis, a, b, each)));
    }

    /** A part in the corner opens a strip, with a simple block beside it. */
    private int strips(Axis axis, int x, int y, Stage stage, Content rest) {
        return most(fitting(x, y)
                .mapToInt(piece -> cut(
                        axis,
                        along(piece, axis),
                        x,
                        y,
                        stage,
                        (a, b, each) -> cut(
                                axis.other(),
                                along(piece, axis.other()),
                                a,
                                b,
                                each,
                                (c, d, any) -> piece.value(),
                                this::block),
                        rest)));
    }

    private int segment(int x, int y, Stage stage) {
        return most(Stream.of(Axis.values())
                .mapToInt(axis -> row(
                        "sections",
                        axis,
                        x,
                        y,
                        stage,
                        (a, b, each) -> row(
                                "blocks",
                                axis.other(),
                                a,
                                b,
                                each,
                                (c, d, last) -> most(
                                        pieces.stream().mapToInt(piece -> homogeneous(piece.item(), c, d, last)))))));
    }

    private int homogeneous(int item, int x, int y, Stage stage) {
        return remembered(
                List.of("one item", item, x, y, stage),
                () -> most(fitting(x, y)
                        .filter(piece -> piece.item() == item)
                        .flatMapToInt(piece -> Stream.of(Axis.values())
                                .mapToInt(axis -> cut(
                                        axis,
                                        along(piece, axis),
                                        x,
                                        y,
                                        stage,
                                        (a, b, each) -> piece.value()
                                                * (each.afterCutOn(axis.other()).isAllowed()
                                                        ? (int) axis.other().of(a, b) / along(piece, axis.other())
                                                        : 1),
                                        (a, b, each) -> homogeneous(item, a, b, each))))));
    }

    private int row(String kind, Axis axis, int x, int y, Stage stage, Content content) {
        return remembered(
                List.of(kind, axis, x, y, stage),
                () -> most(IntStream.rangeClosed(1, (int) axis.of(x, y))
                        .map(at -> cut(
                                axis,
                                at,
                                x,
                                y,
                                stage,
                                content,
                                (a, b, each) -> row(kind, axis, a, b, each, content)))));
    }

    private Stream<Piece> fitting(int x, int y) {
        return pieces.stream().filter(piece -> piece.length() <= x && piece.width() <= y);
    }

    private static int along(Piece piece, Axis axis) {
        return (int) axis.of(piece.length(), piece.width());
    }

    private static int most(IntStream values) {
        return values.max().orElse(0);
    }

    private int remembered(List<Object> key, Supplier<Integer> value) {
        if (!known.containsKey(key)) {
            known.put(key, value.get());
        }
        return known.get(key);
    }
}
