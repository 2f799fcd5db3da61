package nestbench.ui.plan.browse;

import static nestbench.words.Words.tr;

import nestbench.drawing.captions.Captions;
import nestbench.ui.plan.ShownLayout;
import nestbench.words.LocalNumbers;

/** The two short lines that stand by a layout's thumbnail. */
final class LayoutCaptions {
    private LayoutCaptions() {}

    static String title(ShownLayout shown) {
        return shown.isEmptySheet() ? tr("Empty sheet") : tr("Layout {0}", Captions.numbers(shown.run()));
    }

    static String detail(ShownLayout shown) {
        int sheets = shown.run().sheets();
        return shown.isEmptySheet()
                ? Captions.name(shown.stock())
                : Captions.pieces(shown.stock(), sheets) + ", " + LocalNumbers.percent(shown.utilisation());
    }
}
