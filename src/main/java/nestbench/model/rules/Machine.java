package nestbench.model.rules;

/**
 * What the machine can cut, and how it takes its stock.
 *
 * @param minWaste every piece with no part is at least this big both ways
 */
public record Machine(
        Trimming trimming,
        StripLimits firstStrips,
        StripLimits secondStrips,
        long minWaste,
        boolean cutThroughDefects,
        StockOrder stockOrder,
        Charge charge) {
    public static final Machine ANY =
            new Machine(Trimming.ANY, StripLimits.NONE, StripLimits.NONE, 0, true, StockOrder.ANY, Charge.SHEETS);

    public boolean limitsStrips() {
        return !firstStrips.equals(StripLimits.NONE) || !secondStrips.equals(StripLimits.NONE);
    }

    /** The limits of the strips that cuts of this level make. */
    public StripLimits stripsAt(int level) {
        return level == 1 ? firstStrips : level == 2 ? secondStrips : StripLimits.NONE;
    }

    public Machine withTrimming(Trimming newTrimming) {
        return new Machine(newTrimming, firstStrips, secondStrips, minWaste, cutThroughDefects, stockOrder, charge);
    }

    public Machine withStrips(StripLimits first, StripLimits second) {
        return new Machine(trimming, first, second, minWaste, cutThroughDefects, stockOrder, charge);
    }

    public Machine withMinWaste(long newMinWaste) {
        return new Machine(trimming, firstStrips, secondStrips, newMinWaste, cutThroughDefects, stockOrder, charge);
    }
}
