package nestbench.io.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts of one PDF. Each is loaded when first needed, and only the characters used are embedded. */
final class PdfFonts {
    private record Loaded(PDType0Font font, CmapLookup glyphs) {}

    private final PDDocument document;
    private final Map<Typeface, Loaded> loaded = new EnumMap<>(Typeface.class);

    PdfFonts(PDDocument document) {
        this.document = document;
    }

    List<Typeface.Run> runs(String text) {
        return Typeface.runs(text, (face, character) -> get(face).glyphs().getGlyphId(character) != 0);
    }

    PDType0Font font(Typeface face) {
        return get(face).font();
    }

    private Loaded get(Typeface face) {
        return loaded.computeIfAbsent(face, this::load);
    }

    private Loaded load(Typeface face) {
        try (InputStream in = face.open()) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Ligatures would make "fi" in a name unsearchable, and looking for them is slow.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return new Loaded(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
