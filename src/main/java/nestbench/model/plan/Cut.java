package nestbench.model.plan;

import nestbench.model.geometry.Axis;

/**
 * One pass of the saw. The blade takes {@code at} to {@code at + kerf} on the axis, across a piece from edge to edge.
 *
 * @param level stated only where a stage before it is empty; otherwise {@link #NEXT_LEVEL}
 */
public record Cut(Axis axis, long at, long from, long to, int level) {
    /** The level of the cut that made the piece, plus one if this cut crosses that. */
    public static final int NEXT_LEVEL = 0;

    public Cut(Axis axis, long at, long from, long to) {
        this(axis, at, from, to, NEXT_LEVEL);
    }
}
