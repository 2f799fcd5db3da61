package nestbench.check;

import static nestbench.check.Violation.point;
import static nestbench.check.Violation.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nestbench.model.Item;
import nestbench.model.Layout;
import nestbench.model.Part;
import nestbench.model.Rect;
import nestbench.model.Rules;
import nestbench.model.Size;
import nestbench.model.Stock;
import org.jspecify.annotations.Nullable;

/** The rules that one layout must keep. */
final class LayoutCheck {
    private LayoutCheck() {}

    static void check(Layout layout, Stock stock, Map<String, Item> items, Rules rules) {
        require(layout.count() >= 1, () -> "its count is " + layout.count() + ", not a positive number");
        require(!layout.parts().isEmpty(), () -> "it holds no part");
        layout.parts().forEach(part -> checkPart(part, items.get(part.item()), stock));

        Replay replay = new Replay(stock.usable(rules), layout.cuts(), rules.kerf());
        List<Part.Disc> discs = new ArrayList<>();
        for (Part part : layout.parts()) {
            if (part instanceof Part.Panel panel) {
                take(replay, panel.rect(), "part").markAsPart();
            } else if (part instanceof Part.Disc disc) {
                discs.add(disc);
            }
        }
        for (Rect offcut : layout.offcuts()) {
            Size least = rules.minOffcut();
            require(
                    least != null && offcut.size().holdsEitherWay(least),
                    () -> "the offcut at " + point(offcut.x(), offcut.y()) + " is under minOffcut");
            take(replay, offcut, "offcut");
        }
        CircleCheck.check(discs, replay, rules);

        int stages = replay.stages(rules.firstCut());
        Integer allowed = rules.maxStages();
        require(
                allowed == null || stages <= allowed,
                () -> "its cuts take " + stages + " stages, and maxStages is " + allowed);
    }

    private static void checkPart(Part part, @Nullable Item item, Stock stock) {
        if (item == null) {
            throw new Violation("item " + part.item() + " is not in the job");
        }
        require(item.material().equals(stock.material()), () -> "item " + item.id() + " lies on another material");
        if (part.shape().equals(item.shape())) {
            return;
        }
        require(
                item.shape() instanceof Size size && part.shape().equals(size.turned()),
                () -> "item " + item.id() + " is " + part.shape().label() + " in place of "
                        + item.shape().label());
        require(item.rotate(), () -> "item " + item.id() + " lies across its grain");
    }

    private static Replay.Piece take(Replay replay, Rect rect, String what) {
        Replay.Piece piece = replay.take(rect);
        if (piece == null) {
            throw new Violation("the cuts do not leave the " + what + " at " + point(rect.x(), rect.y())
                    + " as a piece of its own");
        }
        return piece;
    }
}
