package nestbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import nestbench.Fixtures;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShopExportsTest {
    private static final Plan AWKWARD = Fixtures.solve(Fixtures.job("""
            {'name': '../x', 'sheets': [{'id': '../S', 'length': 100, 'width': 50}],
             'items': [{'id': '<b>', 'name': '=1+1\\n0\\u0000 侧', 'length': 50, 'width': 50}, {'id': 'c', 'diameter': 45.5}]}
            """));

    @TempDir
    Path folder;

    private Path export(ExportFormat format) {
        Path target = folder.resolve("out." + format.extension());
        format.write(AWKWARD, target);
        return target;
    }

    @ParameterizedTest
    @EnumSource(
            value = LabelStock.class,
            names = {"A4_21", "LETTER_30"})
    void theCodesOnPrintedLabelsDecode(LabelStock stock) throws Exception {
        Path file = folder.resolve("labels.pdf");
        ExportFormat.LABELS.write(
                JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan(),
                file,
                new ExportOptions(
                        PaperSize.A4, new LabelOptions(stock, LabelScope.PART, stock.perPage() - 1), share -> {}));
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(2);
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(1, 200);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            assertThat(new QRCodeMultiReader()
                            .decodeMultiple(
                                    new BinaryBitmap(new HybridBinarizer(
                                            new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels))),
                                    Map.of(DecodeHintType.TRY_HARDER, true)))
                    .extracting(Result::getText)
                    .containsExactlyInAnyOrder("K7M2QX/1/1", "K7M2QX-1-2");
        }
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(export(ExportFormat.SVG).toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>");
        assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(1);
    }

    @Test
    void namesStayTextInCsvAndWorkbooks() throws IOException {
        assertThat(Files.readString(export(ExportFormat.CSV))).contains("<b>,\"'=1+1");
        try (ZipFile book = new ZipFile(export(ExportFormat.XLSX).toFile())) {
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/sharedStrings.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("=1+1", "&lt;b&gt;");
            assertThat(new String(
                            book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("<v>45.5</v>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void dxfHasTrueCirclesAndNoNameSteersAFileOrAGroup() throws IOException {
        Path file = export(ExportFormat.DXF).resolve(AWKWARD.id() + "-001-x1.dxf");
        assertThat(file.getParent().toFile().list()).hasSize(1);
        assertThat(Files.readAllLines(file))
                .containsSubsequence("CIRCLE", "PARTS", "40", "22.75")
                .contains("<b> =1+1 0  \\U+4FA7");
    }

    @Test
    void cancellingLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.pdf"), "old");
        assertThatThrownBy(() -> ExportFormat.PDF.write(
                        AWKWARD, file, new ExportOptions(PaperSize.LETTER, LabelOptions.USUAL, share -> {
                            throw new CancellationException();
                        })))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
    }

    @Test
    void everyWorksheetNamesItsUnitAndAnUnpricedSheetHasNoCost() {
        Plan plan = Fixtures.solve(
                Fixtures.job(
                        "{'unit': 'in', 'rules': {'minOffcut': {'length': 1, 'width': 1}}, 'sheets': [{'id': 'S', 'length': 96, 'width': 48}], 'items': [{'id': 1, 'length': 30, 'width': 48}]}"));
        List<Table> tables = PlanTables.all(plan);

        assertThat(tables)
                .extracting(table -> table.rows().get(0).get(table.headings().indexOf("unit")))
                .containsExactly("in", "in", "in", "in");
        assertThat(tables.get(2).rows().get(0).get(tables.get(2).headings().indexOf("cost")))
                .isEqualTo("");
    }

    @Test
    void aLongNameIsKeptWholeInDxfLinesThatRelease12Takes() throws IOException {
        Plan plan = Fixtures.solve(
                Fixtures.job("{'sheets': [{'id': 'S', 'length': 100, 'width': 50}], 'items': [{'id': 1, 'name': '"
                        + "ж".repeat(47) + "', 'length': 50, 'width': 50}]}"));
        ExportFormat.DXF.write(plan, folder);
        List<String> lines = Files.readAllLines(folder.resolve(plan.id() + "-001-x1.dxf"));

        assertThat(lines)
                .contains("1 " + "\\U+0436".repeat(36), "\\U+0436".repeat(11), "Unit: mm")
                .doesNotContain("$INSUNITS")
                .allMatch(line -> line.length() < 256);
    }
}
