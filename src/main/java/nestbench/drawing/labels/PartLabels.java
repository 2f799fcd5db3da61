package nestbench.drawing.labels;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.Surface;
import nestbench.model.BadInputException;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Size;
import nestbench.model.job.Bands;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.words.LocalNumbers;

/** Pages of labels for a plan's parts or stacks, and for its offcuts, in cutting order. */
public final class PartLabels {
    private static final int MOST_LABELS = 50_000;
    private static final int MOST_DEFECTS_NAMED = 2;
    private static final double PADDING = 6;
    private static final double GAP = 5;

    private final Plan plan;
    private final PartMarks marks;

    private PartLabels(Plan plan) {
        this.plan = plan;
        marks = PartMarks.of(plan);
    }

    public static List<Page> of(Plan plan, LabelOptions options) {
        requireFewEnough(plan.layouts().stream()
                .mapToLong(layout -> count(layout, options.scope()))
                .sum());
        PartLabels maker = new PartLabels(plan);
        List<Label> labels = IntStream.range(0, plan.layouts().size())
                .mapToObj(index -> maker.labelsOf(index, options.scope()))
                .flatMap(List::stream)
                .toList();
        LabelStock stock = options.stock();
        List<Page> pages = new ArrayList<>();
        for (int start = 1 - options.firstPlace(); start < labels.size() || pages.isEmpty(); start += stock.perPage()) {
            int first = start;
            pages.add(new Page(
                    stock.page().width(),
                    stock.page().height(),
                    surface -> IntStream.range(Math.max(0, first), Math.min(labels.size(), first + stock.perPage()))
                            .forEach(index -> paint(
                                    surface,
                                    labels.get(index),
                                    stock.label(index - first).inset(PADDING)))));
        }
        return pages;
    }

    /** Refuses an order that is sure to need too many. With limited stock, only the plan can tell. */
    public static void requireFewEnough(Job job, LabelOptions options) {
        if (options.scope() == LabelScope.PART
                && job.goal() == Goal.ORDER
                && job.sheets().stream().allMatch(Stock::isUnlimited)) {
            requireFewEnough(job.items().stream()
                    .filter(item -> job.sheets().stream().anyMatch(sheet -> item.fits(sheet, job.rules())))
                    .mapToLong(Item::ordered)
                    .sum());
        }
    }

    private static void requireFewEnough(long labels) {
        if (labels > MOST_LABELS) {
            throw new BadInputException(tr(
                    "The plan needs {0} labels, and a file holds {1}; print a label for each stack, or split the order.",
                    LocalNumbers.grouped(labels), LocalNumbers.grouped(MOST_LABELS)));
        }
    }

    private static long count(Layout layout, LabelScope scope) {
        long sheets = layout.count();
        return sheets * layout.offcuts().size()
                + (scope == LabelScope.PART
                        ? sheets * layout.parts().size()
                        : layout.yieldPerSheet().size());
    }

    private List<Label> labelsOf(int index, LabelScope scope) {
        List<Label> labels = new ArrayList<>(scope == LabelScope.STACK ? forStacks(index) : List.of());
        for (int sheet = 0; sheet < plan.layouts().get(index).count(); sheet++) {
            if (scope == LabelScope.PART) {
                labels.addAll(forParts(index, sheet));
            }
            plan.offcutsOf(index, sheet).forEach(offcut -> labels.add(forOffcut(offcut, index)));
        }
        return labels;
    }

    private List<Label> forParts(int index, int sheet) {
        Map<Part, SetPlaces.Place> inSets = marks.sets().onSheet(index, sheet);
        Set<Part> extras = marks.extras().onSheet(index, sheet);
        return marks.racks().onSheet(index, sheet).stream()
                .map(place -> {
                    SetPlaces.Place inSet = inSets.get(place.part());
                    boolean extra = extras.contains(place.part());
                    String notice = Captions.joined(
                            MachineCaptions.onRack(place, 1),
                            inSet == null ? "" : FinishCaptions.inSet(inSet),
                            extra ? tr("Extra, for stock") : "");
                    return forItem(extra ? place.item().withOrder("") : place.item(), index, notice, "");
                })
                .toList();
    }

