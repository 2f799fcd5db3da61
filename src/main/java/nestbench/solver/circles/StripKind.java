package nestbench.solver.circles;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Punching;
import nestbench.solver.problem.Supply;

/** A strip of one demand and one thickness, which runs the full length of the piece that it is taken off. */
record StripKind(int index, Demand demand, Axis runsAlong, int rows, boolean turned) {
    /** The kinds of strip of a demand that fit on a sheet. Rectangles make strips too, so that they can share it with circles. */
    static List<StripKind> of(int index, Demand demand, Axis runsAlong, Supply sheet) {
        Punching punching = demand.punching();
        Stream<StripKind> kinds = punching == null
                ? Stream.of(false, true)
                        .filter(turned -> !turned || demand.turns())
                        .map(turned -> new StripKind(index, demand, runsAlong, 1, turned))
                : IntStream.rangeClosed(1, punching.mostRows(sheet.along(runsAlong.other())))
                        .mapToObj(rows -> new StripKind(index, demand, runsAlong, rows, false));
        return kinds.filter(kind ->
                        kind.thickness() <= sheet.along(runsAlong.other()) && kind.capacity(sheet.along(runsAlong)) > 0)
                .toList();
    }

    long thickness() {
        return demand.punching() == null
                ? demand.along(runsAlong.other(), turned)
                : demand.punching().thickness(rows);
    }

    long capacity(long length) {
        return demand.punching() == null
                ? length / demand.along(runsAlong, turned)
                : demand.punching().capacity(rows, length);
    }

    CutTree strip(int parts) {
        return demand.punching() == null
                ? CutTree.row(runsAlong, Collections.nCopies(parts, new CutTree.Leaf(index, turned)))
                : new CutTree.Discs(index, runsAlong == Axis.Y, rows, parts);
    }
}
