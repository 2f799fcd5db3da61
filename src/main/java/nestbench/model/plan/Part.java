package nestbench.model.plan;

import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;

/** One piece of an item, where it lies on a sheet. */
public sealed interface Part {
    /** The item's id. */
    String item();

    Shape shape();

    /** The id of the match whose set it belongs to, or empty text. */
    default String match() {
        return "";
    }

    /** The least rectangle around it. */
    Rect bounds();

    default boolean covers(long x, long y) {
        Rect box = bounds();
        if (this instanceof Disc disc) {
            return 2 * Math.hypot((double) (x - disc.x()), (double) (y - disc.y())) <= disc.diameter();
        }
        return box.x() <= x && x < box.end(Axis.X) && box.y() <= y && y < box.end(Axis.Y);
    }

    /** A rectangular part; its extents are as it lies, so they are swapped if it is turned. */
    record Panel(String item, Rect rect, String match) implements Part {
        public Panel(String item, Rect rect) {
            this(item, rect, "");
        }

        @Override
        public Size shape() {
            return rect.size();
        }

        @Override
        public Rect bounds() {
            return rect;
        }
    }

    /** A circle, by its centre. */
    record Disc(String item, long x, long y, long diameter) implements Part {
        @Override
        public Circle shape() {
            return new Circle(diameter);
        }

        @Override
        public Rect bounds() {
            return new Rect(x - diameter / 2, y - diameter / 2, diameter, diameter);
        }
    }
}
