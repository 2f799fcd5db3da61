package nestbench.drawing.surface;

import static nestbench.words.Words.tr;

/** The sizes of paper for cutting sheets, in points. */
public enum PaperSize {
    A4(595.28, 841.89),
    LETTER(612, 792);

    private final double shortSide;
    private final double longSide;

    PaperSize(double shortSide, double longSide) {
        this.shortSide = shortSide;
        this.longSide = longSide;
    }

    public Box box(boolean landscape) {
        return landscape ? new Box(0, 0, longSide, shortSide) : new Box(0, 0, shortSide, longSide);
    }

    public String title() {
        return this == A4 ? "A4" : tr("Letter");
    }
}
