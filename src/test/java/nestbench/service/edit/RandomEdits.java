package nestbench.service.edit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Stock;
import nestbench.model.plan.Plan;

/** Picks one of a planner's edits by chance. */
public final class RandomEdits {
    private final SplittableRandom random;

    public RandomEdits(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Throws {@link BadInputException} if the edit that it picked is refused. */
    public EditResult of(Plan plan) {
        List<Tray.Entry> tray = Tray.of(plan);
        List<Stock> spare = PlanEdits.spareStock(plan);
        if (plan.layouts().isEmpty() && (tray.isEmpty() || spare.isEmpty())) {
            return new EditResult(plan, -1, null);
        }
        EditedSheet onto = plan.layouts().isEmpty() || (!spare.isEmpty() && random.nextInt(6) == 0)
                ? EditedSheet.empty(plan, pick(spare))
                : anySheet(plan);
        if (plan.layouts().isEmpty() || (!tray.isEmpty() && random.nextInt(4) == 0)) {
            return put(plan, pick(tray).held(), onto);
        }
        EditedSheet from = anySheet(plan);
        PartGroup part = pick(from.groups());
        PartGroup group = pick(
                Stream.concat(Stream.of(part), from.stripsAround(part).stream()).toList());
        return switch (random.nextInt(9)) {
            case 0 -> PlanEdits.remove(plan, from, group);
            case 1 -> PlanEdits.turn(plan, from, group);
            case 2 -> PlanEdits.takeOneSheet(plan, from);
            case 3 -> fill(plan, from);
            case 4, 5 -> put(plan, PickedParts.on(from, group), from);
            default -> put(plan, PickedParts.on(from, group), onto);
        };
    }

    private EditResult put(Plan plan, PickedParts held, EditedSheet onto) {
        Move move = new Move(plan, held, onto);
        List<Move.Place> places = move.places();
        if (!places.isEmpty() && random.nextBoolean()) {
            return move.to(pick(places)).make();
        }
        long x = random.nextLong(onto.stock().size().length());
        long y = random.nextLong(onto.stock().size().width());
        Rect outline = held.group().outline();
        return move.at(x, y, outline.moved(x - outline.middle(Axis.X), y - outline.middle(Axis.Y)))
                .make();
    }

    private EditResult fill(Plan plan, EditedSheet sheet) {
        List<SpaceFilling.Choice> choices =
                sheet.leftovers().isEmpty() ? List.of() : SpaceFilling.choices(plan, sheet, pick(sheet.leftovers()));
        return choices.isEmpty()
                ? PlanEdits.clear(plan, sheet)
                : pick(choices).drop().make();
    }

    private EditedSheet anySheet(Plan plan) {
        return EditedSheet.of(plan, random.nextInt(plan.layouts().size()));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
