package nestbench.drawing.surface;

/**
 * Turns the colours of paper into those of a dark screen. Each keeps its hue, and light and dark change places, so whatever
 * can be read on paper can be read there.
 */
public final class DarkColours {
    /** The background of the window's dark theme. */
    private static final Colour BACKGROUND = Colour.of(0x0d1117);

    /** Brightness on paper, and what it becomes. The curve is steep near white, so that pale tints stand clear of the background. */
    private static final int[] ON_PAPER = {0, 35, 95, 162, 190, 228, 246, 255};

    private static final int[] ON_SCREEN = {255, 238, 168, 100, 82, 68, 32, 16};

    private DarkColours() {}

    public static Colour of(Colour colour) {
        if (colour.equals(Colour.PAPER)) {
            return BACKGROUND;
        }
        double brightness = 0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue();
        int shift = (int) Math.round(onScreen(brightness) - brightness);
        return new Colour(
                channel(colour.red() + shift), channel(colour.green() + shift), channel(colour.blue() + shift));
    }

    private static double onScreen(double brightness) {
        int above = 1;
        while (above < ON_PAPER.length - 1 && ON_PAPER[above] < brightness) {
            above++;
        }
        double share = (brightness - ON_PAPER[above - 1]) / (ON_PAPER[above] - ON_PAPER[above - 1]);
        return ON_SCREEN[above - 1] + share * (ON_SCREEN[above] - ON_SCREEN[above - 1]);
    }

    private static int channel(int value) {
        return Math.max(0, Math.min(255, value));
    }
}
