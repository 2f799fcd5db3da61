package nestbench.drawing.captions;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trimming;
import nestbench.words.LocalNumbers;

/** The words for a machine's rules, and for what they do to a plan. */
public final class MachineCaptions {
    private MachineCaptions() {}

    /** A sentence for each rule in force. */
    public static List<String> rules(Job job) {
        return MachineRule.of(job).stream().flatMap(rule -> describe(rule, job)).toList();
    }

    /** "Rack A, 3 of 12", or "Rack A, 3–5 of 12" for so many parts from that one on. Empty text for a part with no rack. */
    public static String onRack(RackOrder.Place first, long parts) {

        return first.item().hasRack()
                ? tr(
                        "Rack {0}, {1} of {2}",
                        Captions.contained(first.item().rack()), numbers(first, parts), String.valueOf(first.total()))
                : "";
    }

    /** The same as it is marked on a drawing: "[A] 3–5". */
    public static String rackMark(RackOrder.Place first, long parts) {
        return first.item().hasRack()
                ? "[" + Captions.contained(first.item().rack()) + "] " + numbers(first, parts)
                : "";
    }

    /** "3420 mm charged, 2580 mm left". */
    public static String charge(ChargedSheet sheet, Unit unit) {
        return tr(
                "{0} charged, {1} left",
                Captions.withUnit(sheet.length(), unit), Captions.withUnit(sheet.lengthLeft(), unit));
    }

    /** For each material whose last sheet is not used up: its layout, the length charged, and the share of that which becomes parts. */
    public static List<String> charges(Plan plan) {
        return ChargedSheet.of(plan).stream()
                .map(sheet -> Captions.joined(
                        plan.layouts().get(sheet.layout()).count() > 1
                                ? tr("Last sheet of layout {0}", sheet.layout() + 1)
                                : tr("Layout {0}", sheet.layout() + 1),
                        sheet.stock().material(),
                        charge(sheet, plan.job().unit()),
                        tr(
                                "{0} of the charged length used",
                                LocalNumbers.percent(plan.layouts()
                                        .get(sheet.layout())
                                        .utilisation(new Size(
                                                sheet.length(),
                                                sheet.stock().size().width()))))))
                .toList();
    }

    /** "2 defects", or empty text. */
    public static String defects(Stock stock) {
        return stock.hasDefects() ? counted(stock.defects().size(), "{0} defect", "{0} defects") : "";
    }

    /** "4 × 3 at 410, 300". */
    public static String defect(Rect defect, Unit unit) {
        return tr(
                "{0} at {1}, {2}",
                defect.size().label(unit), Lengths.label(defect.x(), unit), Lengths.label(defect.y(), unit));
    }

    /** Empty text if the layouts may be cut in any order, or there is only one. */
    public static String order(Plan plan) {
        return plan.layouts().size() > 1 && plan.job().fixesCuttingOrder()
                ? tr("Cut the layouts in the order of their numbers")
                : "";
    }

    /** What the mark in a part's corner means, or empty text. */
    public static String rackLegend(Job job) {
        return MachineRule.RACKS.isUsedBy(job) ? tr("[A] 3 is the third part on rack A") : "";
    }

    private static String numbers(RackOrder.Place first, long parts) {
        return first.number() + (parts > 1 ? "–" + (first.number() + parts - 1) : "");
    }

    private static Stream<String> describe(MachineRule rule, Job job) {
        Machine machine = job.rules().machine();
        Unit unit = job.unit();
        return switch (rule) {
            case TRIMMING -> Stream.of(stages(requireNonNull(job.rules().maxStages()), machine.trimming()));
            case STRIPS ->
                IntStream.of(1, 2)
                        .filter(level -> !machine.stripsAt(level).equals(StripLimits.NONE))
                        .mapToObj(
                                level -> tr("Strips of stage {0}: {1}.", level, limits(machine.stripsAt(level), unit)));
            case MIN_WASTE ->
                Stream.of(tr("No piece of waste is narrower than {0}.", Captions.withUnit(machine.minWaste(), unit)));
            case DEFECTS ->
                Stream.of(
                        machine.cutThroughDefects()
                                ? tr("No part lies on a defect; a cut may pass through one.")
                                : tr("No part lies on a defect, and no cut passes through one."));
            case RACKS ->
                Stream.of(
                        tr(
                                "Racks are filled in order. The side of each cut that is nearer the bottom left corner comes off first."));
            case STOCK_ORDER -> Stream.of(tr("Sheets are taken from the pile as listed, and none is skipped."));
            case CHARGE -> Stream.of(tr("The last sheet of each material is charged by the length used."));
        };
    }

    private static String stages(int most, Trimming trimming) {
        return switch (trimming) {
            case ANY, NONE -> tr("Stages: at most {0}, with no trimming after them.", most);
            case ONCE -> tr("Stages: at most {0}, and then one cut to trim each piece.", most);
            case SPLIT -> tr("Stages: at most {0}, and then one cut to trim or split each piece.", most);
        };
    }

    private static String limits(StripLimits limits, Unit unit) {
        if (!limits.hasMax()) {
            return tr("at least {0} wide", Captions.withUnit(limits.min(), unit));
        }
        return limits.min() == 0
                ? tr("at most {0} wide", Captions.withUnit(limits.max(), unit))
                : tr("{0} to {1} wide", Lengths.label(limits.min(), unit), Captions.withUnit(limits.max(), unit));
    }
}
