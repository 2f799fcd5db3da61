package nestbench.io.export;

import java.util.function.DoubleConsumer;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.drawing.surface.PaperSize;
import nestbench.words.Language;

/**
 * How to print.
 *
 * @param language of pages and pictures; files for machines and spreadsheets are the same in all
 * @param progress hears the share that is done, page by page; it may throw to cancel, and then no file is changed
 */
public record ExportOptions(
        PaperSize paper,
        Language language,
        Tinting tinting,
        LabelOptions labels,
        QuoteOptions quote,
        DoubleConsumer progress) {
    public static final ExportOptions USUAL = new ExportOptions(PaperSize.A4, LabelOptions.USUAL, share -> {});

    public ExportOptions(PaperSize paper, LabelOptions labels, DoubleConsumer progress) {
        this(paper, Language.ENGLISH, Tinting.ITEM, labels, QuoteOptions.USUAL, progress);
    }
}
