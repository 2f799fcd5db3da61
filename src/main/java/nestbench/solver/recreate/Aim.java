package nestbench.solver.recreate;

/** What an attempt tries to do with its sheets, in order of weight. */
public enum Aim {
    /** Place more than now, on whatever stock there is. */
    MORE,
    /** Place more on the remnants than now, taking parts off the new sheets. */
    MORE_ON_REMNANTS,
    /** Place the same parts on cheaper stock. */
    CHEAPER,
    /** Place the same parts at no more cost, on less remnant area. */
    LESS_REMNANT,
    /** Keep the stock, and gather the waste into large leftovers. */
    GATHER_WASTE,
    /** Keep the stock, and line like parts up in strips with few trimming cuts. */
    NEATEN;

    /** Whether it only moves parts about, and so goes on until it is stopped. */
    public boolean keepsStock() {
        return this == GATHER_WASTE || this == NEATEN;
    }

    /** Whether it works on what bounds are about, the value placed or the cost, and so ends when one is met. */
    public boolean endsAtBound() {
        return this == MORE || this == CHEAPER;
    }

    /** Whether parts may be left out of a result. */
    public boolean isPartial() {
        return this == MORE || this == MORE_ON_REMNANTS;
    }
}
