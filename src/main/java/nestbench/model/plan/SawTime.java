package nestbench.model.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;

/** How long sound layouts take at the job's saw, or at the usual one if it names none. */
public record SawTime(int patterns, long cycles, BigDecimal seconds) {
    public static SawTime of(Job job, List<Layout> layouts) {
        Map<String, Stock> stockById = job.stockById();
        Rules rules = job.rules();
        return Layout.patternsOf(layouts, job).parallelStream()
                .map(pattern -> {
                    Stock stock = requireNonNull(stockById.get(pattern.stock()));
                    long cycles = stock.cyclesFor(pattern.count(), rules);
                    BigDecimal each = rules.timing().cycleSeconds(pattern.cuts().size(), pattern.turns(stock, rules));
                    return new SawTime(1, cycles, each.multiply(BigDecimal.valueOf(cycles)));
                })
                .reduce(
                        new SawTime(0, 0, BigDecimal.ZERO),
                        (one, other) -> new SawTime(
                                one.patterns + other.patterns,
                                one.cycles + other.cycles,
                                one.seconds.add(other.seconds)));
    }
}
