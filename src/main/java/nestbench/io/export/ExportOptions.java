package nestbench.io.export;

import java.util.function.DoubleConsumer;
import nestbench.drawing.PaperSize;
import nestbench.drawing.Tinting;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.quote.QuoteOptions;

/**
 * How to print.
 *
 * @param progress hears the share that is done, page by page; it may throw to cancel, and then no file is changed
 */
public record ExportOptions(
        PaperSize paper, Tinting tinting, LabelOptions labels, QuoteOptions quote, DoubleConsumer progress) {
    public static final ExportOptions USUAL = new ExportOptions(PaperSize.A4, LabelOptions.USUAL, share -> {});

    public ExportOptions(PaperSize paper, LabelOptions labels, DoubleConsumer progress) {
        this(paper, Tinting.ITEM, labels, QuoteOptions.USUAL, progress);
    }
}
