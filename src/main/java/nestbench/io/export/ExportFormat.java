package nestbench.io.export;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.Locale;
import nestbench.drawing.Captions;
import nestbench.drawing.Comparison;
import nestbench.drawing.ComparisonSheets;
import nestbench.drawing.CuttingSheets;
import nestbench.drawing.Overview;
import nestbench.io.SafeFile;
import nestbench.model.Plan;

/** The kinds of file that a plan can be exported to. One added here appears in the window's menus. */
public enum ExportFormat {
    PDF,
    PNG;

    public String title() {
        return switch (this) {
            case PDF -> tr("Cutting sheets");
            case PNG -> tr("Picture");
        };
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Plan plan, Path file) {
        SafeFile.write(
                file,
                switch (this) {
                    case PDF ->
                        out -> PdfExport.write(
                                Captions.title(plan.job()), paper -> CuttingSheets.print(plan, paper), out);
                    case PNG -> out -> PngExport.write(new Overview(plan), out);
                });
    }

    public void write(Comparison comparison, Path file) {
        SafeFile.write(
                file,
                switch (this) {
                    case PDF ->
                        out -> PdfExport.write(comparison.title(), new ComparisonSheets(comparison)::print, out);
                    case PNG -> out -> PngExport.write(new ComparisonSheets(comparison), out);
                });
    }
}
