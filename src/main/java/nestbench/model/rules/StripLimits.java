package nestbench.model.rules;

/** How wide a strip with a part in it may be when its stage is done with it. */
public record StripLimits(long min, long max) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final StripLimits NONE = new StripLimits(0, UNLIMITED);

    public boolean hasMax() {
        return max != UNLIMITED;
    }

    public boolean allows(long width) {
        return min <= width && width <= max;
    }
}
