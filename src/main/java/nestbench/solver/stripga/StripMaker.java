package nestbench.solver.stripga;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.rules.FirstCut;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.StageLimit.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Section 2.3: turns parts into strips. "Along" is the way in which strips follow each other, and "across" the way they run.
 * Strips run across the sheet's width, unless the rules want the first cuts the other way.
 */
final class StripMaker {
    /** The paper does not say which of equally good columns to take. Each of these is tried, and the least strip length wins. */
    enum TieBreak {
        THICKEST,
        THINNEST,
        LARGEST_PART,
        SMALLEST_PART;

        private Comparator<Column> afterLeastLeftover() {
            return Comparator.comparingLong(Column::leftover).thenComparingDouble(column -> switch (this) {
                case THICKEST -> (double) -column.thickness();
                case THINNEST -> (double) column.thickness();
                case LARGEST_PART -> (double) -column.thickness() * column.pitch();
                case SMALLEST_PART -> (double) column.thickness() * column.pitch();
            });
        }
    }

    /**
     * One way to make the strips.
     *
     * @param awkwardFirst our addition: parts that make no best strip go first, while small parts are left for their
     *     blanks, and a blank takes the part that would cover most of it
     */
    record Reading(TieBreak tieBreak, boolean awkwardFirst) {
        static final List<Reading> ALL = Stream.of(false, true)
                .flatMap(first -> Stream.of(TieBreak.values()).map(tie -> new Reading(tie, first)))
                .toList();
    }

    /** Keeps each choice quick in an order of thousands of sizes. */
    private static final int MOST_DEMANDS_IN_VIEW = 400;

    /** Copies of one part in a line across. */
    private record Column(CutTree.Leaf part, long thickness, long pitch, int parts, long leftover) {}

    private final Problem problem;
    private final Axis along;
    private final long sheetAcross;
    private final int[] wanted;
    private final List<Integer> demands;
    private final Comparator<Column> preference;
    private final boolean awkwardFirst;
    private final long narrowestPart;

    /** Takes its parts out of {@code wanted}. */
    StripMaker(Problem problem, Supply sheet, int[] wanted, Reading reading) {
        this.problem = problem;
        this.wanted = wanted;
        along = alongIn(problem);
        sheetAcross = sheet.along(along.other());
        demands = IntStream.range(0, wanted.length)
                .filter(demand -> wanted[demand] > 0 && problem.demand(demand).fits(sheet))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        narrowestPart = demands.stream()
                .map(problem::demand)
                .mapToLong(demand -> Math.min(demand.length(), demand.width()))
                .min()
                .orElse(0);
        preference = reading.tieBreak().afterLeastLeftover();
        awkwardFirst = reading.awkwardFirst();
    }

    static Axis alongIn(Problem problem) {
        return problem.stages().firstCut() == FirstCut.LENGTH ? Axis.Y : Axis.X;
    }

    /** Strips no thicker than the sheet is long, until no part that fits is left. */
    List<Strip> all(long sheetAlong) {
        List<Strip> strips = new ArrayList<>();
        for (Strip strip = next(sheetAlong, Long.MAX_VALUE); strip != null; strip = next(sheetAlong, Long.MAX_VALUE)) {
            strips.add(strip);
        }
        return strips;
    }

    /**
     * The column that leaves the least of the width, with its blank filled, repeated as often as the parts and the total
     * length allow. The best strips of section 2.3.1, which leave less than the narrowest part, come first by this rule.
     */
    @Nullable
    Strip next(long mostThickness, long mostLength) {
        demands.removeIf(demand -> wanted[demand] == 0);
        Column column =
                awkwardFirst ? forStrip(demands.stream().filter(this::isAwkward).toList(), mostThickness) : null;
        column = column != null ? column : forStrip(demands, mostThickness);
        if (column == null) {
            return null;
        }
        List<CutTree> pieces = take(column);
        if (column.leftover() >= narrowestPart) {
            fillAcross(
                    column.thickness(),
                    column.leftover(),
                    problem.stages().ofSheet().afterCutOn(along).afterCutOn(along.other()),
                    pieces);
        }
        CutTree tree = CutTree.row(along.other(), pieces);
        Map<Integer, Integer> held = new HashMap<>();
        tree.forEachBlank(blank -> held.merge(blank.item(), 1, Integer::sum));
        long repeats = held.entrySet().stream()
                .mapToLong(entry -> wanted[entry.getKey()] / entry.getValue())
                .min()
                .orElseThrow();
        int more = (int) Math.min(repeats, mostLength / column.thickness() - 1);
        held.forEach((demand, copies) -> wanted[demand] -= more * copies);
        double area = held.entrySet().stream()
                .mapToDouble(entry -> problem.demand(entry.getKey()).gain().doubleValue() * entry.getValue())
                .sum();
        return new Strip(tree, column.thickness(), area, 1 + more);
    }

