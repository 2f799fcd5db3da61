package nestbench.model.rules;

/** How stock is paid for. */
public enum Charge {
    SHEETS,
    /** Each material's last sheet costs only its share of the length that is used. */
    LENGTH
}
