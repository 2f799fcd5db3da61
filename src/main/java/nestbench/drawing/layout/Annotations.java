package nestbench.drawing.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.drawing.surface.Box;
import nestbench.model.figures.ChargedSheet;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.PatternRun;
import nestbench.model.figures.RackOrder;
import nestbench.model.figures.SetPlaces;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's drawing says beyond the layout itself.
 *
 * @param offcutIds one for each of its offcuts, or none
 * @param onRacks where the parts of its first sheet go; empty if the job has no racks
 * @param inSets by their outlines, the parts of its first sheet that are in matched sets
 * @param extras the outlines of the parts that are extras on all its sheets
 * @param charged null unless its last sheet is charged by length
 * @param covered boxes that something else will be drawn on, which the parts' lettering must leave free
 */
public record Annotations(
        List<String> offcutIds,
        List<RackOrder.Place> onRacks,
        Map<Rect, SetPlaces.Place> inSets,
        Set<Rect> extras,
        @Nullable ChargedSheet charged,
        List<Box> covered) {
    public static final Annotations NONE = new Annotations(List.of(), List.of(), Map.of(), Set.of(), null, List.of());

    /** The ids are those of the first sheet, with an ellipsis if there are more. */
    public static Annotations of(Plan plan, int layoutIndex) {
        return of(new PatternRun(plan, layoutIndex, layoutIndex + 1), PartMarks.of(plan));
    }

    public static Annotations of(PatternRun run, PartMarks marks) {
        RackOrder racks = marks.racks();
        Map<Rect, SetPlaces.Place> inSets = new LinkedHashMap<>();
        marks.sets().onSheet(run.first(), 0).forEach((part, place) -> inSets.put(part.bounds(), place));
        Layout layout = run.asOneLayout();
        return new Annotations(
                IntStream.range(0, layout.offcuts().size())
                        .mapToObj(
                                offcut -> run.plan().offcutId(run.first(), 0, offcut) + (layout.count() > 1 ? "…" : ""))
                        .toList(),
                racks.hasRacks() ? racks.onSheet(run.first(), 0) : List.of(),
                inSets,
                extrasOf(run, marks.extras()),
                ChargedSheet.of(run.plan()).stream()
                        .filter(sheet -> sheet.layout() == run.end() - 1)
                        .findFirst()
                        .orElse(null),
                List.of());
    }

    public Annotations covering(List<Box> boxes) {
        return new Annotations(offcutIds, onRacks, inSets, extras, charged, boxes);
    }

    /** A layout's first sheet has the fewest. */
    private static Set<Rect> extrasOf(PatternRun run, ExtraParts extras) {
        return IntStream.range(run.first(), run.end())
                .mapToObj(index ->
                        extras.onSheet(index, 0).stream().map(Part::bounds).collect(Collectors.toSet()))
                .reduce((some, others) -> {
                    some.retainAll(others);
                    return some;
                })
                .orElseThrow();
    }

    /** The larger of what is left of a part to the right of whatever covers it, and above that. A large part can spare its corner. */
    Box freePartOf(Box part, double textSize) {
        Box free = part;
        for (Box box : covered) {
            Box shared = box.within(free).inset(0.2);
            if (!shared.isEmpty() && (part.height() < 8 * textSize || part.width() < 5 * textSize)) {
                Box beside = free.inset(box.right() - free.x(), 0, 0, 0);
                Box above = free.inset(0, 0, 0, free.bottom() - box.y());
                free = beside.width() * beside.height() > above.width() * above.height() ? beside : above;
            }
        }
        return free;
    }
}
