package nestbench.drawing.sheets;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.captions.SawCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.sheets.Listing.Entry;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Match;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.model.pricing.BandUse;
import nestbench.words.LocalNumbers;

/** The words of the first page of the cutting sheets. */
final class CoverList {
    private CoverList() {}

    /** What is unplaced, then the stock to pull by material, the edge band, the extras and orders, and the machine's rules. */
    static List<Entry> of(Plan plan, Tinting tinting) {
        List<Entry> entries = new ArrayList<>();
        if (!plan.unplaced().isEmpty()) {
            entries.add(Entry.note(
                    tr("Not in this plan: {0}", counted(plan.unplacedParts(), "{0} part", "{0} parts")),
                    TextStyle.strong(11).in(Colour.WARNING)));
            Captions.unplaced(plan)
                    .forEach(line ->
                            entries.add(Entry.note(line, TextStyle.strong(9).in(Colour.WARNING))));
        }
        if (plan.job().rules().kerf() == 0) {
            entries.add(Entry.note(
                    Captions.kerfWarning(plan.job()), TextStyle.plain(9).in(Colour.WARNING)));
        }
        if (!MachineCaptions.order(plan).isEmpty()) {
            entries.add(Entry.note(MachineCaptions.order(plan), TextStyle.strong(9)));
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
                                    MachineCaptions.defects(used.getKey()),
                                    used.getKey().place()),
                            LocalNumbers.grouped(used.getValue()),
                            Colour.PAPER)));
                });
        notes(entries, tr("Charged by length"), MachineCaptions.charges(plan));
        addBands(entries, plan);
        addSets(entries, plan);
        addExtras(entries, plan);
        addOrders(entries, plan, tinting);
        notes(entries, tr("Rules of the machine"), MachineCaptions.rules(plan.job()));
        notes(
                entries,
                tr("At the saw"),
                Stream.of(SawCaptions.cuts(plan), SawCaptions.time(plan), SawCaptions.total(plan))
                        .filter(line -> !line.isEmpty())
                        .toList());
        entries.add(Entry.SPACE);
        plan.summary()
                .notes()
                .forEach(note -> entries.add(Entry.note(PlanRemark.translated(note), TextStyle.faint(8.5))));
        return entries;
    }

    private static void addBands(List<Entry> entries, Plan plan) {
        Function<BigDecimal, String> run =
                length -> WorthCaptions.run(plan.job().unit(), length.doubleValue() * Lengths.ONE);
        List<BandUse> bands = BandUse.of(plan);
        if (!bands.isEmpty()) {
            section(entries, tr("Edge band"), tr("Length"));
        }
        for (BandUse use : bands) {
            entries.add(Entry.toTick(
                    use.band(),
                    run.apply(use.ordered())
                            + (use.forExtras().signum() > 0
                                    ? " + " + tr("{0} for extras", run.apply(use.forExtras()))
                                    : ""),
                    Colour.PAPER));
        }
    }

    private static void addSets(List<Entry> entries, Plan plan) {
        Map<String, Long> cut = SetPlaces.setsCut(plan.job().matches(), plan.layouts());
        List<Match> matches = plan.job().matches().stream()
                .filter(match -> cut.getOrDefault(match.id(), 0L) > 0)
                .toList();
        if (!matches.isEmpty()) {
            section(entries, tr("Matched sets, to keep in order"), tr("Sets"));
        }
        Map<String, Item> items = plan.job().itemsById();
        for (Match match : matches) {
            entries.add(Entry.toTick(
                    Captions.joined(
                            match.id(),
                            match.members(items).stream()
                                    .map(Captions::numberAndName)
                                    .collect(Collectors.joining(", "))),
                    LocalNumbers.grouped(cut.getOrDefault(match.id(), 0L)),
                    Colour.PAPER));
        }
    }

    private static void addExtras(List<Entry> entries, Plan plan) {
        ExtraParts extras = new ExtraParts(plan);
        if (extras.total() > 0) {
            section(entries, tr("Extras, for stock"), tr("Qty"));
        }
        plan.job().items().stream()
                .filter(item -> extras.of(item) > 0)
                .forEach(item -> entries.add(Entry.toTick(
                        Captions.joined(
                                Captions.numberAndName(item),
                                item.material(),
                                FinishCaptions.sizes(item, plan.job().unit())),
                        LocalNumbers.grouped(extras.of(item)),
                        Colour.PAPER)));
    }

    /** Where the drawings are tinted by order, this is their key. */
    private static void addOrders(List<Entry> entries, Plan plan, Tinting tinting) {
        if (plan.job().orders().size() < 2) {
            return;
        }
        Map<String, Long> made = plan.partsByItem();
        Map<String, Long> parts = plan.job().items().stream()
                .collect(Collectors.groupingBy(
                        Item::order,
                        Collectors.summingLong(item -> Math.min(item.ordered(), made.getOrDefault(item.id(), 0L)))));
        section(entries, tr("Orders"), tr("Parts"));
        Tinting.ofOrders(plan.job())
                .forEach((order, tint) -> entries.add(Entry.toTick(
                        FinishCaptions.order(order),
                        LocalNumbers.grouped(parts.getOrDefault(order, 0L)),
                        tinting == Tinting.ORDER ? tint : Colour.PAPER)));
    }

    private static void notes(List<Entry> entries, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            section(entries, heading, "");
            lines.forEach(line -> entries.add(Entry.note(line, TextStyle.plain(8.5))));
        }
    }

    private static void section(List<Entry> entries, String heading, String figure) {
        if (!entries.isEmpty()) {
            entries.add(Entry.SPACE);
        }
        entries.add(Entry.heading(heading, figure));
    }
}
