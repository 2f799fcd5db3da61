package nestbench.model.rules;

import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;

/** What is lost at each side of a sheet, its own kerf included. */
public record Trim(long left, long right, long bottom, long top) {
    public static final Trim NONE = new Trim(0, 0, 0, 0);

    /** What is left of a sheet. */
    public Rect inside(Size sheet) {
        return new Rect(left, bottom, sheet.length() - left - right, sheet.width() - bottom - top);
    }
}
