package nestbench.service.edit;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanIds;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import org.jspecify.annotations.Nullable;

/** A plan's layouts with some of their sheets replaced, on the way to being a plan again. */
final class Revision {
    private static final int LETTERS_OF_AN_EDIT = 3;

    private final Plan plan;
    private final Map<Integer, List<Layout>> replaced = new HashMap<>();
    private @Nullable Layout added;

    Revision(Plan plan) {
        this.plan = plan;
    }

    /** So many sheets of a layout get another, or go if that is null. The others stay as they are, and are cut first. */
    Revision replacing(EditedSheet sheet, @Nullable Layout by, int sheets) {
        Layout changed = by == null ? null : by.withCount(sheets);
        int untouched = sheet.layout().count() - sheets;
        if (sheet.index() == EditedSheet.NOT_IN_THE_PLAN) {
            added = changed;
        } else {
            replaced.put(
                    sheet.index(),
                    Stream.concat(
                                    Stream.of(untouched)
                                            .filter(count -> count > 0)
                                            .map(sheet.layout()::withCount),
                                    Stream.ofNullable(changed))
                            .toList());
        }
        return this;
    }

    /** A new sheet follows the last of its material. */
    List<Layout> layouts() {
        List<Layout> layouts = new ArrayList<>();
        IntStream.range(0, plan.layouts().size())
                .forEach(index -> layouts.addAll(
                        replaced.getOrDefault(index, List.of(plan.layouts().get(index)))));
        if (added != null) {
            Map<String, Stock> stock = plan.job().stockById();
            Function<Layout, String> material =
                    layout -> requireNonNull(stock.get(layout.stock())).material();
            int last = layouts.stream().map(material).toList().lastIndexOf(material.apply(added));
            layouts.add(last < 0 ? layouts.size() : last + 1, added);
        }
        return layouts;
    }

    /** A sentence on how it would break the order of a rack or the pile, if it would. */
    Optional<String> breakOfOrder() {
        return !plan.job().fixesCuttingOrder()
                ? Optional.empty()
                : PlanChecker.firstBreakOfOrder(layouts(), plan.job())
                        .map(reason -> tr("The order of cutting would be broken: {0}.", reason));
    }

    /** Points to the layout with these parts, or if there is none, to the one now nearest that index. */
    EditResult finish(List<Part> parts, int near, @Nullable Rect place) {
        breakOfOrder().ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        List<Layout> layouts = layouts();
        int index = IntStream.range(0, layouts.size())
                .filter(each -> layouts.get(each).parts().equals(parts))
                .boxed()
                .min(Comparator.comparingInt((Integer each) -> Math.abs(each - near - 1)))
                .orElse(Math.min(near, layouts.size() - 1));
        return new EditResult(planOf(plan, plan.job(), layouts), index, place);
    }

    /** The checked plan of these layouts, with all that they lack unplaced. Throws {@link BadInputException} if the checker refuses it. */
    static Plan planOf(Plan before, Job job, List<Layout> layouts) {
        List<Unplaced> unplaced = Tray.unplaced(before, job, layouts);
        BigDecimal bound = unplaced.isEmpty() && job.equals(before.job())
                ? before.summary().bound()
                : null;
        Plan plan = new Plan(
                before.idOfItsSearch() + "." + letters(layouts),
                Plan.BY_HAND,
                before.seed(),
                job,
                layouts,
                unplaced,
                Summary.of(job, layouts, bound, before.summary().seconds(), List.of()));
        PlanChecker.firstViolation(plan).ifPresent(reason -> {
            throw new BadInputException(tr("The plan could not be cut then: {0}.", reason));
        });
        return plan;
    }

    private static String letters(List<Layout> layouts) {
        long seed = layouts.stream()
                .mapToLong(layout -> Objects.hash(layout.stock(), layout.count(), layout.parts(), layout.offcuts()))
                .reduce(0, (all, next) -> 31 * all + next);
        return PlanIds.letters(new SplittableRandom(seed), LETTERS_OF_AN_EDIT);
    }
}
