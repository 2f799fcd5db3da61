package nestbench.ui.main;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.export.ExportOptions;
import nestbench.words.Language;
import org.jspecify.annotations.Nullable;

/**
 * What the window remembers from one day to the next. Fields may be added; one that is absent from the file reads as zero.
 *
 * @param language its code
 * @param paperLanguage its code, or null to follow the window
 * @param width of the window, or 0 for the usual size
 * @param recentFiles the newest first
 * @param machine the one in the library whose rules new jobs take
 */
record Settings(
        int format,
        String language,
        @Nullable String paperLanguage,
        boolean dark,
        double width,
        double height,
        boolean maximized,

        List<String> recentFiles,
        PaperSize paper,
        LabelStock labelStock,
        LabelScope labelScope,
        @Nullable String stockRoom,
        @Nullable String machine) {
    static final int FORMAT = 2;

    private static final Map<String, String> LANGUAGES_OF_FORMAT_1 = Map.of("ENGLISH", "en", "CHINESE", "zh");

    Settings {
        paper = Objects.requireNonNullElse(paper, ExportOptions.USUAL.paper());
        labelStock = Objects.requireNonNullElse(labelStock, LabelOptions.USUAL.stock());
        labelScope = Objects.requireNonNullElse(labelScope, LabelOptions.USUAL.scope());
        language =
                language == null ? Language.ofSystem().code() : LANGUAGES_OF_FORMAT_1.getOrDefault(language, language);
        recentFiles = recentFiles == null ? List.of() : List.copyOf(recentFiles);
    }

    static Settings usual() {
        return new Settings(
                FORMAT,
                Language.ofSystem().code(),
                null,
                false,
                0,
                0,
                false,
                List.of(),
                ExportOptions.USUAL.paper(),
                LabelOptions.USUAL.stock(),
                LabelOptions.USUAL.scope(),
                null,
                null);
    }
}
