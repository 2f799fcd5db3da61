package nestbench.model.job;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the strip-ga method.
 *
 * @param remnantThreshold a last sheet that is used this much or less is laid out again on remnants
 * @param crossover the chance that two parents are crossed
 * @param mutation the chance that a child is mutated
 */
public record StripGaSettings(
        BigDecimal remnantThreshold,
        int population,
        int generations,
        BigDecimal crossover,
        BigDecimal mutation,
        int runs) {
    /** As in Dong et al. (2016). */
    public static final StripGaSettings PAPER =
            new StripGaSettings(new BigDecimal("0.6"), 50, 200, new BigDecimal("0.95"), new BigDecimal("0.05"), 20);

    /** Reads each setting by its name in the job file; one that is absent is the paper's. */
    public static StripGaSettings of(
            Function<String, @Nullable BigDecimal> decimal, Function<String, @Nullable Integer> whole) {
        return new StripGaSettings(
                Objects.requireNonNullElse(decimal.apply("remnantThreshold"), PAPER.remnantThreshold),
                Objects.requireNonNullElse(whole.apply("population"), PAPER.population),
                Objects.requireNonNullElse(whole.apply("generations"), PAPER.generations),
                Objects.requireNonNullElse(decimal.apply("crossover"), PAPER.crossover),
                Objects.requireNonNullElse(decimal.apply("mutation"), PAPER.mutation),
                Objects.requireNonNullElse(whole.apply("runs"), PAPER.runs));
    }

    public Map<String, BigDecimal> byName() {
        Map<String, BigDecimal> settings = new LinkedHashMap<>();
        settings.put("remnantThreshold", remnantThreshold);
        settings.put("population", BigDecimal.valueOf(population));
        settings.put("generations", BigDecimal.valueOf(generations));
        settings.put("crossover", crossover);
        settings.put("mutation", mutation);
        settings.put("runs", BigDecimal.valueOf(runs));
        return settings;
    }
}
