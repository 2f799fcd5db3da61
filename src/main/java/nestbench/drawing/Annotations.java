package nestbench.drawing;

import java.util.List;
import java.util.stream.IntStream;
import nestbench.model.Layout;
import nestbench.model.PatternRun;
import nestbench.model.Plan;

/**
 * What a layout's drawing says beyond the layout itself.
 *
 * @param offcutIds one for each of its offcuts, or none
 * @param covered boxes that something else will be drawn on, which the parts' lettering must leave free
 */
public record Annotations(List<String> offcutIds, List<Box> covered) {
    public static final Annotations NONE = new Annotations(List.of(), List.of());

    /** The ids are those of the first sheet, with an ellipsis if there are more. */
    public static Annotations of(Plan plan, int layoutIndex) {
        return of(new PatternRun(plan, layoutIndex, layoutIndex + 1));
    }

    public static Annotations of(PatternRun run) {
        Layout layout = run.asOneLayout();
        return new Annotations(
                IntStream.range(0, layout.offcuts().size())
                        .mapToObj(
                                offcut -> run.plan().offcutId(run.first(), 0, offcut) + (layout.count() > 1 ? "…" : ""))
                        .toList(),
                List.of());
    }

    public Annotations covering(List<Box> boxes) {
        return new Annotations(offcutIds, boxes);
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
