package nestbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import nestbench.Fixtures;
import nestbench.drawing.surface.Colour;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path folder;

    private List<String> pages(Plan plan) throws IOException {
        Path file = folder.resolve("plan.pdf");
        ExportFormat.PDF.write(plan, file);
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                assertThat(document.getPage(page - 1).getResources().getXObjectNames())
                        .as("images")
                        .isEmpty();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document));
            }
        }
        return pages;
    }

    @Test
    void unplacedPartsComeFirstAndThenAPageALayout() throws IOException {
        List<String> pages =
                pages(JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan());
        assertThat(pages).hasSize(2);
        assertThat(pages.get(0))
                .containsSubsequence(
                        "Not in this plan: 1 part", "2790 × 600 does not fit", "Oak", "Sheet S1", "1200 × 640 mm 2");
        assertThat(pages.get(1))
                .contains(
                        "Layout 1 of 1: cut 2 sheets",
                        "52.5% used",
                        "Offcut 476.8 × 640",
                        "grain",
                        "A: rip down to 560 → #1",
                        "1 / 2",
                        "Plan K7M2QX",
                        "Page 2 of 2");
    }

    @Test
    void anyNamePrintsAndCanBeSearched() throws IOException {
        Job job = Fixtures.job(
                "{'name': 'Łódź 厨房\\n⅛ \\u0378 رف', 'sheets': [{'id': 'S', 'length': 90, 'width': 50}], 'items': [{'id': '1', 'name': '侧板 (fine)', 'length': 50, 'width': 40}]}");
        assertThat(pages(Fixtures.solve(job)).get(1)).contains("Łódź 厨房 ⅛ ?", "ر", "ف", "侧板 (fine)");
    }

    @Test
    void aLongPartsListRunsOnAndLosesNoRow() throws IOException {
        String items = IntStream.range(0, 300)
                .mapToObj(n -> "{'id': '" + n + "', 'name': 'P" + n + "x', 'length': 10, 'width': 10}")
                .collect(Collectors.joining(","));
        List<String> pages = pages(Fixtures.solve(
                Fixtures.job("{'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}], 'items': [" + items + "]}"),
                "auto",
                0));
        assertThat(pages.get(2)).contains("continued");
        assertThat(String.join("", pages))
                .contains(IntStream.range(0, 300).mapToObj(n -> "P" + n + "x").toList());
    }

    @Test
    void edgeBandIsTotalledByType() throws IOException {
        Job job = Fixtures.job(
                "{'sheets': [{'id': 'S', 'length': 2000, 'width': 1000}], 'items': [{'id': 1, 'length': 700, 'width': 500, 'quantity': 3, 'bands': {'length1': 'ABS', 'length2': 'Oak', 'width2': 'ABS'}}]}");
        assertThat(pages(Fixtures.solve(job)).get(0)).contains("ABS 3.6 m", "Oak 2.1 m");
    }

    @Test
    void thePictureShowsPartsInTheirTint() throws IOException {
        Path file = folder.resolve("plan.png");
        ExportFormat.PNG.write(
                JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan(), file);
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(image.getRGB(image.getWidth() / 5, image.getHeight() * 3 / 4) & 0xffffff)
                .isEqualTo(Colour.ofItem(0).rgb());
    }
}
