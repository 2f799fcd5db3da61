package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.LengthCharge;

/** The rules that depend on the order in which a plan's layouts are cut. Each layout must be sound. */
final class OrderCheck {
    private final Job job;
    private final List<Layout> layouts;
    private final Map<String, Stock> stockById;

    OrderCheck(Job job, List<Layout> layouts) {
        this.job = job;
        this.layouts = layouts;
        stockById = job.stockById();
    }

    void checkRacks() {
        if (!MachineRule.RACKS.isUsedBy(job)) {
            return;
        }
        Map<String, Integer> rowOf = new HashMap<>();
        job.items().forEach(item -> rowOf.put(item.id(), rowOf.size()));
        Map<List<String>, Integer> latest = new HashMap<>();
        for (Layout layout : layouts) {
            List<String> comingOff = comingOff(layout);
            // The second sheet of a layout shows whether it may follow itself.
            for (int sheet = 0; sheet < Math.min(2, layout.count()); sheet++) {
                for (String id : comingOff) {
                    int row = requireNonNull(rowOf.get(id));
                    Item item = job.items().get(row);
                    Integer before = latest.put(List.of(item.material(), item.rack()), row);
                    require(
                            !item.hasRack() || before == null || before <= row,
                            () -> tr("item {0} comes off too late for rack {1}", id, item.rack()));
                }
            }
        }
    }

    void checkPile() {
        if (!MachineRule.STOCK_ORDER.isUsedBy(job)) {
            return;
        }
        Map<String, Deque<Stock>> piles = job.sheets().stream()
                .filter(sheet -> sheet.available() > 0)
                .collect(Collectors.groupingBy(Stock::material, Collectors.toCollection(ArrayDeque::new)));
        Map<String, Long> taken = new HashMap<>();
        for (Layout layout : layouts) {
            Stock stock = stockOf(layout);
            if (!stock.isRemnant()) {
                Deque<Stock> pile = requireNonNull(piles.get(stock.material()));
                Stock top = pile.element();
                require(
                        top.id().equals(stock.id()),
                        () -> tr("stock {0} is taken while {1} lies on top", stock.id(), top.id()));
                if (taken.merge(stock.id(), (long) layout.count(), Long::sum) >= stock.available()) {
                    pile.remove();
                }
            }
        }
    }

    /** Under a charge by length, the worth of what lies beyond the parts on each material's last sheet. */
    BigDecimal uncharged() {
        if (!MachineRule.CHARGE.isUsedBy(job)) {
            return BigDecimal.ZERO;
        }
        Map<String, Layout> last = new HashMap<>();
        layouts.forEach(layout -> last.put(stockOf(layout).material(), layout));
        return last.values().stream()
                .map(layout -> LengthCharge.credit(stockOf(layout), usedLength(layout)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private long usedLength(Layout layout) {
        long reach = layout.parts().stream()
                .mapToLong(part -> part.bounds().end(Axis.X))
                .max()
                .orElseThrow();
        List<Replay.Piece> pieces = replay(layout).lowSideFirst();
        long used = stockOf(layout).size().length();
        for (Replay.Piece piece : pieces) {
            if (piece.cut != null
                    && piece.cut.axis() == Axis.X
                    && piece.cut.at() >= reach
                    && piece.rect.width() == pieces.get(0).rect.width()) {
                used = Math.min(used, piece.cut.at());
            }
        }
        return used;
    }

    private List<String> comingOff(Layout layout) {
        Replay replay = replay(layout);
        layout.parts()
                .forEach(part -> requireNonNull(replay.take(part.bounds())).markAs(part.item()));
        return replay.lowSideFirst().stream()
                .flatMap(piece -> Stream.ofNullable(piece.item))
                .toList();
    }

    private Replay replay(Layout layout) {
        return new Replay(
                stockOf(layout).usable(job.rules()), layout.cuts(), job.rules().kerf());
    }

    private Stock stockOf(Layout layout) {
        return requireNonNull(stockById.get(layout.stock()));
    }
}
