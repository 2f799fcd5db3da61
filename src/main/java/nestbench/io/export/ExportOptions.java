package nestbench.io.export;

import java.util.function.DoubleConsumer;
import nestbench.drawing.PaperSize;
import nestbench.drawing.labels.LabelStock;

/**
 * How to print.
 *
 * @param firstLabel the place on the first page of labels at which to start, counted from 1
 * @param progress hears the share that is done, page by page; it may throw to cancel, and then no file is changed
 */
public record ExportOptions(PaperSize paper, LabelStock labels, int firstLabel, DoubleConsumer progress) {
    public static final ExportOptions USUAL = new ExportOptions(PaperSize.A4, LabelStock.A4_21, 1, share -> {});
}
