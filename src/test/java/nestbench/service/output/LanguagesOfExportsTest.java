package nestbench.service.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import nestbench.Fixtures;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.layout.Tinting;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import nestbench.words.Language;
import nestbench.words.Words;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LanguagesOfExportsTest {
    private static final Language RUSSIAN = new Language("ru");

    /** It has no name, a size with a fraction, and a part that does not fit. */
    private static final Job JOB = Fixtures.job("""
            {'sheets': [{'id': 'A', 'length': 2800, 'width': 2070, 'cost': 1200.5}], 'items': [
              {'id': 1, 'length': 1563.5, 'width': 1400, 'quantity': 3}, {'id': 2, 'length': 3000.5, 'width': 600}]}""");

    @TempDir
    Path folder;

    private static Plan plan() {
        return Fixtures.solve(JOB);
    }

    private static ExportOptions in(Language paper) {
        return new ExportOptions(
                PaperSize.A4, paper, Tinting.ITEM, LabelOptions.USUAL, QuoteOptions.USUAL, share -> {});
    }

    private Path written(Plan plan, ExportFormat format, Language window, Language paper) {
        Path file = folder.resolve(window.code() + paper.code());
        Words.runIn(window, () -> Exports.write(plan, Map.of(format, file), in(paper)));
        return file;
    }

    private String textOf(ExportFormat format, Language window, Language paper) throws IOException {
        try (PDDocument pdf =
                Loader.loadPDF(written(plan(), format, window, paper).toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "LABELS", "QUOTE"})
    void thePaperIsInItsOwnLanguageWhateverTheWindows(ExportFormat format) throws IOException {
        // A quote has all its figures in the shop's format, like its prices.
        assertThat(textOf(format, Language.CHINESE, RUSSIAN))
                .contains(format == ExportFormat.QUOTE ? "1563.5" : "1563,5")
                .containsPattern("\\p{IsCyrillic}")
                .doesNotContainPattern("[a-z]{4}|\\p{IsHan}|\\?");
        assertThat(textOf(format, RUSSIAN, Language.ENGLISH))
                .contains("1563.5")
                .doesNotContainPattern("\\p{IsCyrillic}");
    }

    @Test
    void chineseIsSetInTheFontThatShips() throws IOException {
        assertThat(textOf(ExportFormat.PDF, Language.ENGLISH, Language.CHINESE))
                .contains("排样图 1/")
                .doesNotContain("Layout", "?");
    }

    @Test
    void warningsAndRefusalsAreForThePlanner() {
        assertThat(Exports.printout(plan(), ExportFormat.QUOTE, in(RUSSIAN)).warnings())
                .contains("The quote leaves out 1 part that the plan could not place.");
        ExportOptions ofAnUnknownOrder = new ExportOptions(
                PaperSize.A4,
                RUSSIAN,
                Tinting.ITEM,
                LabelOptions.USUAL,
                new QuoteOptions(QuoteOptions.USUAL.shop(), true, "Nobody"),
                share -> {});
        assertThatThrownBy(() -> Exports.printout(plan(), ExportFormat.QUOTE, ofAnUnknownOrder))
                .hasMessageStartingWith("The job has no order");
    }

    @ParameterizedTest
    @EnumSource(names = {"PTX", "CSV"})
    void filesForOtherProgramsAreTheSameInEveryLanguage(ExportFormat format) {
        Plan plan = plan();
        assertThat(written(plan, format, RUSSIAN, RUSSIAN))
                .hasSameBinaryContentAs(written(plan, format, Language.ENGLISH, Language.ENGLISH));
    }

    @Test
    void aPlanThatIsMadeInAnotherLanguageIsStoredInEnglish() {
        Words.use(RUSSIAN);
        try {
            assertThat(plan().unplaced())
                    .extracting(Unplaced::reason)
                    .containsExactly("3000.5 × 600 does not fit the sheet, 2800 × 2070");
        } finally {
            Words.use(Language.ENGLISH);
        }
    }
}
