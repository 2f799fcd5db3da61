package nestbench.model.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/**
 * What a plan takes of one material, and what it gives back.
 *
 * @param utilisation the share of the untrimmed stock that becomes parts of the order; extras are not counted
 * @param offcutArea in square units
 */
public record MaterialUse(
        String material, long sheets, long remnants, double utilisation, long offcuts, BigDecimal offcutArea) {
    /** In the order of cutting. */
    public static List<MaterialUse> of(Plan plan) {
        Map<String, Stock> stock = plan.job().stockById();
        Map<String, Long> ordered = plan.orderedPartsByItem();
        Map<String, Double> partArea = plan.job().items().stream()
                .collect(Collectors.groupingBy(
                        Item::material,
                        Collectors.summingDouble(
                                item -> item.shape().area().doubleValue() * ordered.getOrDefault(item.id(), 0L))));
        return plan.layouts().stream()
                .collect(Collectors.groupingBy(
                        layout -> requireNonNull(stock.get(layout.stock())).material(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(each -> of(each.getKey(), each.getValue(), stock, partArea.getOrDefault(each.getKey(), 0.0)))
                .toList();
    }

    private static MaterialUse of(
            String material, List<Layout> layouts, Map<String, Stock> stockById, double partArea) {
        long sheets = 0;
        long remnants = 0;
        long offcuts = 0;
        double stockArea = 0;
        BigDecimal offcutArea = BigDecimal.ZERO;
        for (Layout layout : layouts) {
            Stock stock = requireNonNull(stockById.get(layout.stock()));
            sheets += stock.isRemnant() ? 0 : layout.count();
            remnants += stock.isRemnant() ? layout.count() : 0;
            stockArea += stock.size().area().doubleValue() * layout.count();
            for (Rect offcut : layout.offcuts()) {
                offcuts += layout.count();
                offcutArea = offcutArea.add(offcut.size().area().multiply(BigDecimal.valueOf(layout.count())));
            }
        }
        return new MaterialUse(material, sheets, remnants, partArea / stockArea, offcuts, offcutArea);
    }
}
