package nestbench.typed.library;

import java.util.Map;
import nestbench.model.geometry.Unit;
import nestbench.model.rules.Charge;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;
import nestbench.model.rules.Trimming;

/** A machine's rules as a row of text, in columns that are named as the fields of a job's file are. */
final class MachineCells {
    private MachineCells() {}

    static Map<String, String> of(Rules rules, Unit unit) {
        Machine machine = rules.machine();
        Trim trim = rules.trim();
        RowWriter row = new RowWriter(unit)
                .length("kerf", rules.kerf())
                .length("trim.left", trim.left())
                .length("trim.right", trim.right())
                .length("trim.bottom", trim.bottom())
                .length("trim.top", trim.top())
                .put("maxStages", rules.maxStages())
                .unless(FirstCut.ANY, "firstCut", rules.firstCut())
                .length("allowance", rules.allowance(), 0)
                .unless(Trimming.ANY, "trimming", machine.trimming())
                .length("strips.first.min", machine.firstStrips().min(), 0)
                .length("strips.first.max", machine.firstStrips().max(), StripLimits.UNLIMITED)
                .length("strips.second.min", machine.secondStrips().min(), 0)
                .length("strips.second.max", machine.secondStrips().max(), StripLimits.UNLIMITED)
                .length("minWaste", machine.minWaste(), 0)
                .put("cutThroughDefects", machine.cutThroughDefects() ? "" : "no")
                .unless(StockOrder.ANY, "stockOrder", machine.stockOrder())
                .unless(Charge.SHEETS, "charge", machine.charge());
        if (rules.minOffcut() != null) {
            row.length("minOffcut.length", rules.minOffcut().length())
                    .length("minOffcut.width", rules.minOffcut().width());
        }
        if (rules.saw() != null) {
            rules.saw().byName().forEach((name, value) -> row.put("saw." + name, value));
        }
        return row.cells();
    }

    static Rules read(RowReader row) {
        Rules usual = Rules.DEFAULT;
        boolean hasSaw = Saw.USUAL.byName().keySet().stream().anyMatch(name -> row.has("saw." + name));
        return new Rules(
                row.length("kerf", 0),
                new Trim(
                        row.length("trim.left", 0),
                        row.length("trim.right", 0),
                        row.length("trim.bottom", 0),
                        row.length("trim.top", 0)),
                row.whole("maxStages"),
                row.choice("firstCut", usual.firstCut()),
                usual.circleGap(),
                usual.maxRows(),
                row.size("minOffcut."),
                usual.remnants(),
                hasSaw ? Saw.of(name -> row.decimal("saw." + name), row.whole("saw.book")) : null,
                new Machine(
                        row.choice("trimming", Trimming.ANY),
                        strips(row, "strips.first."),
                        strips(row, "strips.second."),
                        row.length("minWaste", 0),
                        row.flag("cutThroughDefects", true),
                        row.choice("stockOrder", StockOrder.ANY),
                        row.choice("charge", Charge.SHEETS)),
                row.length("allowance", 0));
    }

    private static StripLimits strips(RowReader row, String prefix) {
        return new StripLimits(row.length(prefix + "min", 0), row.length(prefix + "max", StripLimits.UNLIMITED));
    }
}
