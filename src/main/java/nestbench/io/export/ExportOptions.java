package nestbench.io.export;

import java.util.function.DoubleConsumer;
import nestbench.drawing.PaperSize;
import nestbench.drawing.labels.LabelOptions;

/**
 * How to print.
 *
 * @param progress hears the share that is done, page by page; it may throw to cancel, and then no file is changed
 */
public record ExportOptions(PaperSize paper, LabelOptions labels, DoubleConsumer progress) {
    public static final ExportOptions USUAL = new ExportOptions(PaperSize.A4, LabelOptions.USUAL, share -> {});
}
