package nestbench.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import nestbench.drawing.surface.Page;
import nestbench.io.SafeFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Pages as a vector PDF. */
final class PdfExport {
    private PdfExport() {}

    static void write(String title, List<Page> pages, Path file, DoubleConsumer progress) {
        SafeFile.write(file, out -> {
            try (PDDocument document = new PDDocument()) {
                document.getDocumentInformation().setTitle(title);
                document.getDocumentInformation().setCreator("Nestbench");
                PdfFonts fonts = new PdfFonts(document);
                for (Page page : pages) {
                    progress.accept((double) document.getNumberOfPages() / pages.size());
                    PDPage sheet = new PDPage(new PDRectangle((float) page.width(), (float) page.height()));
                    document.addPage(sheet);
                    try (PdfSurface surface =
                            new PdfSurface(document, new PDPageContentStream(document, sheet), fonts, page.height())) {
                        page.paint(surface);
                    }
                }
                document.save(out);
            }
        });
    }
}
