package nestbench.drawing.surface;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An opaque colour, each channel from 0 to 255. */
public record Colour(int red, int green, int blue) {
    public static final Colour INK = of(0x1f2328);
    public static final Colour FAINT_INK = of(0x57606a);
    public static final Colour RULE = of(0xb6bec7);
    public static final Colour PAPER = of(0xffffff);
    public static final Colour WARNING = of(0xb3261e);

    /** Pale enough for black text, and ordered so that neighbouring items differ most. */
    public static final List<Colour> TINTS = IntStream.of(
                    0xa9cdf0, 0xfbd49a, 0xc9b8ea, 0xf6b5b0, 0x9fdcd8, 0xf3ea9b, 0xf0bfe0, 0xd6c3a5, 0xb9c4f5, 0xcfe29c,
                    0xffc6a8, 0xc5d3dc)
            .mapToObj(Colour::of)
            .toList();

    /** A turn by this angle never comes back to where it has been. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    public static Colour of(int rgb) {
        return new Colour(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** The tint of the item in this row of its job. */
    public static Colour ofItem(int row) {
        return TINTS.get(row % TINTS.size());
    }

    /** The usual tints, and after them ever more hues that are as pale. */
    public static Colour tint(int number) {
        if (number < TINTS.size()) {
            return TINTS.get(number);
        }
        IntUnaryOperator channel = third ->
                (int) (190 + 10 * (number % 3) + 44 * Math.cos(number * GOLDEN_ANGLE + third * 2 * Math.PI / 3));
        return new Colour(channel.applyAsInt(0), channel.applyAsInt(1), channel.applyAsInt(2));
    }

    public int rgb() {
        return red << 16 | green << 8 | blue;
    }
}
