package nestbench.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Saw;

/** Works out the saw's time for layouts that can be cut, from a replay of its own. */
final class SawCheck {
    private SawCheck() {}

    static BigDecimal seconds(List<Layout> layouts, Map<String, Stock> stockById, Rules rules, Saw saw) {
        BigDecimal seconds = BigDecimal.ZERO;
        for (List<Layout> pattern : layouts.stream()
                .collect(Collectors.groupingBy(
                        layout -> withoutLabels(layout, requireNonNull(stockById.get(layout.stock())), rules)))
                .values()) {
            Layout layout = pattern.get(0);
            Stock stock = requireNonNull(stockById.get(layout.stock()));
            long sheets = pattern.stream().mapToLong(Layout::count).sum();
            long cycles = -Math.floorDiv(-sheets, (long) Objects.requireNonNullElse(stock.book(), saw.book()));
            int turns = new Replay(stock.usable(rules), layout.cuts(), rules.kerf()).turns();
            seconds = seconds.add(saw.cycleSeconds(layout.cuts().size(), turns).multiply(BigDecimal.valueOf(cycles)));
        }
        return seconds;
    }

    private static List<Object> withoutLabels(Layout layout, Stock stock, Rules rules) {
        return List.of(
                layout.stock(),
                new Replay(stock.usable(rules), layout.cuts(), rules.kerf())
                        .lowSideFirst().stream().map(piece -> piece.rect).toList(),
                layout.parts().stream().map(Part::bounds).collect(Collectors.toSet()));
    }
}
