package nestbench.solver.pattern;

import java.util.List;
import java.util.stream.IntStream;
import nestbench.solver.solution.Pattern;

/**
 * Holds the prices near the best ones so far (Wentges 1997). The master's own swing widely from round to round, and take
 * several times as many rounds to settle.
 */
final class SmoothedPrices {
    private static final double SMOOTHING = 0.7;

    private final MasterLp master;
    private double[] centre;
    private double[] latest;
    private double bestEstimate;
    private double smoothing = SMOOTHING;

    SmoothedPrices(MasterLp master) {
        this.master = master;
        centre = master.pricesByArea();
        latest = centre;
    }

    /** The prices for the next round. */
    double[] next() {
        double[] prices = master.prices();
        latest = IntStream.range(0, prices.length)
                .mapToDouble(demand -> smoothing * centre[demand] + (1 - smoothing) * prices[demand])
                .toArray();
        return latest;
    }

    /** Whether the next prices are the master's own, so that only layouts that beat their sheet's price are of interest. */
    boolean arePure() {
        return smoothing == 0;
    }

    /**
     * Takes the best layouts that those prices gave, and adds to the master any that help it. Says whether another round
     * could: only the master's own prices can show that none will.
     */
    boolean learnFrom(List<Pattern> found) {
        double estimate = master.farleyEstimate(latest, found);
        if (estimate > bestEstimate) {
            bestEstimate = estimate;
            centre = latest;
        }
        List<Pattern> helpful = found.stream().filter(master::wouldHelp).toList();
        helpful.forEach(master::addEvenIfSurplus);
        boolean more = !helpful.isEmpty() || !arePure();
        smoothing = helpful.isEmpty() ? Math.max(0, smoothing - SMOOTHING / 2) : SMOOTHING;
        return more;
    }
}
