package nestbench.model;

/** The unit in which all of a job's sizes are given. */
public enum Unit {
    MM("mm", 100_000_000_000L),
    CM("cm", 10_000_000_000L),
    IN("in", 3_937_007_874L);

    private final String symbol;
    private final long hundredMetres;

    Unit(String symbol, long hundredMetres) {
        this.symbol = symbol;
        this.hundredMetres = hundredMetres;
    }

    public String symbol() {
        return symbol;
    }

    /** The longest length that a job may hold. */
    public long longest() {
        return hundredMetres;
    }
}
