package nestbench.model.rules;

/** When a plan takes remnants. */
public enum RemnantPolicy {
    /** Where they lower the cost, and then as little remnant area as will do. */
    ECONOMIC,
    /** For as much part area as possible, and then at the least cost. */
    FIRST,
    NEVER
}
