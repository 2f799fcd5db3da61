package nestbench.io.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import nestbench.io.fonts.Typeface;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts of one PDF. Each is loaded when first needed, and only the characters used are embedded. */
final class PdfFonts {
    private final PDDocument document;
    private final Map<Typeface, PDType0Font> loaded = new EnumMap<>(Typeface.class);

    PdfFonts(PDDocument document) {
        this.document = document;
    }

    PDType0Font font(Typeface face) {
        return loaded.computeIfAbsent(face, this::load);
    }

    private PDType0Font load(Typeface face) {
        try {
            TrueTypeFont font = face.parse();
            // Ligatures would make "fi" in a name unsearchable, and looking for them is slow.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return PDType0Font.load(document, font, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
