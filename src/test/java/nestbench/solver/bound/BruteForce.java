package nestbench.solver.bound;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;

/** The true optimum of a job of a few rectangles, from every way of joining every subset of them. It uses no solver code. */
final class BruteForce {
    /** Some parts joined by cuts, the last of them on this axis. */
    private record Block(long length, long width, Axis axis, int stages) {
        int stagesUnder(Axis cut) {
            return axis == cut ? stages : stages + 1;
        }
    }

    private final Job job;
    private final List<Item> parts;
    private final List<Set<Block>> blocks = new ArrayList<>();

    BruteForce(Job job) {
        this.job = job;
        parts = job.items().stream()
                .flatMap(item -> Collections.nCopies(item.ordered(), item).stream())
                .toList();
        for (int subset = 0; subset < 1 << parts.size(); subset++) {
            blocks.add(
                    Integer.bitCount(subset) == 1
                            ? single(parts.get(Integer.numberOfTrailingZeros(subset)))
                            : joined(subset));
        }
    }

    /** Nothing if the stock cannot yield the whole order. */
    Optional<BigDecimal> leastCost() {
        List<Stock> pieces = job.allowedStock().stream()
                .flatMap(stock -> Collections.nCopies(Math.min(parts.size(), stock.available()), stock).stream())
                .toList();
        Map<Integer, BigDecimal> costOf = Map.of(0, BigDecimal.ZERO);
        for (Stock piece : pieces) {
            Map<Integer, BigDecimal> next = new HashMap<>(costOf);
            for (int subset : subsetsThatFit(piece)) {
                costOf.forEach((done, cost) -> next.merge(done | subset, cost.add(piece.price()), BigDecimal::min));
            }
            costOf = next;
        }
        return Optional.ofNullable(costOf.get(blocks.size() - 1));
    }

    BigDecimal mostValue() {
        return subsetsThatFit(job.sheets().get(0)).stream()
                .map(subset -> IntStream.range(0, parts.size())
                        .filter(part -> (subset >> part & 1) == 1)
                        .mapToObj(part -> parts.get(part).worth())
                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    private List<Integer> subsetsThatFit(Stock stock) {
        Rules rules = job.rules();
        Size room = stock.usable(rules).size();
        int allowed = rules.maxStages() == null ? Integer.MAX_VALUE : rules.maxStages();
        return IntStream.range(1, blocks.size())
                .boxed()
                .filter(subset -> blocks.get(subset).stream()
                        .anyMatch(block -> room.holds(new Size(block.length(), block.width()))
                                && rules.firstCut().axes().stream()
                                        .anyMatch(axis -> block.stagesUnder(axis) <= allowed)))
                .toList();
    }

    private static Set<Block> single(Item item) {
        Size size = (Size) item.shape();
        return Stream.of(size, item.rotate() ? size.turned() : size)
                .map(lying -> new Block(lying.length(), lying.width(), null, 0))
                .collect(Collectors.toSet());
    }

    private Set<Block> joined(int subset) {
        Set<Block> joined = new HashSet<>();
        long kerf = job.rules().kerf();
        for (int half = (subset - 1) & subset; 2 * half > subset; half = (half - 1) & subset) {
            for (Block a : blocks.get(half)) {
                for (Block b : blocks.get(subset - half)) {
                    joined.add(new Block(
                            a.length() + kerf + b.length(),
                            Math.max(a.width(), b.width()),
                            Axis.X,
                            Math.max(a.stagesUnder(Axis.X), b.stagesUnder(Axis.X))));
                    joined.add(new Block(
                            Math.max(a.length(), b.length()),
                            a.width() + kerf + b.width(),
                            Axis.Y,
                            Math.max(a.stagesUnder(Axis.Y), b.stagesUnder(Axis.Y))));
                }
            }
        }
        joined.removeIf(block -> Math.max(block.length(), block.width()) > 14 * Lengths.ONE);
        return joined;
    }
}
