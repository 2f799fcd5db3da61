package nestbench.drawing.sheets;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.Captions;
import nestbench.drawing.Colour;
import nestbench.drawing.LayoutPainter;
import nestbench.drawing.PartsRow;
import nestbench.drawing.SawFigures;
import nestbench.drawing.TextStyle;
import nestbench.drawing.Worth;
import nestbench.drawing.sheets.Listing.Entry;
import nestbench.model.Axis;
import nestbench.model.FenceStep;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Lengths;
import nestbench.model.Numbers;
import nestbench.model.PatternRun;
import nestbench.model.Plan;
import nestbench.model.Rect;
import nestbench.model.Size;
import nestbench.model.Unit;

/** The words of the cutting sheets' lists. */
final class ShopLists {
    private ShopLists() {}

    /** What is unplaced, then the stock to pull by material, then the edge band. */
    static List<Entry> cover(Plan plan) {
        List<Entry> entries = new ArrayList<>();
        if (!plan.unplaced().isEmpty()) {
            entries.add(Entry.note(
                    tr("Not in this plan: {0}", Numbers.counted(plan.unplacedParts(), "part")),
                    TextStyle.strong(11).in(Colour.WARNING)));
            Captions.unplaced(plan)
                    .forEach(line ->
                            entries.add(Entry.note(line, TextStyle.strong(9).in(Colour.WARNING))));
        }
        if (plan.job().rules().kerf() == 0) {
            entries.add(Entry.note(
                    Captions.kerfWarning(plan.job()), TextStyle.plain(9).in(Colour.WARNING)));
        }
        Unit unit = plan.job().unit();
        plan.stockUsed().entrySet().stream()
                .collect(Collectors.groupingBy(
                        used -> used.getKey().material(), LinkedHashMap::new, Collectors.toList()))
                .forEach((material, stock) -> {
                    section(entries, material.isBlank() ? tr("Stock to pull") : material, tr("Qty"));
                    stock.forEach(used -> entries.add(Entry.toTick(
                            Captions.joined(
                                    Captions.name(used.getKey()),
                                    Captions.withUnit(used.getKey().size(), unit),
                                    used.getKey().place()),
                            Numbers.grouped(used.getValue()),
                            Colour.PAPER)));
                });
        Map<String, Double> bands = bandLengths(plan);
        if (!bands.isEmpty()) {
            section(entries, tr("Edge band"), tr("Length"));
            bands.forEach((band, length) -> entries.add(Entry.toTick(band, Worth.run(unit, length), Colour.PAPER)));
        }
        section(entries, tr("At the saw"), "");
        Stream.of(SawFigures.cuts(plan), SawFigures.time(plan), SawFigures.total(plan))
                .filter(line -> !line.isEmpty())
                .forEach(line -> entries.add(Entry.note(line, TextStyle.plain(8.5))));
        entries.add(Entry.SPACE);
        plan.summary().notes().forEach(note -> entries.add(Entry.note(note, TextStyle.faint(8.5))));
        return entries;
    }

    /** Its parts, its cuts, its offcuts, and the labels if those differ from sheet to sheet. */
    static List<Entry> ofPattern(PrintedPattern pattern, List<FenceStep> steps) {
        PatternRun run = pattern.run;
        Layout layout = pattern.layout;
        LayoutPainter painter = pattern.painter;
        Job job = run.plan().job();
        List<Entry> entries = new ArrayList<>(
                List.of(Entry.heading(tr("Parts"), layout.count() > 1 ? tr("a sheet / in all") : tr("Qty"))));
        for (PartsRow row : painter.partsList(layout)) {
            Item item = row.item();
            String inAll = layout.count() > 1 ? " / " + Numbers.grouped((long) row.perSheet() * layout.count()) : "";
            entries.add(Entry.toTick(
                    Captions.joined(Captions.numberAndName(item), item.shape().label(job.unit())),
                    Numbers.grouped(row.perSheet()) + inAll,
                    row.tint()));
        }
        Rect trimmed = painter.stockOf(layout).usable(job.rules());
        if (!steps.isEmpty()) {
            entries.add(Entry.heading(
                    tr("Cuts, from the trimmed sheet A, {0}", trimmed.size().label(job.unit())), ""));
            steps.forEach(step -> entries.add(Entry.toTick(describe(step, job.unit()), "", Colour.PAPER)));
        }
        if (!layout.offcuts().isEmpty()) {
            entries.add(Entry.heading(tr("Offcuts to keep"), ""));
            IntStream.range(0, layout.offcuts().size())
                    .forEach(offcut -> entries.add(Entry.toTick(
                            Captions.joined(
                                    layout.offcuts().get(offcut).size().label(job.unit()), offcutIds(run, offcut)),
                            "",
                            Colour.PAPER)));
        }
        if (run.layouts().size() > 1) {
            entries.add(Entry.heading(tr("Labels, sheet by sheet"), tr("Sheets")));
            for (int index = run.first(); index < run.end(); index++) {
                Layout sheets = run.plan().layouts().get(index);
                entries.add(Entry.toTick(
                        tr("Layout {0}", index + 1) + ": "
                                + Captions.joined(pattern.labelsOf(sheets).toArray(String[]::new)),
                        Numbers.grouped(sheets.count()),
                        Colour.PAPER));
            }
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
        String fence = (step.times() > 1 ? step.times() + " × " : "") + Lengths.format(step.fence(), unit);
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

    private static Map<String, Double> bandLengths(Plan plan) {
        Map<String, Item> items = plan.job().itemsById();

        Map<String, Double> lengths = new TreeMap<>();
        for (Layout layout : plan.layouts()) {
            layout.yieldPerSheet().forEach((id, count) -> {
                Item item = requireNonNull(items.get(id));
                for (int edge = 0; edge < 4 && item.shape() instanceof Size size; edge++) {
                    lengths.merge(
                            item.bands().all().get(edge),
                            (double) (edge < 2 ? size.length() : size.width()) * count * layout.count(),
                            Double::sum);
                }
            });
        }
        lengths.remove("");
        return lengths;
    }

    private static void section(List<Entry> entries, String heading, String figure) {
        if (!entries.isEmpty()) {
            entries.add(Entry.SPACE);
        }
        entries.add(Entry.heading(heading, figure));
    }
}
