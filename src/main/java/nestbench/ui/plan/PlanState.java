package nestbench.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.model.figures.PatternRun;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.edit.EditResult;

/**
 * All of the plan on show that an undo brings back.
 *
 * @param pins the layouts that the next search must keep
 * @param apart the index of a layout that is shown by itself though its pattern has more sheets, or -1
 * @param emptySheet one that has been added, and is no part of the plan until it has a part
 */
record PlanState(Optional<Plan> plan, Set<Pin> pins, int apart, Optional<Stock> emptySheet) {
    /** A layout whatever its count, since a search can add more sheets of one that is pinned. */
    record Pin(String stock, List<Part> parts) {
        static Pin of(Layout layout) {
            return new Pin(layout.stock(), layout.parts());
        }
    }

    static PlanState of(Optional<Plan> plan) {
        return new PlanState(plan, Set.of(), -1, Optional.empty());
    }

    PlanState found(Plan newPlan) {
        return new PlanState(
                Optional.of(newPlan),
                pins.isEmpty() ? pins : pinsOf(newPlan).filter(pins::contains).collect(Collectors.toSet()),
                -1,
                Optional.empty());
    }

    /** What the edit changed is pinned. The empty sheet stays unless the edit has used one more of its stock. */
    PlanState edited(EditResult edit) {
        Plan before = plan.orElseThrow();
        Set<Pin> old = pinsOf(before).collect(Collectors.toSet());
        return new PlanState(
                Optional.of(edit.plan()),
                pinsOf(edit.plan())
                        .filter(pin -> pins.contains(pin) || !old.contains(pin))
                        .collect(Collectors.toSet()),
                edit.layout(),
                emptySheet.filter(stock -> edit.plan().stockUsed().getOrDefault(stock, 0L)
                        <= before.stockUsed().getOrDefault(stock, 0L)));
    }

    PlanState withPins(Set<Pin> other) {
        return new PlanState(plan, other, apart, emptySheet);
    }

    PlanState withEmptySheet(Optional<Stock> other) {
        return new PlanState(plan, pins, apart, other);
    }

    List<ShownLayout> shown(LayoutPainter painter) {
        Plan shown = plan.orElseThrow();
        List<ShownLayout> all = new ArrayList<>();
        for (PatternRun run : PatternRun.of(shown)) {
            int[] ends = IntStream.of(run.first(), apart, apart + 1, run.end())
                    .filter(end -> run.first() <= end && end <= run.end())
                    .distinct()
                    .sorted()
                    .toArray();
            for (int next = 1; next < ends.length; next++) {
                int first = ends[next - 1];
                all.add(new ShownLayout(
                        new PatternRun(shown, first, ends[next]),
                        all.size(),
                        first,
                        painter.stockOf(shown.layouts().get(first)),
                        painter));
            }
        }
        int end = shown.layouts().size();
        emptySheet.ifPresent(
                stock -> all.add(new ShownLayout(new PatternRun(shown, end, end), all.size(), end, stock, painter)));
        return all;
    }

    private static Stream<Pin> pinsOf(Plan plan) {
        return plan.layouts().stream().map(Pin::of);
    }
}
