package nestbench.model.geometry;

import java.math.BigDecimal;

/** A rectangle's extents: length in x, width in y. */
public record Size(long length, long width) implements Shape {
    /** The size with the given extent on an axis, and the other across it. */
    public static Size on(Axis axis, long along, long across) {
        return axis == Axis.X ? new Size(along, across) : new Size(across, along);
    }

    @Override
    public BigDecimal area() {
        return Lengths.toDecimal(length).multiply(Lengths.toDecimal(width));
    }

    @Override
    public String label(Unit unit) {
        return Lengths.label(length, unit) + " × " + Lengths.label(width, unit);
    }

    public long along(Axis axis) {
        return axis.of(length, width);
    }

    public Size turned() {
        return new Size(width, length);
    }

    public Size converted(Unit from, Unit to) {
        return new Size(from.convert(length, to), from.convert(width, to));
    }

    /** Whether the other size fits in this one as it lies. */
    public boolean holds(Size other) {
        return other.length <= length && other.width <= width;
    }

    public boolean holdsEitherWay(Size other) {
        return holds(other) || holds(other.turned());
    }
}
