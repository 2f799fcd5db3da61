package nestbench.drawing.sheets;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.layout.PartsRow;
import nestbench.drawing.sheets.Listing.Entry;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.cutting.FenceStep;
import nestbench.model.figures.PatternRun;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.words.LocalNumbers;

/** The words of the lists beside a pattern. */
final class ShopLists {
    private static final int MOST_DEFECTS_LISTED = 12;

    private ShopLists() {}

    /** Its parts, cuts, offcuts and defects, and the labels if those differ from sheet to sheet. */
    static List<Entry> ofPattern(PrintedPattern pattern, List<FenceStep> steps) {
        PatternRun run = pattern.run;
        Layout layout = pattern.layout;

        Job job = run.plan().job();
        List<Entry> entries = new ArrayList<>(
                pattern.annotations.onRacks().isEmpty() ? partsByItem(pattern) : partsComingOff(pattern));
        if (!pattern.annotations.extras().isEmpty()) {
            entries.add(Entry.note(
                    tr(
                            "Marked among these: {0} a sheet, for stock.",
                            counted(pattern.annotations.extras().size(), "{0} extra", "{0} extras")),
                    TextStyle.faint(8.5)));
        }
        Rect trimmed = pattern.stock().usable(job.rules());
        if (!steps.isEmpty()) {
            entries.add(Entry.heading(
                    tr("Cuts, from the trimmed sheet A, {0}", trimmed.size().label(job.unit())), ""));
            steps.forEach(step -> entries.add(Entry.toTick(describe(step, job.unit()), "", Colour.PAPER)));
        }
        if (!layout.offcuts().isEmpty()) {
            List<Stock> offcuts = run.plan().offcutsOf(run.first(), 0);
            entries.add(Entry.heading(tr("Offcuts to keep"), ""));
            IntStream.range(0, layout.offcuts().size())
                    .forEach(offcut -> entries.add(Entry.toTick(
                            Captions.joined(
                                    offcuts.get(offcut).size().label(job.unit()),
                                    MachineCaptions.defects(offcuts.get(offcut)),
                                    offcutIds(run, offcut)),
                            "",
                            Colour.PAPER)));
        }
        entries.addAll(defects(pattern.stock(), job.unit()));
        if (run.layouts().size() > 1) {
            entries.add(Entry.heading(tr("Labels, sheet by sheet"), tr("Sheets")));
            for (int index = run.first(); index < run.end(); index++) {
                Layout sheets = run.plan().layouts().get(index);
                entries.add(Entry.toTick(
                        tr("Layout {0}", index + 1) + ": "
                                + Captions.joined(pattern.labelsOf(sheets).toArray(String[]::new)),
                        LocalNumbers.grouped(sheets.count()),
                        Colour.PAPER));
            }
        }
        return entries;
    }

    private static List<Entry> partsByItem(PrintedPattern pattern) {
        List<Entry> entries = new ArrayList<>(List.of(partsHeading(tr("Parts"), pattern)));
        pattern.painter.partsList(pattern.layout).forEach(row -> entries.add(part(row, "", pattern)));
        return entries;
    }

    /** Parts of one item share a line only where they follow each other. */
    private static List<Entry> partsComingOff(PrintedPattern pattern) {
        List<Entry> entries = new ArrayList<>(List.of(partsHeading(tr("Parts, as they come off"), pattern)));
        List<RackOrder.Place> places = pattern.annotations.onRacks();
        for (int from = 0, to = 1; from < places.size(); to++) {
            Item item = places.get(from).item();
            if (to == places.size() || !places.get(to).item().equals(item)) {
                entries.add(part(
                        new PartsRow(item, pattern.painter.tintOf(item.id()), to - from),
                        MachineCaptions.rackMark(places.get(from), to - from),
                        pattern));
                from = to;
            }
        }
        if (pattern.layout.count() > 1
                && places.stream().anyMatch(place -> place.item().hasRack())) {
            entries.add(
                    Entry.note(tr("The numbers on racks are for the first sheet, and run on."), TextStyle.faint(8.5)));
        }
        return entries;
    }

    private static Entry partsHeading(String text, PrintedPattern pattern) {
        return Entry.heading(text, pattern.layout.count() > 1 ? tr("a sheet / in all") : tr("Qty"));
    }

    private static Entry part(PartsRow row, String onRack, PrintedPattern pattern) {
        int sheets = pattern.layout.count();
        return Entry.toTick(
                Captions.joined(
                        onRack,
                        Captions.numberAndName(row.item()),
                        sizes(row.item(), pattern.run.plan().job().unit())),
                LocalNumbers.grouped(row.perSheet())
                        + (sheets > 1 ? " / " + LocalNumbers.grouped((long) row.perSheet() * sheets) : ""),
                row.tint());
    }

    /** The word "finished" stays on one line with its size, which would otherwise be read as a size to cut. */
    private static String sizes(Item item, Unit unit) {
        return Captions.joined(
                item.shape().label(unit), FinishCaptions.finished(item, unit).replaceFirst(" ", "\u00a0"));
    }

    /** A few are enough to tell which way round the sheet must lie. */
    private static List<Entry> defects(Stock stock, Unit unit) {
        List<Entry> entries = new ArrayList<>();
        if (stock.hasDefects()) {
            entries.add(Entry.heading(tr("Defects, from the bottom left corner"), ""));
        }
        stock.defects().stream()
                .limit(MOST_DEFECTS_LISTED)
                .forEach(defect -> entries.add(Entry.note(MachineCaptions.defect(defect, unit), TextStyle.plain(8.5))));
        if (stock.defects().size() > MOST_DEFECTS_LISTED) {
            entries.add(Entry.note(
                    tr("and {0} more, as drawn", stock.defects().size() - MOST_DEFECTS_LISTED), TextStyle.plain(8.5)));
        }
        return entries;
    }

    /** One for each sheet; of many, the first two and the last. */
    private static String offcutIds(PatternRun run, int offcut) {
        Plan plan = run.plan();
        List<String> first = IntStream.range(run.first(), run.end())
                .boxed()
                .flatMap(index -> IntStream.range(
                                0, Math.min(3, plan.layouts().get(index).count()))
                        .mapToObj(sheet -> plan.offcutId(index, sheet, offcut)))
                .limit(3)
                .toList();
        String last =
                plan.offcutId(run.end() - 1, plan.layouts().get(run.end() - 1).count() - 1, offcut);
        return run.sheets() > 3 ? first.get(0) + ", " + first.get(1) + " … " + last : String.join(", ", first);
    }

    /** "A: rip 3 × 560 → B, C, #4". */
    static String describe(FenceStep step, Unit unit) {
        String fence = (step.times() > 1 ? step.times() + " × " : "") + Lengths.label(step.fence(), unit);
        boolean rip = step.axis() == Axis.Y;
        String action = step.trims()
                ? (rip ? tr("rip down to {0}", fence) : tr("cross-cut down to {0}", fence))
                : (rip ? tr("rip {0}", fence) : tr("cross-cut {0}", fence));
        List<String> results = new ArrayList<>();
        for (int from = 0, to = 1; from < step.results().size(); to++) {
            FenceStep.Result result = step.results().get(from);
            if (to == step.results().size() || !step.results().get(to).equals(result)) {
                results.add((result.finished() ? "#" : "")
                        + Captions.contained(result.name())
                        + (to - from > 1 ? " (" + (to - from) + ")" : ""));
                from = to;
            }
        }
        return step.piece() + ": " + action + (results.isEmpty() ? "" : " → " + String.join(", ", results));
    }
}
