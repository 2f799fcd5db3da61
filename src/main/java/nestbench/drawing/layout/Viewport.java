package nestbench.drawing.layout;

import nestbench.drawing.surface.Box;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;

/**
 * Where a sheet lies on a surface. A sheet's y runs up and a surface's runs down; this is the one place that flips it.
 *
 * @param scale points for each millionth of the job's unit
 */
public record Viewport(double originX, double originY, double scale) {
    /** As large as fits, in the middle of the room. */
    public static Viewport fitting(Size sheet, Box room) {
        return centred(sheet, room, scaleToFit(sheet, room));
    }

    public static Viewport centred(Size sheet, Box room, double scale) {
        return new Viewport(
                room.centreX() - scale * sheet.length() / 2, room.centreY() + scale * sheet.width() / 2, scale);
    }

    public static double scaleToFit(Size sheet, Box room) {
        return Math.min(Math.max(1, room.width()) / sheet.length(), Math.max(1, room.height()) / sheet.width());
    }

    public double x(long sheetX) {
        return originX + scale * sheetX;
    }

    public double y(long sheetY) {
        return originY - scale * sheetY;
    }

    public long sheetX(double x) {
        return (long) ((x - originX) / scale);
    }

    public long sheetY(double y) {
        return (long) ((originY - y) / scale);
    }

    public Box box(Size sheet) {
        return box(new Rect(0, 0, sheet.length(), sheet.width()));
    }

    public Box box(Rect rect) {
        return new Box(x(rect.x()), y(rect.y() + rect.width()), scale * rect.length(), scale * rect.width());
    }

    /** Magnified about a point of the surface, which stays where it is. */
    public Viewport zoomed(double factor, double aboutX, double aboutY) {
        return new Viewport(aboutX + factor * (originX - aboutX), aboutY + factor * (originY - aboutY), factor * scale);
    }

    public Viewport panned(double byX, double byY) {
        return new Viewport(originX + byX, originY + byY, scale);
    }
}
