package nestbench.drawing.labels;

import static nestbench.words.Words.tr;

import nestbench.drawing.surface.Box;
import nestbench.words.LocalNumbers;

/** Common sheets and rolls of labels. All sizes are in millimetres. */
public enum LabelStock {
    A4_21(210, 297, 3, 7, 63.5, 38.1, 2.5),
    A4_14(210, 297, 2, 7, 99.1, 38.1, 2.5),
    LETTER_30(215.9, 279.4, 3, 10, 66.675, 25.4, 3.175),
    LETTER_10(215.9, 279.4, 2, 5, 101.6, 50.8, 4.7625),
    ROLL(100, 50, 1, 1, 100, 50, 0);

    private static final double POINTS_A_MILLIMETRE = 72 / 25.4;

    private final double pageWidth;
    private final double pageHeight;
    private final int columns;
    private final int rows;
    private final double width;
    private final double height;
    private final double gutter;

    LabelStock(double pageWidth, double pageHeight, int columns, int rows, double width, double height, double gutter) {
        this.pageWidth = pageWidth;
        this.pageHeight = pageHeight;
        this.columns = columns;
        this.rows = rows;
        this.width = width;
        this.height = height;
        this.gutter = gutter;
    }

    public int perPage() {
        return columns * rows;
    }

    public String title() {
        String size = tr("{0} × {1} mm", LocalNumbers.oneDecimal(width), LocalNumbers.oneDecimal(height));
        return this == ROLL
                ? tr("Roll, {0}", size)
                : tr("{0}, {1} a page, {2}", pageWidth == 210 ? "A4" : tr("Letter"), perPage(), size);
    }

    Box page() {
        return inPoints(0, 0, pageWidth, pageHeight);
    }

    /** The labels lie in the middle of the page, and are counted along each row. */
    Box label(int place) {
        int row = place / columns;
        double left = (pageWidth - columns * (width + gutter) + gutter) / 2;
        return inPoints(
                left + place % columns * (width + gutter),
                (pageHeight - rows * height) / 2 + row * height,
                width,
                height);
    }

    private static Box inPoints(double x, double y, double width, double height) {
        return new Box(
                x * POINTS_A_MILLIMETRE,
                y * POINTS_A_MILLIMETRE,
                width * POINTS_A_MILLIMETRE,
                height * POINTS_A_MILLIMETRE);
    }
}
