package nestbench.solver.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.rules.Rules;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;

/** The least that an order can cost when its last sheet is charged by length, so that whole sheets no longer count. */
public final class LengthBound {
    private static final MathContext DOWNWARDS = new MathContext(20, RoundingMode.FLOOR);

    private LengthBound() {}

    /**
     * The parts are poured into the stock, cheapest first. Grown by a kerf, a length u of a sheet offers (u + kerf) times its
     * grown width at most, so the last sheet may get one kerf of length for nothing. Nothing if the stock is too little.
     */
    public static Optional<BigDecimal> of(Problem problem) {
        Rules rules = problem.job().rules();
        BigDecimal load = BigDecimal.ZERO;
        for (Demand demand : problem.demands()) {
            Size grown = new Size(demand.length() * problem.grid(), demand.width() * problem.grid());
            load = load.add(grown.area().multiply(BigDecimal.valueOf(demand.quantity())));
        }
        BigDecimal cost = BigDecimal.ZERO;
        BigDecimal mostForNothing = BigDecimal.ZERO;
        for (int index :
                problem.suppliesInOrder(any -> true, Comparator.comparing(supply -> priceOfArea(supply, rules)))) {
            Supply supply = problem.supply(index);
            BigDecimal price = priceOfArea(supply, rules);
            Size room = roomOf(supply, rules);
            BigDecimal poured = load.min(room.area().multiply(BigDecimal.valueOf(supply.quantity())));
            cost = cost.add(poured.multiply(price));
            load = load.subtract(poured);
            mostForNothing = mostForNothing.max(
                    new Size(rules.kerf(), room.width()).area().multiply(price));
        }
        BigDecimal bound =
                cost.subtract(mostForNothing).max(BigDecimal.ZERO).setScale(Lengths.PLACES, RoundingMode.HALF_EVEN);
        return load.signum() > 0 ? Optional.empty() : Optional.of(bound);
    }

    private static BigDecimal priceOfArea(Supply supply, Rules rules) {
        return supply.cost().divide(roomOf(supply, rules).area(), DOWNWARDS);
    }

    private static Size roomOf(Supply supply, Rules rules) {
        return new Size(
                supply.stock().size().length() + rules.kerf(),
                supply.stock().usable(rules).width() + rules.kerf());
    }
}
