package nestbench.io.fonts;

import java.awt.Shape;

/** A stretch of a line in one font and one direction. Its measures are multiples of the text's size. */
public sealed interface Run {
    /** In the order of reading. */
    String text();

    double width();

    /** One glyph for each character, from left to right, in a font that ships. */
    record Plain(String text, double width, Typeface face) implements Run {}

    /** Glyphs that were joined, reordered or taken from a font of the system, as outlines from the start of the baseline; y runs down. */
    record Shaped(String text, double width, Shape outline) implements Run {}
}
