package nestbench.model.rules;

/** Which sheet may be taken next. */
public enum StockOrder {
    ANY,
    /** A material's sheets lie in a pile, in the order of their rows, and none is skipped. */
    LISTED
}