    private List<Label> forStacks(int index) {
        Layout layout = plan.layouts().get(index);
        Map<String, Integer> perSheet = layout.yieldPerSheet();
        Map<String, Integer> extras = new HashMap<>();
        marks.extras().sheetsByPlace(index).forEach((part, sheets) -> extras.merge(part.item(), sheets, Integer::sum));
        Set<String> labelled = new HashSet<>();
        return marks.racks().onSheet(index, 0).stream()
                .filter(place -> labelled.add(place.item().id()))
                .map(place -> {
                    String id = place.item().id();
                    // An item's parts follow each other on its rack, so a stack has a run of numbers.
                    long parts = (long) requireNonNull(perSheet.get(id)) * layout.count();
                    String sets = layout.parts().stream()
                            .filter(part ->
                                    part.item().equals(id) && !part.match().isEmpty())
                            .map(Part::match)
                            .distinct()
                            .collect(Collectors.joining(", "));
                    String notice = Captions.joined(
                            MachineCaptions.onRack(place, parts),
                            sets.isEmpty() ? "" : tr("Set {0}; keep in order", sets),
                            extras.containsKey(id)
                                    ? tr("{0} for stock", counted(extras.get(id), "{0} extra", "{0} extras"))
                                    : "");
                    return forItem(
                            place.item(), index, notice, tr("Stack of {0}", counted(parts, "{0} part", "{0} parts")));
                })
                .toList();
    }

    private Label forItem(Item item, int layout, String notice, String stack) {
        return new Label(
                Captions.numberAndName(item),
                Captions.withUnit(item.shape(), plan.job().unit()),
                notice,
                Stream.concat(
                                Stream.of(
                                        FinishCaptions.finished(item, plan.job().unit()),
                                        stack,
                                        item.material(),
                                        item.order().isBlank() ? "" : tr("Order {0}", item.order())),
                                Captions.bands(item.bands()).stream())
                        .toList(),
                Captions.title(plan.job()),
                source(layout),
                item.shape() instanceof Size ? new EdgeDiagram(item.bands(), !item.rotate()) : EdgeDiagram.NONE,
                plan.id() + "/" + (layout + 1) + "/" + item.id());
    }

    private Label forOffcut(Stock offcut, int layout) {
        return new Label(
                offcut.id(),
                Captions.withUnit(offcut.size(), plan.job().unit()),
                defectsOf(offcut),
                List.of(offcut.material(), tr("Offcut; grain along the first size")),
                Captions.title(plan.job()),
                source(layout),
                new EdgeDiagram(Bands.NONE, true),
                offcut.id());
    }

    private String defectsOf(Stock offcut) {
        if (!offcut.hasDefects() || offcut.defects().size() > MOST_DEFECTS_NAMED) {
            return MachineCaptions.defects(offcut);
        }
        return MachineCaptions.defects(offcut) + ": "
                + offcut.defects().stream()
                        .map(defect -> MachineCaptions.defect(defect, plan.job().unit()))
                        .collect(Collectors.joining("; "));
    }

    private String source(int layout) {
        return Captions.joined(tr("Layout {0}", layout + 1), plan.id());
    }

    /** The words at the left; at the right, the edges above the code. */
    private static void paint(Surface surface, Label label, Box box) {
        double side = Math.min(0.58 * box.height(), 0.26 * box.width());
        Box words = box.inset(0, 0, side + GAP, 0);
        new LabelText(label, words, surface).paint(surface, words);
        label.edges().paint(surface, new Box(box.right() - side, box.y() - 2, side, box.height() - side - 1));
        QrCode.paint(surface, label.code(), new Box(box.right() - side, box.bottom() - side, side, side));
    }
}
