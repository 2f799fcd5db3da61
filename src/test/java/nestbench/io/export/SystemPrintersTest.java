package nestbench.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.print.DocFlavor;
import javax.print.StreamPrintServiceFactory;
import nestbench.Fixtures;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.surface.Page;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.json.JsonFiles;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;

class SystemPrintersTest {
    @Test
    void pagesReachAPostScriptPrinterAsVectorsOnTheirOwnPaper() {
        Plan plan = JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();
        List<Page> pages =
                ExportFormat.PDF.pagesOf(plan, new ExportOptions(PaperSize.LETTER, LabelOptions.USUAL, share -> {}));
        ByteArrayOutputStream spool = new ByteArrayOutputStream();

        SystemPrinters.print(
                new Printers.Request("", "Kitchen", pages, 1, false),
                StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                        DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                        .getPrintService(spool),
                share -> {});

        assertThat(spool.toString(StandardCharsets.ISO_8859_1))
                .containsOnlyOnce("/PageSize [612.0 792.0]")
                .contains("%%Page: 2 2")
                .doesNotContain("%%Page: 3", "colorimage");
    }
}
