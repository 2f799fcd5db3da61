package nestbench.ui.defects;

import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.drawing.surface.Colour;
import nestbench.drawing.surface.Surface;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;

/** Draws a sheet with its trim, and the defects on it with their numbers. */
record SheetPainter(Surface surface, Viewport view) {
    private static final Colour TRIM = Colour.of(0xd5d9de);
    private static final Colour SHEET = Colour.of(0xf1f7fd);
    private static final Colour CHOSEN = Colour.of(0x0550ae);
    private static final TextStyle FIGURES = TextStyle.faint(11);

    /** A flaw of a few millimetres would be less than a pixel. */
    private static final double LEAST_MARK = 6;

    /** Where a defect shows, which is never too small to see or to click. */
    static Box mark(Rect defect, Viewport view) {
        Box box = view.box(defect);
        double padX = Math.max(0, LEAST_MARK - box.width()) / 2;
        double padY = Math.max(0, LEAST_MARK - box.height()) / 2;
        return box.inset(-padX, -padY, -padX, -padY);
    }

    void paintSheet(Size size, Rect usable, Unit unit) {
        Box sheet = view.box(size);
        surface.fill(sheet, TRIM);
        if (!usable.isEmpty()) {
            surface.fill(view.box(usable).within(sheet), SHEET);
        }
        surface.outline(sheet, Colour.INK, 1);
        surface.centredText("0, 0", sheet.x() - 4, sheet.bottom() + 11, FIGURES, false);
        surface.centredText(
                Captions.withUnit(size.length(), unit), sheet.centreX(), sheet.bottom() + 11, FIGURES, false);
        surface.centredText(Captions.withUnit(size.width(), unit), sheet.x() - 11, sheet.centreY(), FIGURES, true);
    }

    void paintDefect(Rect defect, String number) {
        Box mark = mark(defect, view);
        surface.fill(mark, Colour.WARNING);
        surface.text(number, mark.right() + 5, mark.y() + 4, FIGURES);
    }

    void frame(Rect defect) {
        surface.outline(mark(defect, view).inset(-3), CHOSEN, 2);
    }
}
