package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.point;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import org.jspecify.annotations.Nullable;

/** The rules that one layout must keep. */
final class LayoutCheck {
    private LayoutCheck() {}

    /** Returns the stages that it takes. */
    static int check(Layout layout, Stock stock, Map<String, Item> items, Rules rules) {
        require(layout.count() >= 1, () -> tr("its count is {0}, not a positive number", layout.count()));
        require(!layout.parts().isEmpty(), () -> tr("it holds no part"));
        layout.parts().forEach(part -> checkPart(part, items.get(part.item()), stock));

        Replay replay = new Replay(stock.usable(rules), layout.cuts(), rules.kerf());
        List<Part.Disc> discs = new ArrayList<>();
        for (Part part : layout.parts()) {
            if (part instanceof Part.Panel panel) {
                take(replay, panel.rect(), tr("part")).markAsPart();
            } else if (part instanceof Part.Disc disc) {
                discs.add(disc);
            }
        }
        for (Rect offcut : layout.offcuts()) {
            Size least = rules.minOffcut();
            require(
                    least != null && offcut.size().holdsEitherWay(least),
                    () -> tr("the offcut at {0} is under minOffcut", point(offcut.x(), offcut.y())));
            take(replay, offcut, tr("offcut"));
        }
        CircleCheck.check(discs, replay, rules);

        int stages = replay.stages(rules.firstCut());
        Integer allowed = rules.maxStages();
        if (stock.hasDefects() || !rules.machine().equals(Machine.ANY)) {
            int levels = MachineCheck.check(layout, replay, stock, rules);
            if (rules.countsLevels()) {
                return Math.min(levels, requireNonNull(allowed));
            }
        }
        require(
                allowed == null || stages <= allowed,
                () -> tr("its cuts take {0} stages, and maxStages is {1}", stages, allowed));
        return stages;
    }

    private static void checkPart(Part part, @Nullable Item item, Stock stock) {
        if (item == null) {
            throw new Violation(tr("item {0} is not in the job", part.item()));
        }
        require(item.material().equals(stock.material()), () -> tr("item {0} lies on another material", item.id()));
        if (part.shape().equals(item.shape())) {
            return;
        }
        require(
                item.shape() instanceof Size size && part.shape().equals(size.turned()),
                () -> tr(
                        "item {0} is {1} in place of {2}",
                        item.id(), part.shape().label(), item.shape().label()));
        require(item.rotate(), () -> tr("item {0} lies across its grain", item.id()));
    }

    private static Replay.Piece take(Replay replay, Rect rect, String what) {
        Replay.Piece piece = replay.take(rect);
        if (piece == null) {
            throw new Violation(
                    tr("the cuts do not leave the {0} at {1} as a piece of its own", what, point(rect.x(), rect.y())));
        }
        return piece;
    }
}
