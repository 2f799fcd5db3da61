package nestbench.drawing;

import java.util.Set;
import nestbench.model.Layout;

/** Marks drawn over a layout to point things out: the parts of one item, and how far the saw has got. */
public final class Pointers {
    private static final Colour LIT = Colour.of(0x0550ae);

    private Pointers() {}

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

    /** The cuts that are done as heavy lines, and the last of them in red and heavier still. */
    public static void showCuts(Surface surface, Layout layout, int done, Viewport view) {
        for (int index = 0; index < done; index++) {
            boolean last = index == done - 1;
            LayoutPainter.paintCut(
                    surface, layout.cuts().get(index), view, last ? Colour.WARNING : Colour.INK, last ? 5 : 2.5);
        }
    }
}
