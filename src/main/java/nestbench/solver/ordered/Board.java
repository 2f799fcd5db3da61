package nestbench.solver.ordered;

import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import nestbench.solver.problem.Problem;

/** A supply as it lies in one frame. */
final class Board {
    final int supply;
    final Frame frame;
    final long width;
    final long height;
    final Defects defects;
    final double price;

    /** Whether it is charged by length when it is the last. */
    final boolean isChargedByLength;

    /** Whether a part as large as the whole board would have its strips measured the other way, for want of any cut. */
    final boolean needsACut;

    private final Rect usable;
    private final long stockLength;

    Board(Problem problem, int supply, Frame frame) {
        this.supply = supply;
        this.frame = frame;
        Stock stock = problem.supply(supply).stock();
        Rules rules = problem.job().rules();
        usable = stock.usable(rules);
        stockLength = stock.size().length();
        width = usable.extent(frame.stripAxis) + rules.kerf();
        height = usable.extent(frame.stripAxis.other()) + rules.kerf();
        defects = new Defects(stock, rules, frame.stripAxis);
        price = stock.price().doubleValue();
        isChargedByLength = rules.machine().charge() == Charge.LENGTH && frame.cutsOffLengths();
        needsACut = rules.firstCut() == FirstCut.ANY && rules.machine().limitsStrips() && !frame.cutsOffLengths();
    }

    double area() {
        return (double) width * height;
    }

    /** What it costs as the last board, with parts up to these edges. */
    double priceUpTo(long stripEnd, long rowEnd) {
        long used = (frame.oneStrip ? rowEnd : stripEnd) - frame.gap.kerf();
        return isChargedByLength && used < usable.length() ? price * (usable.x() + used) / stockLength : price;
    }

    /** A box of this board as a piece of the stock. */
    Rect toStock(long fromX, long toX, long fromY, long toY) {
        long along = toX - fromX - frame.gap.kerf();
        long across = toY - fromY - frame.gap.kerf();
        return frame.stripAxis == Axis.X
                ? new Rect(usable.x() + fromX, usable.y() + fromY, along, across)
                : new Rect(usable.x() + fromY, usable.y() + fromX, across, along);
    }
}
