package nestbench.model.pricing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Band;
import nestbench.model.job.Bands;
import nestbench.model.job.Item;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How much of one band a plan's parts take: each edge's finished length, and the overhang. Lengths are in the job's unit.
 *
 * @param cost of a metre or a foot; null if the job gives none
 */
public record BandUse(String band, @Nullable BigDecimal cost, Map<String, BigDecimal> byOrder, BigDecimal forExtras) {
    /** By the bands' names. */
    public static List<BandUse> of(Plan plan) {
        Map<String, Long> made = plan.partsByItem();
        ExtraParts extras = new ExtraParts(plan);
        Map<String, Band> listed =
                plan.job().catalogue().bands().stream().collect(Collectors.toMap(Band::id, Function.identity()));
        Map<String, Map<String, BigDecimal>> byOrder = new TreeMap<>();
        Map<String, BigDecimal> forExtras = new HashMap<>();
        for (Item item : plan.job().items()) {
            long parts = made.getOrDefault(item.id(), 0L);
            for (int edge = 0;
                    edge < Bands.EDGE_NAMES.size() && parts > 0 && item.finish().size() instanceof Size size;
                    edge++) {
                String name = item.bands().all().get(edge);
                if (!name.isEmpty()) {
                    Band band = listed.get(name);
                    BigDecimal each = Lengths.toDecimal(
                            (edge < 2 ? size.length() : size.width()) + (band == null ? 0 : band.overhang()));
                    byOrder.computeIfAbsent(name, absent -> new LinkedHashMap<>())
                            .merge(
                                    item.order(),
                                    each.multiply(BigDecimal.valueOf(parts - extras.of(item))),
                                    BigDecimal::add);
                    forExtras.merge(name, each.multiply(BigDecimal.valueOf(extras.of(item))), BigDecimal::add);
                }
            }
        }
        return byOrder.entrySet().stream()
                .map(band -> new BandUse(
                        band.getKey(),
                        Optional.ofNullable(listed.get(band.getKey()))
                                .map(Band::cost)
                                .orElse(null),
                        band.getValue(),
                        forExtras.getOrDefault(band.getKey(), BigDecimal.ZERO)))
                .toList();
    }

    public BigDecimal ordered() {
        return byOrder.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
