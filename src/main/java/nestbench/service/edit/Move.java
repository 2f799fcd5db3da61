package nestbench.service.edit;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The ways of putting what is held on one sheet. Every sheet of a layout is changed alike; where the two ends of a move have
 * unequal numbers of sheets, as many are changed as both have, and the others stay as they are.
 */
public final class Move {
    /** In parts, over all the places that are tried for showing. The others are tried when the pointer reaches them. */
    private static final int MOST_WORK_TO_SHOW = 30_000;

    /**
     * Where it can go.
     *
     * @param space the free rectangle around that
     * @param pushes whether other parts would be moved aside
     */
    public record Place(Rect outline, Rect space, boolean pushes) {}

    private final Plan plan;
    private final Held held;
    private final Sheet onto;
    private final Cutter cutter;
    private final Fit fit;
    private final int sheets;
    private final List<Blank> others;
    private final Optional<String> misfit;
    private final List<Spot> spots;
    private final IdentityHashMap<Spot, Boolean> allowed = new IdentityHashMap<>();
    private final IdentityHashMap<Spot, Drop> drops = new IdentityHashMap<>();
    private final Map<Group, Drop> swaps = new HashMap<>();
    private final @Nullable Layout leftBehind;

    public Move(Plan plan, Held held, Sheet onto) {
        this.plan = plan;
        this.held = held;
        this.onto = onto;
        cutter = new Cutter(plan.job(), onto.stock());
        sheets = Math.min(held.copies(), onto.layout().count());
        others = held.isOn(onto) ? onto.without(held.group()) : onto.blanks();
        fit = new Fit(plan.job(), held.group());
        Sheet from = held.from();
        leftBehind = from == null || held.isOn(onto)
                ? null
                : PlanEdits.rest(plan, from, held.group()).orElse(null);
        misfit = fit.misfitOn(onto.stock());
        spots = misfit.isPresent() ? List.of() : fit.spots(onto, others);
    }

    /** The snuggest spaces first, and in each its low corner first. Those that push others aside come last. */
    public List<Place> places() {
        return bestFirst()
                .limit(Math.max(8, MOST_WORK_TO_SHOW / (others.size() + 1)))
                .filter(this::isAllowed)
                .map(spot -> new Place(spot.outline(), spot.space(), spot.pushes()))
                .toList();
    }

    public Drop to(Place place) {
        return dropAt(spots.stream()
                .filter(spot -> place.equals(new Place(spot.outline(), spot.space(), spot.pushes())) && isAllowed(spot))
                .findFirst()
                .orElseThrow());
    }

    /** Wherever it fits most snugly. */
    public Drop anywhere() {
        return firstOf(bestFirst().toList(), () -> tr("This sheet has no room for it."));
    }

    /** Within a free space, or across it, with no other part moved. */
    public Drop into(Rect space) {
        return firstOf(
                bestFirst()
                        .filter(spot -> !spot.pushes() && spot.outline().overlaps(space))
                        .sorted(Comparator.comparing(spot -> !space.contains(spot.outline())))
                        .toList(),
                () -> tr("It does not fit here."));
    }

    /**
     * Snaps to the nearest place under the pointer. Over other parts it pushes them aside, or changes places with them.
     *
     * @param carried its outline where the pointer holds it, turned if it is wanted so
     */
    public Drop at(long x, long y, Rect carried) {
        Optional<Group> under = otherAt(x, y);
        ToDoubleFunction<Rect> distance = place -> place.distanceTo(carried)
                + (place.size().equals(carried.size()) ? 0 : onto.usable().length());
        List<Spot> near = spots.stream()
                .filter(spot -> spot.space().grown(onto.rules().kerf()).contains(x, y)
                        || (under.isEmpty() && !spot.pushes() && spot.outline().overlaps(carried)))
                .sorted(Comparator.comparingDouble(spot -> distance.applyAsDouble(spot.outline())))
                .toList();
        // The planner means the free place that it is held over. If a rule forbids that, a jump to another would hide
        // why.
        if (under.isEmpty()) {
            near = preferring(
                    preferring(near, spot -> !spot.pushes()),
                    spot -> spot.outline().overlaps(carried));
        }
        Drop put = firstOf(near, () -> under.isPresent() ? tr("Another part lies here.") : noRoomAt(x, y));
        if (put instanceof Drop.Refused && under.isPresent() && misfit.isEmpty()) {
            Drop swap = swapWith(under.get());
            return swap instanceof Drop.Allowed || near.isEmpty() ? swap : put;
        }
        return put;
    }

