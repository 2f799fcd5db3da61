package nestbench.model.geometry;

/** X runs along a sheet's length, Y along its width. A cut "on X" lies at a fixed x, and so parts left from right. */
public enum Axis {
    X,
    Y;

    public Axis other() {
        return this == X ? Y : X;
    }

    /** Whichever of the two values belongs to this axis. */
    public long of(long x, long y) {
        return this == X ? x : y;
    }
}
