package nestbench.service.fill;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.check.LayoutChecker;
import nestbench.model.cutting.RowCutting;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.PartRow;
import nestbench.model.rules.Rules;

/**
 * Cuts what is wanted from a layout's leftovers, the smallest piece first. It knows no rule of the shop: it proposes cuts, and
 * keeps those that the checker allows. A few first choices for each piece are each followed to the end, and the best is kept.
 */
final class LeftoverFill {
    private static final int FIRST_CHOICES = 6;
    private static final int MOST_CHOICES_TRIED = 48;
    private static final int MOST_DEFECTS_PASSED = 2;

    /** Work is counted in the parts of the layouts that are checked. This much takes a few tenths of a second. */
    static final long QUICK = 300_000;

    /**
     * A layout, and what was added to it.
     *
     * @param added by the id of what is wanted
     */
    record Filled(Layout layout, Map<String, Integer> added, double worth) {
        /** On how many sheets it can be repeated, within what is left to cut. */
        int timesWithin(Map<String, Integer> left) {
            return added.entrySet().stream()
                    .mapToInt(each -> left.getOrDefault(each.getKey(), 0) / each.getValue())
                    .min()
                    .orElse(Integer.MAX_VALUE);
        }

        void takeFrom(Map<String, Integer> left, int times) {
            added.forEach((id, count) -> left.merge(id, -times * count, Integer::sum));
        }
    }

    /** A row to cut from a piece, and the worth that the piece would have if it were all cut like that. */
    private record Choice(Wanted wanted, PartRow row, int count, RowCutting.Way way, double promise) {}

    private record Step(Filled filled, List<Rect> leftovers) {}

    private final Rules rules;
    private final Map<String, Stock> stock;
    private final LayoutChecker checker;
    private final long mostWork;
    private long work;

    LeftoverFill(Job job, long mostWork) {
        this.mostWork = mostWork;
        rules = job.rules();
        stock = job.stockById();
        checker = new LayoutChecker(job);
    }

    /** Uses only the pieces that pass the test, and no more than is left of anything. */
    Filled fill(Layout layout, Predicate<Rect> usable, List<Wanted> wanted, Map<String, Integer> left) {
        Filled filled = new Filled(layout, Map.of(), 0);
        for (Rect piece :
                smallestFirst(layout.leftovers(stockOf(layout), rules).stream().filter(usable))) {
            filled = fill(filled, piece, wanted, left, work < QUICK / 2 ? FIRST_CHOICES : 1);
        }
        return filled;
    }

    private Filled fill(Filled before, Rect piece, List<Wanted> wanted, Map<String, Integer> left, int choices) {
        Filled best = before;
        int followed = 0;
        for (Iterator<Choice> next = choicesFor(piece, wanted, left, before).iterator();
                followed < choices && next.hasNext() && work < mostWork; ) {
            Optional<Step> step = cut(before, piece, next.next(), MOST_DEFECTS_PASSED);
            if (step.isPresent()) {
                followed++;
                Filled filled = step.get().filled();
                for (Rect leftover : smallestFirst(step.get().leftovers().stream())) {
                    filled = fill(filled, leftover, wanted, left, 1);
                }
                best = filled.worth() > best.worth() ? filled : best;
            }
        }
        return best;
    }

    private List<Choice> choicesFor(Rect piece, List<Wanted> wanted, Map<String, Integer> left, Filled soFar) {
        List<Choice> choices = new ArrayList<>();
        for (Wanted one : wanted) {
            int most = left.getOrDefault(one.id(), 0) - soFar.added().getOrDefault(one.id(), 0);
            if (most > 0) {
                one.sizes().filter(piece.size()::holds).forEach(size -> addChoices(one, size, most, piece, choices));
            }
        }
        return choices.stream()
                .sorted(Comparator.comparingDouble((Choice choice) -> -choice.promise())
                        .thenComparingInt(choice -> -choice.count()))
                .limit(MOST_CHOICES_TRIED)
                .toList();
    }

    private void addChoices(Wanted wanted, Size size, int most, Rect piece, List<Choice> choices) {
        ToLongFunction<Axis> room = axis -> (piece.extent(axis) + rules.kerf()) / (size.along(axis) + rules.kerf());
        double promise = wanted.worth() * Math.min(most, (double) room.applyAsLong(Axis.X) * room.applyAsLong(Axis.Y));
        if (wanted.set() != null) {
            for (RowCutting.Way way : RowCutting.Way.values()) {
                choices.add(new Choice(wanted, wanted.set(), 1, way, promise));
            }
            return;
        }
        for (Axis axis : Axis.values()) {
            // One part alone may be allowed where a whole row would leave a sliver, or meet a defect.
            IntStream.of((int) Math.min(most, room.applyAsLong(axis)), 1)
                    .distinct()
                    .forEach(count -> choices.add(new Choice(
                            wanted,
                            PartRow.copies(wanted.id(), size, count, axis),
                            count,
                            RowCutting.Way.STRIP_FIRST,
                            promise)));
        }
    }

    /** At the piece's corner, or else just past a defect that lies there. */
    private Optional<Step> cut(Filled before, Rect piece, Choice choice, int defectsToPass) {
        Size outline = choice.row().outline(rules.kerf());
        if (!piece.size().holds(outline)) {
            return Optional.empty();
        }
        Optional<Rect> defect = stockOf(before.layout()).defects().stream()
                .filter(new Rect(piece.x(), piece.y(), outline.length(), outline.width())::overlaps)
                .findFirst();
        if (defect.isPresent()) {
            return Stream.of(Axis.values())
                    .filter(axis -> defectsToPass > 0)
                    .flatMap(axis -> cutPast(defect.get(), axis, before, piece, choice, defectsToPass - 1).stream())
                    .findFirst();
        }
        RowCutting.Result result = RowCutting.fromLeftover(before.layout(), piece, choice.row(), choice.way(), rules);
        work += result.layout().parts().size();
        Map<String, Integer> added = new HashMap<>(before.added());
        added.merge(choice.wanted().id(), choice.count(), Integer::sum);
        return Optional.of(new Step(
                        new Filled(
                                result.layout(),
                                added,
                                before.worth()
                                        + choice.count() * choice.wanted().worth()),
                        result.leftovers()))
                .filter(step -> checker.allows(result.layout()));
    }

    private Optional<Step> cutPast(
            Rect defect, Axis axis, Filled before, Rect piece, Choice choice, int defectsToPass) {
        long start =
                Math.max(defect.end(axis), piece.start(axis) + rules.machine().minWaste()) + rules.kerf();
        if (start >= piece.end(axis)) {
            return Optional.empty();
        }
        RowCutting.Result skipped = RowCutting.skipTo(before.layout(), piece, axis, start, rules);
        return cut(
                        new Filled(skipped.layout(), before.added(), before.worth()),
                        piece.between(axis, start, piece.end(axis)),
                        choice,
                        defectsToPass)
                .map(step -> new Step(
                        step.filled(),
                        Stream.concat(
                                        step.leftovers().stream(),
                                        Stream.of(skipped.leftovers().get(0)))
                                .toList()));
    }

    private Stock stockOf(Layout layout) {
        return requireNonNull(stock.get(layout.stock()));
    }

    private static List<Rect> smallestFirst(Stream<Rect> pieces) {
        return pieces.sorted(Comparator.comparingDouble(piece -> (double) piece.length() * piece.width()))
                .toList();
    }
}