    /** The other way round, as near as it can be to where it lies. */
    Drop turned() {
        Rect now = held.group().outline();
        Group turned = held.group().turned();
        return whyNotTurned()
                .<Drop>map(Drop.Refused::new)
                .orElseGet(() -> firstOf(
                        spots.stream()
                                .filter(spot -> spot.outline().overlaps(now)
                                        && spot.placed()
                                                .equals(turned.at(
                                                        spot.outline().x(),
                                                        spot.outline().y())))
                                .sorted(Comparator.comparing(Spot::pushes)
                                        .thenComparingDouble(spot -> Math.hypot(
                                                (double) (spot.outline().x() - now.x()),
                                                (double) (spot.outline().y() - now.y()))))
                                .toList(),
                        () -> tr("There is no room to turn it here. Move it, and turn it on the way.")));
    }

    public Optional<String> whyNotTurned() {
        return fit.whyNotTurned();
    }

    /** Changes places with whatever lies there, even if it could be pushed aside. */
    public Drop swapAt(long x, long y) {
        return otherAt(x, y)
                .map(this::swapWith)
                .orElseGet(() -> new Drop.Refused(tr("Choose the part to change places with.")));
    }

    private Optional<Group> otherAt(long x, long y) {
        return onto.groupAt(x, y).filter(group -> others.contains(group.blanks().get(0)));
    }

    private Drop swapWith(Group other) {
        return misfit.<Drop>map(Drop.Refused::new)
                .orElseGet(() -> swaps.computeIfAbsent(other, absent -> new Swap(plan, held, onto, other).drop()));
    }

    private Stream<Spot> bestFirst() {
        return spots.stream()
                .sorted(Comparator.comparing(Spot::pushes)
                        .thenComparingDouble(spot -> spot.space().roughArea()));
    }

    private static List<Spot> preferring(List<Spot> all, Predicate<Spot> wanted) {
        return all.stream().anyMatch(wanted) ? all.stream().filter(wanted).toList() : all;
    }

    /** If none is allowed, the first says why. */
    private Drop firstOf(List<Spot> wanted, Supplier<String> ifNone) {
        return wanted.stream()
                .filter(this::isAllowed)
                .findFirst()
                .or(() -> wanted.stream().findFirst())
                .map(this::dropAt)
                .orElseGet(() -> new Drop.Refused(misfit.orElseGet(ifNone)));
    }

    private boolean isAllowed(Spot spot) {
        return allowed.computeIfAbsent(
                spot, absent -> waysInOrder(spot).findFirst().isPresent());
    }

    private Stream<Layout> waysInOrder(Spot spot) {
        return cutter.ways(spot.blanks())
                .filter(layout -> revision(layout).breakOfOrder().isEmpty());
    }

    private Drop dropAt(Spot spot) {
        return drops.computeIfAbsent(
                spot,
                absent -> waysInOrder(spot)
                        .min(cutter.bestFirst())
                        .<Drop>map(layout -> new Drop.Allowed(
                                spot.outline(),
                                layout,
                                false,
                                () -> revision(layout).finish(layout.parts(), onto.index(), spot.outline())))
                        .orElseGet(() -> new Drop.Refused(cutter.ways(spot.blanks())
                                .findFirst()
                                .flatMap(layout -> revision(layout).breakOfOrder())
                                .orElseGet(() -> cutter.whyNot(spot.blanks())))));
    }

    private Revision revision(Layout layout) {
        Revision revision = new Revision(plan).replacing(onto, layout, sheets);
        Sheet from = held.from();
        return from == null || held.isOn(onto) ? revision : revision.replacing(from, leftBehind, sheets);
    }

    private String noRoomAt(long x, long y) {
        if (onto.stock().defects().stream().anyMatch(defect -> defect.contains(x, y))) {
            return tr("A part would lie on a defect.");
        }
        Unit unit = plan.job().unit();
        Size size = held.group().outline().size();
        List<Rect> spaces = FreeSpaces.among(others, onto, space -> space.contains(x, y));
        return spaces.stream()
                .filter(space -> space.size().holdsEitherWay(size))
                .findFirst()
                .flatMap(space -> whyNotTurned())
                .map(reason -> tr("It fits here only if it is turned.") + " " + reason)
                .or(() -> spaces.stream()
                        .max(Comparator.comparingDouble(Rect::roughArea))
                        .map(space -> tr(
                                "The space here is {0} after the kerf, and it needs {1}.",
                                space.size().label(unit), size.label(unit))))
                .orElse(
                        onto.usable().contains(x, y)
                                ? tr("It does not fit here.")
                                : tr("This is outside the trimmed sheet."));
    }
}