    /** R(E) of section 2.3.2, for a blank at the end of a column, whose cuts are of the given stage. */
    private void fillAcross(long length, long width, Stage stage, List<CutTree> column) {
        if (stage.afterCutOn(along).allowsAnother()) {
            List<CutTree> row = new ArrayList<>();
            fillAlong(length, width, stage.afterCutOn(along), row);
            if (!row.isEmpty()) {
                column.add(CutTree.row(along, row));
            }
            return;
        }
        // Columns side by side would take two more stages, so the blank is filled one part at a time, each with what
        // fits beside it.
        long left = width;
        for (Column next = forBlank(length, left, Integer.MAX_VALUE);
                next != null;
                next = forBlank(length, left, Integer.MAX_VALUE)) {
            List<CutTree> row = take(new Column(next.part(), next.thickness(), next.pitch(), 1, 0));
            if (stage.allowsAnother()) {
                fillAlong(length - next.thickness(), next.pitch(), stage.afterCutOn(along), row);
            }
            column.add(CutTree.row(along, row));
            left -= next.pitch();
        }
    }

    /** R(E) itself: the best column, then the blank at its end (E1), and then the blank beside it (E2). */
    private void fillAlong(long length, long width, Stage stage, List<CutTree> row) {
        int mostParts = stage.allowsAnother() ? Integer.MAX_VALUE : 1;
        long left = length;
        for (Column next = forBlank(left, width, mostParts); next != null; next = forBlank(left, width, mostParts)) {
            List<CutTree> column = take(next);
            if (stage.allowsAnother()) {
                fillAcross(next.thickness(), next.leftover(), stage.afterCutOn(along.other()), column);
            }
            row.add(CutTree.row(along.other(), column));
            left -= next.thickness();
        }
    }

    private @Nullable Column forBlank(long length, long width, int mostParts) {
        ToDoubleFunction<Column> cover = column -> {
            long columns = length / column.thickness();
            return (double) column.thickness()
                    * column.pitch()
                    * Math.min(wanted[column.part().item()], columns * column.parts());
        };
        return bestColumn(
                demands.subList(0, Math.min(demands.size(), MOST_DEMANDS_IN_VIEW)),
                length,
                width,
                mostParts,
                awkwardFirst ? Comparator.comparingDouble(cover).reversed().thenComparing(preference) : preference);
    }

    private @Nullable Column forStrip(List<Integer> among, long mostThickness) {
        return bestColumn(among, mostThickness, sheetAcross, Integer.MAX_VALUE, preference);
    }

    private boolean isAwkward(int demand) {
        return requireNonNull(forStrip(List.of(demand), Long.MAX_VALUE)).leftover() >= narrowestPart;
    }

    /** In a long list it looks no further than it must to find a column that fits. */
    private @Nullable Column bestColumn(
            List<Integer> among, long length, long width, int mostParts, Comparator<Column> order) {
        Column best = null;
        int end = Math.min(length, width) < narrowestPart ? 0 : among.size();
        for (int rank = 0; rank < end && (best == null || rank < MOST_DEMANDS_IN_VIEW); rank++) {
            int index = among.get(rank);
            Demand demand = problem.demand(index);
            for (int pose = 0; pose < (demand.turns() ? 2 : 1) && wanted[index] > 0; pose++) {
                long thickness = demand.along(along, pose == 1);
                long pitch = demand.along(along.other(), pose == 1);
                if (thickness <= length && pitch <= width) {
                    int parts = (int) Math.min(width / pitch, Math.min(mostParts, wanted[index]));
                    Column column = new Column(
                            new CutTree.Leaf(index, pose == 1), thickness, pitch, parts, width - parts * pitch);
                    best = best == null || order.compare(column, best) < 0 ? column : best;
                }
            }
        }
        return best;
    }

    private List<CutTree> take(Column column) {
        wanted[column.part().item()] -= column.parts();
        return new ArrayList<>(Collections.nCopies(column.parts(), column.part()));
    }
}
