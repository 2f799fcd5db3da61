package nestbench.ui.plan.browse;

import nestbench.drawing.Captions;
import nestbench.model.Numbers;
import nestbench.ui.plan.Shown;

/** The two short lines that stand by a layout's thumbnail. */
final class LayoutCaptions {
    private LayoutCaptions() {}

    static String title(Shown shown) {
        int sheets = shown.run().sheets();
        return shown.isEmptySheet()
                ? shown.numbers()
                : shown.numbers() + ".  "
                        + (shown.stock().isRemnant()
                                ? Numbers.counted(sheets, "remnant")
                                : Numbers.counted(sheets, "sheet"));
    }

    static String detail(Shown shown) {
        return Captions.joined(
                Numbers.percent(shown.utilisation()), shown.stock().id());
    }
}
