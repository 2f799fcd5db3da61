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
    private final PickedParts held;
    private final EditedSheet onto;
    private final LayoutMaker cutter;
    private final GroupFit fit;
    private final int sheets;
    private final List<FinishedPiece> others;
    private final Optional<String> misfit;
    private final List<FreePlace> spots;
    private final IdentityHashMap<FreePlace, Boolean> allowed = new IdentityHashMap<>();
    private final IdentityHashMap<FreePlace, DropOutcome> drops = new IdentityHashMap<>();
    private final Map<PartGroup, DropOutcome> swaps = new HashMap<>();
    private final @Nullable Layout leftBehind;

    public Move(Plan plan, PickedParts held, EditedSheet onto) {
        this.plan = plan;
        this.held = held;
        this.onto = onto;
        cutter = new LayoutMaker(plan.job(), onto.stock());
        sheets = Math.min(held.copies(), onto.layout().count());
        others = held.isOn(onto) ? onto.without(held.group()) : onto.blanks();
        fit = new GroupFit(plan.job(), held.group());
        EditedSheet from = held.from();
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

    public DropOutcome to(Place place) {
        return dropAt(spots.stream()
                .filter(spot -> place.equals(new Place(spot.outline(), spot.space(), spot.pushes())) && isAllowed(spot))
                .findFirst()
                .orElseThrow());
    }

    /** Wherever it fits most snugly. */
    public DropOutcome anywhere() {
        return firstOf(bestFirst().toList(), () -> tr("This sheet has no room for it."));
    }

    /** Within a free space, or across it, with no other part moved. */
    public DropOutcome into(Rect space) {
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
    public DropOutcome at(long x, long y, Rect carried) {
        Optional<PartGroup> under = otherAt(x, y);
        ToDoubleFunction<Rect> distance = place -> place.distanceTo(carried)
                + (place.size().equals(carried.size()) ? 0 : onto.usable().length());
        List<FreePlace> near = spots.stream()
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
        DropOutcome put = firstOf(near, () -> under.isPresent() ? tr("Another part lies here.") : noRoomAt(x, y));
        if (put instanceof DropOutcome.Refused && under.isPresent() && misfit.isEmpty()) {
            DropOutcome swap = swapWith(under.get());
            return swap instanceof DropOutcome.Allowed || near.isEmpty() ? swap : put;
        }
        return put;
    }

    /** The other way round, as near as it can be to where it lies. */
    DropOutcome turned() {
        Rect now = held.group().outline();
        PartGroup turned = held.group().turned();
        return whyNotTurned()
                .<DropOutcome>map(DropOutcome.Refused::new)
                .orElseGet(() -> firstOf(
                        spots.stream()
                                .filter(spot -> spot.outline().overlaps(now)
                                        && spot.placed()
                                                .equals(turned.at(
                                                        spot.outline().x(),
                                                        spot.outline().y())))
                                .sorted(Comparator.comparing(FreePlace::pushes)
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
    public DropOutcome swapAt(long x, long y) {
        return otherAt(x, y)
                .map(this::swapWith)
                .orElseGet(() -> new DropOutcome.Refused(tr("Choose the part to change places with.")));
    }

    private Optional<PartGroup> otherAt(long x, long y) {
        return onto.groupAt(x, y).filter(group -> others.contains(group.blanks().get(0)));
    }

    private DropOutcome swapWith(PartGroup other) {
        return misfit.<DropOutcome>map(DropOutcome.Refused::new)
                .orElseGet(() -> swaps.computeIfAbsent(other, absent -> new Swap(plan, held, onto, other).drop()));
    }

    private Stream<FreePlace> bestFirst() {
        return spots.stream()
                .sorted(Comparator.comparing(FreePlace::pushes)
                        .thenComparingDouble(spot -> spot.space().roughArea()));
    }

    private static List<FreePlace> preferring(List<FreePlace> all, Predicate<FreePlace> wanted) {
        return all.stream().anyMatch(wanted) ? all.stream().filter(wanted).toList() : all;
    }

    /** If none is allowed, the first says why. */
    private DropOutcome firstOf(List<FreePlace> wanted, Supplier<String> ifNone) {
        return wanted.stream()
                .filter(this::isAllowed)
                .findFirst()
                .or(() -> wanted.stream().findFirst())
                .map(this::dropAt)
                .orElseGet(() -> new DropOutcome.Refused(misfit.orElseGet(ifNone)));
    }

    private boolean isAllowed(FreePlace spot) {
        return allowed.computeIfAbsent(
                spot, absent -> waysInOrder(spot).findFirst().isPresent());
    }

    private Stream<Layout> waysInOrder(FreePlace spot) {
        return cutter.ways(spot.blanks())
                .filter(layout -> revision(layout).breakOfOrder().isEmpty());
    }

    private DropOutcome dropAt(FreePlace spot) {
        return drops.computeIfAbsent(
                spot,
                absent -> waysInOrder(spot)
                        .min(cutter.bestFirst())
                        .<DropOutcome>map(layout -> new DropOutcome.Allowed(
                                spot.outline(),
                                layout,
                                false,
                                () -> revision(layout).finish(layout.parts(), onto.index(), spot.outline())))
                        .orElseGet(() -> new DropOutcome.Refused(cutter.ways(spot.blanks())
                                .findFirst()
                                .flatMap(layout -> revision(layout).breakOfOrder())
                                .orElseGet(() -> cutter.whyNot(spot.blanks())))));
    }

    private Revision revision(Layout layout) {
        Revision revision = new Revision(plan).replacing(onto, layout, sheets);
        EditedSheet from = held.from();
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
