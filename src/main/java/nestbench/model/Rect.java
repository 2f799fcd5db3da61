package nestbench.model;

/** A rectangle on a sheet, by its bottom left corner. */
public record Rect(long x, long y, long length, long width) {
    public Size size() {
        return new Size(length, width);
    }

    public long start(Axis axis) {
        return axis.of(x, y);
    }

    public long extent(Axis axis) {
        return axis.of(length, width);
    }

    public long end(Axis axis) {
        return start(axis) + extent(axis);
    }

    /** The slice of this rectangle between two positions on an axis. */
    public Rect between(Axis axis, long from, long to) {
        return axis == Axis.X ? new Rect(from, y, to - from, width) : new Rect(x, from, length, to - from);
    }

    public boolean isEmpty() {
        return length <= 0 || width <= 0;
    }
}
