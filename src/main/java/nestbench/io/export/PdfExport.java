package nestbench.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import nestbench.drawing.Paper;
import nestbench.drawing.Surface;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Pages as a vector PDF. */
final class PdfExport implements Paper {
    private final PDDocument document;
    private final PdfFonts fonts;
    private @Nullable PdfSurface openPage;

    private PdfExport(PDDocument document) {
        this.document = document;
        fonts = new PdfFonts(document);
    }

    static void write(String title, Consumer<Paper> pages, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Nestbench");
            PdfExport export = new PdfExport(document);
            pages.accept(export);
            export.endPage();
            document.save(out);
        }
    }

    @Override
    public Surface newPage(double width, double height) {
        try {
            endPage();
            PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
            document.addPage(page);
            openPage = new PdfSurface(new PDPageContentStream(document, page), fonts, height);
            return openPage;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void endPage() throws IOException {
        if (openPage != null) {
            openPage.close();
        }
    }
}
