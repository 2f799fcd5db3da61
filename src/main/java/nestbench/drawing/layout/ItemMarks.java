package nestbench.drawing.layout;

import java.util.Set;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.model.plan.Layout;

/** Marks drawn over a layout to point out the parts of some items. */
public final class ItemMarks {
    private static final Colour LIT = Colour.of(0x0550ae);

    private ItemMarks() {}

    /** A heavy frame, with a pale one inside it so that it shows on any tint. */
    public static void lightItems(Surface surface, Layout layout, Set<String> items, Viewport view, double thickness) {
        layout.parts().stream()
                .filter(part -> items.contains(part.item()))
                .map(part -> view.box(part.bounds()))
                .forEach(box -> {
                    surface.outline(box.inset(thickness), Colour.PAPER, thickness);
                    surface.outline(box, LIT, thickness);
                });
    }
}
