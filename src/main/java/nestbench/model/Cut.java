package nestbench.model;

/** One pass of the saw. The blade takes {@code at} to {@code at + kerf} on the axis, across a piece from edge to edge. */
public record Cut(Axis axis, long at, long from, long to) {}
