package nestbench.solver.staged;

import static nestbench.words.Words.phrase;

import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import nestbench.model.rules.Rules;
import nestbench.solver.Solver;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.rules.Refusals;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.table.PartTable;
import nestbench.solver.table.RowTable;
import nestbench.solver.table.SheetGrid;
import nestbench.solver.table.SheetStack;
import nestbench.solver.table.StackTable;
import nestbench.solver.table.Table;
import nestbench.solver.table.TableClass;
import nestbench.solver.table.ValuedTree;
import org.jspecify.annotations.Nullable;

/** Layouts cut in so many stages, or in as many as the rules allow if that is fewer. Trimming a part is free. */
public final class Staged extends TableClass {
    /** Every edge-to-edge layout that the rules allow. */
    public static final Staged EXACT = new Staged(StageLimit.NONE, null);

    public static final Staged TWO_STAGE = new Staged(2, Zone.Role.STRIP);
    private static final Staged THREE_STAGE = new Staged(3, Zone.Role.STRIP);

    public static final List<Solver> METHODS = List.of(
            new PatternSolver(
                    "exact",
                    phrase("For dear material: the best sheet that straight cuts can give, however many turns."),
                    EXACT,
                    Refusals::ofCircles),
            new PatternSolver(
                    "three-stage",
                    phrase("For a panel saw: rip strips, cut them across, and cut the stacks into parts."),
                    THREE_STAGE,
                    Refusals::ofCircles),
            new PatternSolver(
                    "two-stage",
                    phrase("For any saw: rip strips and cut them across. The simplest to follow."),
                    TWO_STAGE,
                    Refusals::ofCircles));

    /** On a large table, first finding the best three-stage layout, on both cores, saves more than it costs. */
    private static final long CELLS_WORTH_A_BETTER_FLOOR = 1_000_000;

    private final int mostStages;
    private final Zone.@Nullable Role stripRole;

    private Staged(int mostStages, Zone.@Nullable Role stripRole) {
        super(stripRole);
        this.mostStages = mostStages;
        this.stripRole = stripRole;
    }

    @Override
    public boolean holdsEveryLayout() {
        return mostStages == StageLimit.NONE;
    }

    @Override
    public boolean needsNoTrimmingAfter(int stages) {
        return mostStages < stages || stages == 2;
    }

    @Override
    protected long cells(SheetGrid sheet) {
        int stages = stages(sheet);
        if (stages == 2) {
            return (long) sheet.parts().size() * Math.max(sheet.xs.count(), sheet.ys.count());
        }
        return super.cells(sheet) * (stages == StageLimit.NONE ? 1 : stages - 2);
    }

    @Override
    protected ValuedTree solve(SheetGrid sheet) {
        int stages = stages(sheet);
        Rules rules = sheet.problem().job().rules();
        if (rules.forbidsTrimming() && sheet.problem().stages().most() == 2) {
            return eachFirstCut(sheet, axis -> {
                SheetGrid view = sheet.withRowsAlong(axis.other());
                return SheetStack.of(view, new EvenStrips(view, stripRole));
            });
        }
        if (stages > 2) {
            sheet.raiseFloor(strips(sheet, null).points());
        }
        if (stages > 3 && cells(sheet) > CELLS_WORTH_A_BETTER_FLOOR) {
            sheet.raiseFloor(
                    eachFirstCut(sheet, axis -> inStages(sheet, 3, axis)).points());
        }
        if (stages == StageLimit.NONE) {
            return new GuillotineTable(sheet).whole();
        }
        return eachFirstCut(sheet, axis -> inStages(sheet, stages, axis));
    }

    /** Each stage is one knapsack over the pieces of the next. The last stage runs along the sheet's x, and they alternate. */
    private ValuedTree inStages(SheetGrid sheet, int stages, Axis firstCut) {
        boolean endsAsItBegins = stages % 2 == 1;
        Table table = new PartTable(sheet.withRowsAlong(endsAsItBegins ? firstCut : firstCut.other()));
        for (int stage = stages; stage > 1; stage--) {
            table = (stages - stage) % 2 == 0 ? new RowTable(table, null) : new StackTable(table, null);
        }
        return endsAsItBegins ? new RowTable(table, stripRole).whole() : SheetStack.of(table, stripRole);
    }

    private int stages(SheetGrid sheet) {
        return sheet.problem().stages().atMost(mostStages).most();
    }
}
