package nestbench.ui.plan.edit;

import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.plan.Plan;
import nestbench.service.edit.DropOutcome;
import nestbench.service.edit.EditedSheet;
import nestbench.service.edit.Move;
import nestbench.service.edit.PickedParts;
import org.jspecify.annotations.Nullable;

/**
 * Parts on their way to a place on one sheet.
 *
 * @param places where they can go, or for a swap, the parts that they can be tried with
 * @param outline where they are held, turned as they are wanted; null until they are over the sheet
 * @param drop what letting go would do; null likewise
 */
public record MovingParts(
        PickedParts held,
        boolean swaps,
        Move move,
        List<Move.Place> places,
        boolean turned,
        @Nullable Rect outline,
        @Nullable DropOutcome drop) {
    static MovingParts over(Plan plan, PickedParts held, EditedSheet sheet, boolean swaps, boolean turned) {
        Move move = new Move(plan, held, sheet);
        List<Move.Place> places = swaps
                ? sheet.groups().stream()
                        .filter(group -> !held.isOn(sheet)
                                || !group.outline().overlaps(held.group().outline()))
                        .map(group -> new Move.Place(group.outline(), group.outline(), false))
                        .toList()
                : move.places();
        return new MovingParts(held, swaps, move, places, turned, null, null);
    }

    MovingParts at(long x, long y) {
        Size size = turned
                ? held.group().outline().size().turned()
                : held.group().outline().size();
        Rect place = new Rect(x - size.length() / 2, y - size.width() / 2, size.length(), size.width());
        return with(place, swaps ? move.swapAt(x, y) : move.at(x, y, place));
    }

    MovingParts at(Move.Place place) {
        return with(
                place.outline(),
                swaps ? move.swapAt(place.outline().x(), place.outline().y()) : move.to(place));
    }

    MovingParts offTheSheet() {
        return with(null, null);
    }

    /** To the next place that way, or at first to the best. One of the wanted way round goes before any other. */
    MovingParts stepped(Direction direction) {
        Size size = turned
                ? held.group().outline().size().turned()
                : held.group().outline().size();
        List<Move.Place> wanted = places.stream()
                .filter(place -> swaps || place.outline().size().equals(size))
                .toList();
        Rect from = drop instanceof DropOutcome.Allowed allowed && !swaps ? allowed.place() : outline;
        List<Move.Place> among = wanted.isEmpty() ? places : wanted;
        return (from == null ? among.stream().findFirst() : direction.next(from, among, Move.Place::outline))
                .map(this::at)
                .orElseGet(() -> places.isEmpty() ? with(outline, move.anywhere()) : this);
    }

    MovingParts turnedRound() {
        MovingParts other = new MovingParts(held, swaps, move, places, !turned, outline, drop);
        return move.whyNotTurned()
                .map(reason -> with(outline, new DropOutcome.Refused(reason)))
                .orElseGet(() -> outline == null ? other : other.at(outline.middle(Axis.X), outline.middle(Axis.Y)));
    }

    private MovingParts with(@Nullable Rect place, @Nullable DropOutcome outcome) {
        return new MovingParts(held, swaps, move, places, turned, place, outcome);
    }
}
