package nestbench.solver.bound;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Charge;
import nestbench.model.rules.Machine;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.Trimming;

/**
 * The true optimum of a tiny job under a machine's rules, from every cut at every whole number. It uses no solver code, and takes jobs
 * with no kerf or trim, a stage limit whose levels count, and a row of quantity 1 for each part.
 */
final class MachineBruteForce {
    /** @param level of the cut that made it, which was on this axis */
    private record Piece(Stock stock, Rect rect, int level, Axis axis) {}

    private final Job job;
    private final Machine machine;
    private final Map<Piece, Set<List<Item>>> known = new HashMap<>();

    MachineBruteForce(Job job) {
        this.job = job;
        machine = job.rules().machine();
    }

    /** Infinite if the stock cannot yield the whole order. */
    double leastCost() {
        return leastCost(List.of(), job.sheets());
    }

    private double leastCost(List<Item> cut, List<Stock> spare) {
        double least = Double.POSITIVE_INFINITY;
        for (Stock stock : machine.stockOrder() == StockOrder.LISTED
                ? spare.stream().limit(1).toList()
                : spare) {
            List<Stock> rest =
                    spare.stream().filter(other -> !other.equals(stock)).toList();
            for (List<Item> parts : yieldsOf(stock, stock.size().length())) {
                List<Item> all = joined(cut, parts);
                if (all != null && !parts.isEmpty()) {
                    least = Math.min(
                            least,
                            all.size() == job.items().size()
                                    ? priceOfTheLast(stock, parts)
                                    : stock.price().doubleValue() + leastCost(all, rest));
                }
            }
        }
        return least;
    }

    private double priceOfTheLast(Stock stock, List<Item> parts) {
        long length = stock.size().length();
        long used = machine.charge() == Charge.LENGTH ? Lengths.ONE : length;
        while (!yieldsOf(stock, used).contains(parts)) {
            used += Lengths.ONE;
        }
        return stock.price().doubleValue() * used / length;
    }

    /** The parts, in their order, that a sheet can yield if all beyond this length is cut off first. */
    private Set<List<Item>> yieldsOf(Stock stock, long length) {
        Set<List<Item>> yields = new HashSet<>();
        Rect whole = stock.usable(job.rules());
        for (Axis first : job.rules().firstCut().axes()) {
            Piece sheet = new Piece(stock, whole, 1, first);
            if (length == whole.length()) {
                yields.addAll(yieldsOf(sheet));
            } else {
                addCut(sheet, Axis.X, length, true, yields);
            }
        }
        return yields;
    }

    private Set<List<Item>> yieldsOf(Piece piece) {
        Set<List<Item>> yields = known.get(piece);
        if (yields != null) {
            return yields;
        }
        yields = new HashSet<>();
        Rect rect = piece.rect();
        if (Math.min(rect.length(), rect.width()) >= machine.minWaste()) {
            yields.add(List.of());
        }
        for (Item item : job.items()) {
            Size size = (Size) item.shape();
            if ((rect.size().equals(size) || (item.rotate() && rect.size().equals(size.turned())))
                    && piece.stock().defects().stream().noneMatch(rect::overlaps)
                    && isAStripUntil(piece, Integer.MAX_VALUE)) {
                yields.add(List.of(item));
            }
        }
        for (Axis axis : Axis.values()) {
            for (long at = rect.start(axis) + Lengths.ONE; at < rect.end(axis); at += Lengths.ONE) {
                addCut(piece, axis, at, false, yields);
            }
        }
        known.put(piece, yields);
        return yields;
    }

    private void addCut(Piece piece, Axis axis, long at, boolean onlyWasteBeyond, Set<List<Item>> yields) {
        Rect rect = piece.rect();
        if (!machine.cutThroughDefects()
                && piece.stock().defects().stream().anyMatch(rect.between(axis, at, at)::overlaps)) {
            return;
        }
        int stages = job.rules().maxStages();
        int deepest = stages + (machine.trimming() != Trimming.NONE && piece.level() == stages ? 1 : 0);
        for (int level = piece.level() + (axis == piece.axis() ? 0 : 1); level <= deepest; level += 2) {
            Set<List<Item>> lows =
                    yieldsOf(new Piece(piece.stock(), rect.between(axis, rect.start(axis), at), level, axis));
            Set<List<Item>> highs =
                    yieldsOf(new Piece(piece.stock(), rect.between(axis, at, rect.end(axis)), level, axis));
            boolean mayPartTwo = level <= stages || machine.trimming() == Trimming.SPLIT;
            for (List<Item> low : isAStripUntil(piece, level) ? lows : Set.<List<Item>>of()) {
                for (List<Item> high : highs) {
                    List<Item> both = joined(low, high);
                    if (both != null && (high.isEmpty() || (!onlyWasteBeyond && (mayPartTwo || low.isEmpty())))) {
                        yields.add(both);
                    }
                }
            }
        }
    }

    /** Whether it is of a width that each stage allows which is done with it before this level. */
    private boolean isAStripUntil(Piece piece, int level) {
        return IntStream.range(piece.level(), Math.min(3, level))
                .allMatch(done -> machine.stripsAt(done)
                        .allows(piece.rect()
                                .extent(
                                        done == piece.level()
                                                ? piece.axis()
                                                : piece.axis().other())));
    }

    /** Null if a part is in both, or a rack would be out of order. */
    private List<Item> joined(List<Item> first, List<Item> then) {
        boolean clash = first.stream()
                .anyMatch(early -> then.stream()
                        .anyMatch(late -> early.equals(late)
                                || (early.hasRack()
                                        && early.rack().equals(late.rack())
                                        && job.items().indexOf(late)
                                                < job.items().indexOf(early))));
        return clash ? null : Stream.concat(first.stream(), then.stream()).toList();
    }
}
