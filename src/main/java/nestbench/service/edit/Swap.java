package nestbench.service.edit;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/** Two groups changing places. If one comes from the tray, the other goes there. */
final class Swap {
    private static final int MOST_SPOTS_TRIED = 12;

    private final Plan plan;
    private final PickedParts held;
    private final EditedSheet onto;
    private final PartGroup other;
    private final int sheets;
    private final Map<Stock, LayoutMaker> cutters = new HashMap<>();
    private boolean explained;
    private String refusal = tr("These two cannot change places, for want of room.");

    Swap(Plan plan, PickedParts held, EditedSheet onto, PartGroup other) {
        this.plan = plan;
        this.held = held;
        this.onto = onto;
        this.other = other;
        sheets = Math.min(held.copies(), onto.layout().count());
    }

    DropOutcome drop() {
        EditedSheet from = held.from();
        List<FinishedPiece> rest = onto.without(other).stream()
                .filter(blank -> !held.isOn(onto) || !held.group().blanks().contains(blank))
                .toList();
        for (FreePlace first : spotsOver(other, held.group(), onto, rest)) {
            List<FreePlace> seconds = from == null
                    ? List.of(first)
                    : spotsOver(
                            held.group(), other, from, held.isOn(onto) ? first.blanks() : from.without(held.group()));
            for (FreePlace second : seconds) {
                Optional<DropOutcome> drop = from == null || held.isOn(onto)
                        ? best(onto, second).flatMap(layout -> allowed(first, layout, new Revision(plan)))
                        : best(from, second)
                                .flatMap(behind -> best(onto, first)
                                        .flatMap(layout -> allowed(
                                                first, layout, new Revision(plan).replacing(from, behind, sheets))));
                if (drop.isPresent()) {
                    return drop.get();
                }
            }
        }
        return new DropOutcome.Refused(refusal);
    }

    /** Those that cover some of the place that is given up, the nearest first. */
    private List<FreePlace> spotsOver(
            PartGroup leaving, PartGroup coming, EditedSheet sheet, List<FinishedPiece> others) {
        Rect place = leaving.outline();
        return new GroupFit(plan.job(), coming)
                .spots(sheet, others).stream()
                        .filter(spot -> spot.outline().overlaps(place))
                        .sorted(Comparator.comparing(FreePlace::pushes)
                                .thenComparingLong(
                                        spot -> Math.abs(spot.outline().x() - place.x())
                                                + Math.abs(spot.outline().y() - place.y())))
                        .limit(MOST_SPOTS_TRIED)
                        .toList();
    }

    private Optional<Layout> best(EditedSheet sheet, FreePlace spot) {
        LayoutMaker cutter = cutters.computeIfAbsent(sheet.stock(), stock -> new LayoutMaker(plan.job(), stock));
        Optional<Layout> best = cutter.ways(spot.blanks()).min(cutter.bestFirst());
        if (best.isEmpty() && !explained) {
            explain(cutter.whyNot(spot.blanks()));
        }
        return best;
    }

    private Optional<DropOutcome> allowed(FreePlace spot, Layout layout, Revision revision) {
        Optional<String> disorder = revision.replacing(onto, layout, sheets).breakOfOrder();
        disorder.ifPresent(this::explain);
        return disorder.isPresent()
                ? Optional.empty()
                : Optional.of(new DropOutcome.Allowed(
                        spot.outline(),
                        layout,
                        true,
                        () -> revision.finish(layout.parts(), onto.index(), spot.outline())));
    }

    private void explain(String reason) {
        refusal = reason;
        explained = true;
    }
}
