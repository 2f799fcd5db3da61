package nestbench.io.ptx.write;

import java.util.List;
import java.util.Map;
import nestbench.model.cutting.Phases;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.rules.Rules;

/** One layout as a PATTERNS record and its CUTS. */
final class PatternRecords {
    private static final int RIPS_FIRST = 0;
    private static final int TURNS_FIRST = 1;

    private final Layout layout;
    private final Stock stock;
    private final Rules rules;
    private final Axis first;
    private final List<CutRow> rows;
    private int rowsWritten;
    private int passes;

    PatternRecords(Layout layout, Stock stock, Rules rules, Map<Rect, String> names) {
        this.layout = layout;
        this.stock = stock;
        this.rules = rules;
        Phases phases = Phases.of(layout, stock, rules);
        first = phases.first();
        rows = CutRow.of(phases, stock.size(), rules.kerf(), names);
    }

    Stock stock() {
        return stock;
    }

    int deepestPhase() {
        return CutRow.deepest(rows);
    }

    boolean turnsTheBoard() {
        return first == Axis.X;
    }

    long cycles() {
        return stock.cyclesFor(layout.count(), rules);
    }

    void addTo(RecordList file, int pattern, int board) {
        file.add(
                "PATTERNS",
                1,
                pattern,
                board,
                turnsTheBoard() ? TURNS_FIRST : RIPS_FIRST,
                layout.count(),
                cycles(),
                Math.min(layout.count(), stock.bookUnder(rules)));
        file.add(
                "CUTS", 1, pattern, ++rowsWritten, 0, 0, file.size(stock.size().along(first.other())), 0, 0, 0, "MAIN");
        addRows(file, pattern, rows, layout.count());
    }

    /** The saw makes all the passes of one phase before it takes up any of the pieces. */
    private void addRows(RecordList file, int pattern, List<CutRow> ofAPiece, long copies) {
        int sequence = passes + 1;
        passes += ofAPiece.stream().mapToInt(CutRow::repeats).sum();
        for (CutRow row : ofAPiece) {
            long pieces = copies * row.pieces();
            file.add(
                    "CUTS",
                    1,
                    pattern,
                    ++rowsWritten,
                    row.repeats() == 0 ? 0 : sequence,
                    row.function(),
                    file.size(row.size()),
                    row.repeats(),
                    row.name(),
                    row.name().equals(CutRow.UNNAMED) ? 0 : pieces,
                    row.function() == 1 ? "RIP" : "");
            sequence += row.repeats();
            addRows(file, pattern, row.rows(), pieces);
        }
    }
}
