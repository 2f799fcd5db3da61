package nestbench.io.fonts;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nestbench.drawing.surface.TextMetrics;

/**
 * Turns a line of text into runs, from left to right. Most text is plain glyphs of a shipped font. The rest is shaped by Java
 * 2D, which joins Arabic, reorders Devanagari and stacks Thai. A character that no font has becomes a question mark.
 */
public final class Typesetter {
    /** Outlines are taken at a large size, so that no rounding to pixels shows in them. */
    private static final float SHAPING_SIZE = 1000;

    private static final FontRenderContext ANY_DEVICE = new FontRenderContext(null, true, true);

    /** The same for the PDF, the printer and the pictures, so that lines break alike on all of them. */
    public static final TextMetrics METRICS = (text, style) ->
            style.size() * runs(text).stream().mapToDouble(Run::width).sum();

    private Typesetter() {}

    public static List<Run> runs(String written) {
        if (written.chars()
                .allMatch(
                        character -> (character >= ' ' && character <= '~') || character == '×' || character == '·')) {
            return List.of(plain(written, Typeface.LATIN));
        }
        String text = tidy(written);
        Bidi directions = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[directions.getRunCount()];
        Integer[] order = new Integer[levels.length];
        for (int index = 0; index < levels.length; index++) {
            levels[index] = (byte) directions.getRunLevel(index);
            order[index] = index;
        }
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        List<Run> runs = new ArrayList<>();
        for (int index : order) {
            runs.addAll(byFont(
                    text.substring(directions.getRunStart(index), directions.getRunLimit(index)),
                    levels[index] % 2 == 1));
        }
        return runs;
    }

    /** Any run's glyphs as outlines, like those of a shaped one. */
    public static Shape outlineOf(Run run) {
        return (run instanceof Run.Plain plain
                        ? shaped(plain.text(), plain.face().java2d(), false)
                        : (Run.Shaped) run)
                .outline();
    }

    /** The characters of a text that no font on this computer has. */
    public static IntStream missingFrom(String text) {
        return tidy(text)
                .codePoints()
                .filter(character -> !isInvisible(character)
                        && shipped(character).isEmpty()
                        && SystemFonts.fontFor(character).isEmpty());
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .replace('⌀', 'Ø');
    }

    /** Text of one direction, split wherever the font changes. */
    private static List<Run> byFont(String text, boolean rightToLeft) {
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int first = text.codePointAt(start);
            int end = start + Character.charCount(first);
            while (end < text.length() && staysInTheRunOf(first, text.codePointAt(end))) {
                end = text.offsetByCodePoints(end, 1);
            }
            if (!isInvisible(first)) {
                runs.add(rightToLeft ? 0 : runs.size(), run(text.substring(start, end), rightToLeft));
            }
            start = end;
        }
        return runs;
    }

    private static boolean staysInTheRunOf(int first, int next) {
        if (isInvisible(first) || isInvisible(next)) {
            return isInvisible(next);
        }
        Optional<Typeface> face = shipped(first);
        if (face.isPresent()) {
            return face.equals(shipped(next));
        }
        // A word must keep to one font, or its letters and marks could not be joined.
        Optional<Font> font = SystemFonts.fontFor(first);
        return font.isEmpty()
                ? isMark(next)
                : (shipped(next).isEmpty() || isMark(next)) && font.get().canDisplay(next);
    }

    private static Run run(String text, boolean rightToLeft) {
        int first = text.codePointAt(0);
        Optional<Typeface> face = shipped(first);
        if (face.isPresent()
                && !rightToLeft
                && text.codePoints().noneMatch(character -> isMark(character) && !isInvisible(character))) {
            StringBuilder visible = new StringBuilder();
            text.codePoints().filter(character -> !isInvisible(character)).forEach(visible::appendCodePoint);
            return plain(visible.toString(), face.get());
        }
        return face.map(Typeface::java2d)
                .or(() -> SystemFonts.fontFor(first))
                .<Run>map(font -> shaped(text, font, rightToLeft))
                .orElse(plain("?", Typeface.LATIN));
    }

    private static Run plain(String text, Typeface face) {
        return new Run.Plain(text, face.widthOf(text), face);
    }

    private static Run.Shaped shaped(String text, Font font, boolean rightToLeft) {
        GlyphVector glyphs = font.deriveFont(SHAPING_SIZE)
                .layoutGlyphVector(
                        ANY_DEVICE,
                        text.toCharArray(),
                        0,
                        text.length(),
                        rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        return new Run.Shaped(
                text,
                glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() / SHAPING_SIZE,
                AffineTransform.getScaleInstance(1 / SHAPING_SIZE, 1 / SHAPING_SIZE)
                        .createTransformedShape(glyphs.getOutline()));
    }

    private static Optional<Typeface> shipped(int character) {
        return Typeface.LATIN.has(character)
                ? Optional.of(Typeface.LATIN)
                : Optional.of(Typeface.CHINESE).filter(face -> face.has(character));
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
    }

    /** Marks of direction, joiners and variation selectors steer the shaping and have no glyph. */
    private static boolean isInvisible(int character) {
        return Character.getType(character) == Character.FORMAT || (character >= 0xFE00 && character <= 0xFE0F);
    }
}
