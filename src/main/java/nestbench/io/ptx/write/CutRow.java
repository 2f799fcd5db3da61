package nestbench.io.ptx.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nestbench.model.cutting.Phases;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;

/**
 * One piece of a pattern, or several equal ones side by side, with the rows that divide it.
 *
 * @param function the phase that cuts it, plus {@link #WASTE} for a trim or waste
 * @param size along that phase's axis, with no kerf. Waste that is thinner than the blade has a negative size
 * @param repeats 0 for a last piece, which needs no pass of its own
 * @param name the index of its part, an X and the index of its offcut, or {@link #UNNAMED}
 */
record CutRow(int function, long size, int repeats, String name, List<CutRow> rows) {
    static final int WASTE = 90;
    static final String UNNAMED = "0";

    /** The rows of a layout's first phase. The names are those of its parts and offcuts, by their places. */
    static List<CutRow> of(Phases phases, Size board, long kerf, Map<Rect, String> names) {
        return new Divider(kerf, names)
                .rowsOf(phases.sheet(), new Rect(0, 0, board.length(), board.width()), phases.first(), 1);
    }

    /** The last phase among these rows and those below them. */
    static int deepest(List<CutRow> rows) {
        return rows.stream()
                .filter(row -> row.function < WASTE)
                .mapToInt(row -> Math.max(row.function, deepest(row.rows)))
                .max()
                .orElse(0);
    }

    int pieces() {
        return Math.max(1, repeats);
    }

    private CutRow withRepeats(int count) {
        return new CutRow(function, size, count, name, rows);
    }

    private record Divider(long kerf, Map<Rect, String> names) {
        /** A beam saw trims each strip, so the piece in hand is larger than the plan's until the second phase. */
        List<CutRow> rowsOf(Phases.Piece piece, Rect inHand, Axis axis, int phase) {
            List<CutRow> rows = new ArrayList<>();
            long from = inHand.start(axis);
            for (Phases.Piece inner : piece.pieces().isEmpty() ? List.of(piece) : piece.pieces()) {
                long start = inner.rect().start(axis);
                long end = inner.rect().end(axis);
                if (start > from) {
                    rows.add(new CutRow(WASTE + phase, start - from - kerf, 1, UNNAMED, List.of()));
                }
                Rect cutOff = inHand.between(axis, start, end);
                boolean finished = inner.pieces().isEmpty() && cutOff.equals(inner.rect());
                add(
                        rows,
                        new CutRow(
                                phase,
                                end - start,
                                end < inHand.end(axis) ? 1 : 0,
                                finished ? requireNonNull(names.get(cutOff)) : UNNAMED,
                                finished ? List.of() : rowsOf(inner, cutOff, axis.other(), phase + 1)));
                from = end + kerf;
            }
            if (from < inHand.end(axis)) {
                rows.add(new CutRow(WASTE + phase, inHand.end(axis) - from, 0, UNNAMED, List.of()));
            }
            return List.copyOf(rows);
        }

        private static void add(List<CutRow> rows, CutRow row) {
            int last = rows.size() - 1;
            if (last >= 0 && rows.get(last).withRepeats(1).equals(row)) {
                rows.set(last, row.withRepeats(rows.get(last).repeats + 1));
            } else {
                rows.add(row);
            }
        }
    }
}
