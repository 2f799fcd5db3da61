package nestbench.io.fonts;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.CmapSubtable;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts that ship with Nestbench, in the order in which they are tried. Each is read when it is first needed. */
public enum Typeface {
    LATIN("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"),
    CHINESE("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");

    /** Neither font has a bold weight, so bold text is outlined by this share of its size. */
    public static final double BOLD_OUTLINE = 0.035;

    /** The parser warns of a table in the Chinese font that nothing here needs. A logger that nothing refers to forgets its level. */
    private static final Logger PARSER_LOG = Logger.getLogger(CmapSubtable.class.getName());

    private static final Map<Typeface, Advances> ADVANCES = new ConcurrentHashMap<>();
    private static final Map<Typeface, Font> JAVA_2D_FONTS = new ConcurrentHashMap<>();

    /** Read without Java 2D, which is slow to start and needs the system's libraries. */
    private record Advances(CmapLookup glyphs, HorizontalMetricsTable widths, double unitsPerEm) {}

    private final String resource;

    Typeface(String resource) {
        this.resource = resource;
    }

    public URL url() {
        return requireNonNull(Typeface.class.getResource(resource), resource);
    }

    public TrueTypeFont parse() throws IOException {
        PARSER_LOG.setLevel(Level.SEVERE);
        try (InputStream in = url().openStream()) {
            return new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
    }

    public Font java2d() {
        return JAVA_2D_FONTS.computeIfAbsent(this, face -> {
            try (InputStream in = url().openStream()) {
                return Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("A font that ships with Nestbench cannot be loaded", e);
            }
        });
    }

    boolean has(int character) {
        return advances().glyphs().getGlyphId(character) != 0;
    }

    /** As a multiple of the text's size. */
    double widthOf(String text) {
        Advances font = advances();
        return text.codePoints()
                        .map(character ->
                                font.widths().getAdvanceWidth(font.glyphs().getGlyphId(character)))
                        .sum()
                / font.unitsPerEm();
    }

    private Advances advances() {
        return ADVANCES.computeIfAbsent(this, face -> {
            try (TrueTypeFont font = parse()) {
                return new Advances(font.getUnicodeCmapLookup(), font.getHorizontalMetrics(), font.getUnitsPerEm());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
