package nestbench.io.export;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.ComparisonSheets;
import nestbench.drawing.labels.PartLabels;
import nestbench.drawing.layout.Overview;
import nestbench.drawing.quote.QuotePages;
import nestbench.drawing.sheets.CuttingSheets;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.Picture;
import nestbench.io.SafeFile;
import nestbench.io.fonts.MissingCharacters;
import nestbench.io.fonts.Typesetter;
import nestbench.io.ptx.write.PtxExport;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.words.Language;
import nestbench.words.Words;

/** What a plan can be exported to. One added here appears in the window's menus. */
public enum ExportFormat {
    PDF,
    LABELS,
    QUOTE,
    PNG,
    SVG,
    DXF,
    PTX,
    XLSX,
    CSV;

    /** Those that a comparison can be exported to as well. */
    public static List<ExportFormat> forComparisons() {
        return List.of(PDF, PNG, SVG);
    }

    public String title() {
        return switch (this) {
            case PDF -> tr("Cutting sheets");
            case LABELS -> tr("Labels");
            case QUOTE -> tr("Quote");
            case PNG, SVG -> tr("Picture");
            case DXF -> tr("Machine files");
            case PTX -> tr("Beam saw");
            case XLSX -> tr("Workbook");
            case CSV -> tr("Parts");
        };
    }

    public String extension() {
        return (this == LABELS || this == QUOTE ? PDF : this).name().toLowerCase(Locale.ROOT);
    }

    public boolean writesAFolder() {
        return this == DXF;
    }

    /** Those that are pages, and so can be printed. */
    public static List<ExportFormat> forPrinting() {
        return List.of(PDF, LABELS, QUOTE);
    }

    /** The pages of a format that is written as a PDF. */
    public List<Page> pagesOf(Plan plan, ExportOptions options) {
        List<Page> pages;
        try {
            pages = Words.in(options.language(), () -> layOut(plan, options));
        } catch (BadInputException inThePapersLanguage) {
            // A refusal is for the planner, so it is made again in the window's language.
            layOut(plan, options);
            throw inThePapersLanguage;
        }
        return pages.stream().map(page -> Page.in(options.language(), page)).toList();
    }

    private static Picture overview(Plan plan, int mostLayouts, Language language) {
        return Page.in(language, Words.in(language, () -> new Overview(plan, mostLayouts)));
    }

    private List<Page> layOut(Plan plan, ExportOptions options) {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return switch (this) {
            case LABELS -> PartLabels.of(plan, options.labels());
            case QUOTE ->
                QuotePages.of(
                        options.quote().of(plan),
                        options.quote().breakdown(),
                        options.paper(),
                        today,
                        Typesetter.METRICS);
            default -> CuttingSheets.of(plan, options.paper(), options.tinting(), today, Typesetter.METRICS);
        };
    }

    /** What the planner should know of a file in this format. The others hold text that their viewers set. */
    public Optional<String> warningFor(Job job) {
        return this == PDF || this == LABELS || this == QUOTE || this == PNG
                ? MissingCharacters.warningFor(job)
                : Optional.empty();
    }

    public void write(Plan plan, Path target) {
        write(plan, target, ExportOptions.USUAL);
    }

    public void write(Plan plan, Path target, ExportOptions options) {
        String title = Words.in(options.language(), () -> Captions.title(plan.job()));
        switch (this) {
            case PDF, LABELS, QUOTE -> PdfExport.write(title, pagesOf(plan, options), target, options.progress());
            case PNG ->
                SafeFile.write(
                        target,
                        out -> PngExport.write(
                                overview(plan, Overview.MOST_LAYOUTS_IN_PIXELS, options.language()), out));
            case SVG ->
                SafeFile.write(
                        target, out -> SvgSurface.write(overview(plan, Integer.MAX_VALUE, options.language()), out));
            case DXF -> DxfExport.write(plan, target, options.progress());
            case PTX -> SafeFile.write(target, out -> out.write(new PtxExport(plan).bytes()));
            case XLSX -> SafeFile.write(target, out -> TableExport.writeWorkbook(PlanTables.all(plan), out));
            case CSV -> SafeFile.write(target, out -> TableExport.writePartsCsv(plan, out));
        }
    }

    public void write(Comparison comparison, Path file) {
        ComparisonSheets sheets = new ComparisonSheets(comparison);
        switch (this) {
            case PDF -> PdfExport.write(comparison.title(), sheets.pages(), file, share -> {});
            case PNG -> SafeFile.write(file, out -> PngExport.write(sheets, out));
            case SVG -> SafeFile.write(file, out -> SvgSurface.write(sheets, out));
            default -> throw new IllegalArgumentException(this + " takes one plan");
        }
    }
}
