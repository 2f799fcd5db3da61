package nestbench.ui.plan.browse;

import static nestbench.words.Words.tr;

import nestbench.drawing.Captions;
import nestbench.model.Numbers;
import nestbench.ui.plan.Shown;

/** The two short lines that stand by a layout's thumbnail. */
final class LayoutCaptions {
    private LayoutCaptions() {}

    static String title(Shown shown) {
        return shown.isEmptySheet() ? tr("Empty sheet") : tr("Layout {0}", Captions.numbers(shown.run()));
    }

    static String detail(Shown shown) {
        int sheets = shown.run().sheets();
        return shown.isEmptySheet()
                ? Captions.name(shown.stock())
                : (shown.stock().isRemnant() ? Numbers.counted(sheets, "remnant") : Numbers.counted(sheets, "sheet"))
                        + ", " + Numbers.percent(shown.utilisation());
    }
}
