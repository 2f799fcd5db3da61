package nestbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.model.job.Job;
import nestbench.model.pricing.Shop;
import nestbench.service.files.OutputFiles;
import nestbench.service.output.Exports;
import nestbench.words.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name the files to export a plan to. */
final class OutputFlags {
    private final Map<ExportFormat, Path> files = new EnumMap<>(ExportFormat.class);

    @Mixin
    private final PictureFlags pictures = new PictureFlags();

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "For --pdf and --quote: ${COMPLETION-CANDIDATES} (default A4).")
    private PaperSize paper = ExportOptions.USUAL.paper();

    @Option(
            names = "--paper-language",
            paramLabel = "CODE",
            converter = LanguageCodes.class,
            description = "For pages, labels and pictures: a language's code, such as de (default en).")
    private Language language = Language.ENGLISH;

    @Option(
            names = "--label-stock",
            paramLabel = "KIND",
            description = "For --labels: ${COMPLETION-CANDIDATES} (default A4_21).")
    private LabelStock labelStock = LabelOptions.USUAL.stock();

    @Option(
            names = "--label-each",
            paramLabel = "WHAT",
            description = "For --labels: ${COMPLETION-CANDIDATES} (default PART).")
    private LabelScope labelScope = LabelOptions.USUAL.scope();

    @Option(
            names = "--first-label",
            paramLabel = "N",
            description = "For --labels: the place to start at on a half-used page (default 1).")
    private int firstLabel = 1;

    @Option(
            names = "--colour-by",
            paramLabel = "WHAT",
            description = "For --pdf: ${COMPLETION-CANDIDATES} (default ITEM).")
    private Tinting tinting = Tinting.ITEM;

    @Option(names = "--price-only", description = "For --quote: leave out the breakdown.")
    private boolean priceOnly;

    @Option(
            names = "--quote-order",
            paramLabel = "NAME",
            description = "For --quote: only this customer's order, at its share of the cost.")
    private @Nullable String quotedOrder;

    @Option(names = "--labels", paramLabel = "FILE", description = "Write a label for each part and offcut, as PDF.")
    void labels(Path file) {
        files.put(ExportFormat.LABELS, file);
    }

    @Option(names = "--quote", paramLabel = "FILE", description = "Write the quote, as PDF.")
    void quote(Path file) {
        files.put(ExportFormat.QUOTE, file);
    }

    @Option(names = "--dxf", paramLabel = "DIR", description = "Write a DXF file for each layout.")
    void dxf(Path folder) {
        files.put(ExportFormat.DXF, folder);
    }

    @Option(
            names = "--ptx",
            paramLabel = "FILE",
            description = "Write the patterns for a beam saw. Not tried on a saw.")
    void ptx(Path file) {
        files.put(ExportFormat.PTX, file);
    }

    @Option(
            names = "--xlsx",
            paramLabel = "FILE",
            description = "Write the parts, cuts, stock used and offcuts as a workbook.")
    void xlsx(Path file) {
        files.put(ExportFormat.XLSX, file);
    }

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the parts as CSV.")
    void csv(Path file) {
        files.put(ExportFormat.CSV, file);
    }

    boolean isEmpty() {
        return all().isEmpty();
    }

    /** Refuses whatever would keep these outputs, or the other files, from being written. */
    void requireUsable(List<Path> inputs, List<Path> otherFiles) {
        List<Path> outputs = new ArrayList<>(otherFiles);
        List<Path> folders = new ArrayList<>();
        all().forEach((format, path) -> (format.writesAFolder() ? folders : outputs).add(path));
        OutputFiles.requireUsable(inputs, outputs, folders);
    }

    /** The shop is asked for only if there is a quote. Refuses outputs that no plan for this job could have. */
    ExportOptions optionsFor(Job job, Supplier<Shop> shop) {
        QuoteOptions quote = files.containsKey(ExportFormat.QUOTE)
                ? new QuoteOptions(shop.get(), !priceOnly, quotedOrder)
                : QuoteOptions.USUAL;
        ExportOptions options = new ExportOptions(paper, language, tinting, labelOptions(), quote, share -> {});
        Exports.requirePossible(job, files.keySet(), options);
        return options;
    }

    /** The flags for labels have no effect, even if they are wrong, unless labels are asked for. */
    private LabelOptions labelOptions() {
        return files.containsKey(ExportFormat.LABELS)
                ? new LabelOptions(labelStock, labelScope, firstLabel)
                : LabelOptions.USUAL;
    }

    Map<ExportFormat, Path> all() {
        Map<ExportFormat, Path> all = new EnumMap<>(files);
        all.putAll(pictures.files());
        return all;
    }
}
