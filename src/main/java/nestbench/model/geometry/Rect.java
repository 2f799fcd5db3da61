package nestbench.model.geometry;

import java.util.function.LongUnaryOperator;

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

    /** Rectangles that only touch do not overlap. */
    public boolean overlaps(Rect other) {
        return x < other.end(Axis.X) && other.x < end(Axis.X) && y < other.end(Axis.Y) && other.y < end(Axis.Y);
    }

    /** Empty unless they overlap. */
    public Rect intersection(Rect other) {
        long left = Math.max(x, other.x);
        long bottom = Math.max(y, other.y);
        return new Rect(
                left,
                bottom,
                Math.min(end(Axis.X), other.end(Axis.X)) - left,
                Math.min(end(Axis.Y), other.end(Axis.Y)) - bottom);
    }

    public boolean contains(Rect other) {
        return x <= other.x && y <= other.y && other.end(Axis.X) <= end(Axis.X) && other.end(Axis.Y) <= end(Axis.Y);
    }

    public boolean contains(long atX, long atY) {
        return x <= atX && atX < end(Axis.X) && y <= atY && atY < end(Axis.Y);
    }

    /** The least rectangle that holds both. */
    public Rect around(Rect other) {
        long left = Math.min(x, other.x);
        long bottom = Math.min(y, other.y);
        return new Rect(
                left,
                bottom,
                Math.max(end(Axis.X), other.end(Axis.X)) - left,
                Math.max(end(Axis.Y), other.end(Axis.Y)) - bottom);
    }

    /** By so much at every side. */
    public Rect grown(long by) {
        return new Rect(x - by, y - by, length + 2 * by, width + 2 * by);
    }

    public Rect moved(long byX, long byY) {
        return new Rect(x + byX, y + byY, length, width);
    }

    public long middle(Axis axis) {
        return start(axis) + extent(axis) / 2;
    }

    /** Between the two middles. */
    public double distanceTo(Rect other) {
        return Math.hypot(
                (double) (middle(Axis.X) - other.middle(Axis.X)), (double) (middle(Axis.Y) - other.middle(Axis.Y)));
    }

    /** Near enough to compare by, and never to decide a fit. */
    public double roughArea() {
        return (double) length * width;
    }

    public Rect withLengths(LongUnaryOperator convert) {
        return new Rect(
                convert.applyAsLong(x),
                convert.applyAsLong(y),
                convert.applyAsLong(length),
                convert.applyAsLong(width));
    }
}
