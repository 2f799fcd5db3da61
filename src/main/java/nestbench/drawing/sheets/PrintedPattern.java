package nestbench.drawing.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.Annotations;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.PartsRow;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.PatternRun;
import nestbench.model.geometry.Shape;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;

/**
 * A pattern as it is printed: once for all its sheets. A place that holds the same item on every sheet carries that item's
 * number. Any other is called p1, p2 and so on, and a list says what it holds on each.
 */
final class PrintedPattern {
    final PatternRun run;
    final Layout layout;
    final LayoutPainter painter;
    final Annotations annotations;

    /** The names of the places whose items differ, by their indices among the parts. */
    private final Map<Integer, String> places = new LinkedHashMap<>();

    PrintedPattern(PatternRun run, LayoutPainter ofTheJob, PartMarks marks) {
        this.run = run;
        annotations = Annotations.of(run, marks);
        List<Part> parts = new ArrayList<>(run.layouts().get(0).parts());
        Map<String, PartsRow> standIns = new HashMap<>();
        for (int index = 0; index < parts.size() && run.layouts().size() > 1; index++) {
            int place = index;
            List<Item> items = run.layouts().stream()
                    .map(each -> each.parts().get(place).item())
                    .distinct()
                    .map(ofTheJob::itemOf)
                    .toList();
            if (items.size() > 1) {
                String name = Stream.iterate("p" + (places.size() + 1), taken -> taken + "'")
                        .filter(id -> !ofTheJob.hasItem(id))
                        .findFirst()
                        .orElseThrow();
                Part part = parts.get(index);
                places.put(index, name);
                standIns.put(
                        name,
                        new PartsRow(
                                standIn(name, items, part),
                                ofTheJob.tintOf(items.get(0).id()),
                                1));
                parts.set(
                        index,
                        part instanceof Part.Disc disc
                                ? new Part.Disc(name, disc.x(), disc.y(), disc.diameter())
                                : new Part.Panel(name, part.bounds(), part.match()));
            }
        }
        layout = run.layouts().get(0).withParts(parts, run.sheets());
        painter = ofTheJob.withPlaces(standIns);
    }

    Stock stock() {
        return painter.stockOf(layout);
    }

    /** What the places hold in one of the run's layouts: "p1 #12 Side", and so on. */
    List<String> labelsOf(Layout sheets) {
        return places.entrySet().stream()
                .map(place -> place.getValue() + "="
                        + Captions.numberAndName(painter.itemOf(
                                sheets.parts().get(place.getKey()).item())))
                .toList();
    }

    /** It shows only what all the items have in common. */
    private static Item standIn(String name, List<Item> items, Part part) {
        Item first = items.get(0);
        boolean alike = items.stream().allMatch(item -> item.shape().equals(first.shape()));
        boolean finishedAlike = alike
                && items.stream()
                        .allMatch(item -> item.bands().equals(first.bands())
                                && item.finish().size().equals(first.finish().size()));
        Shape toCut = alike ? first.shape() : part.shape();
        return Item.of(
                        name,
                        items.stream().allMatch(item -> item.name().equals(first.name())) ? first.name() : "",
                        first.material(),
                        finishedAlike ? first.finish() : new Finish(toCut, null, Bands.NONE, null))
                .cutAs(toCut, items.stream().allMatch(Item::rotate));
    }
}
