package nestbench.io.ptx.read;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trim;
import org.jspecify.annotations.Nullable;

/** Eases a job wherever its file's own patterns go beyond it, so that they and our plans keep the same rules. */
final class PatternFit {
    private final List<PlacedPattern> patterns;
    private final Map<String, List<PlacedPattern>> byBoard;
    private final Map<String, Long> made = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    PatternFit(List<PlacedPattern> patterns) {
        this.patterns = patterns;
        byBoard = patterns.stream()
                .collect(Collectors.groupingBy(pattern -> pattern.board().id()));
        patterns.forEach(pattern -> pattern.labellings()
                .forEach((items, sheets) -> items.forEach(item -> made.merge(item.id(), (long) sheets, Long::sum))));
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Throws {@link BadInputException} if they cut fewer of it than will do, which is so many under its quantity. */
    Item item(Item item, int under, PtxRecord record) {
        int cut = made.getOrDefault(item.id(), 0L).intValue();
        if (cut < item.ordered() - under) {
            throw record.error("quantity", tr("{0} are ordered, and the patterns cut {1}", item.ordered(), cut));
        }
        if (cut < item.ordered()) {
            warnings.add(tr("Where the file allows fewer parts and its patterns cut fewer, the job asks for as few."));
            return item.withQuantity(cut);
        }
        return item.withExtra(Math.max(item.extra(), cut - item.ordered()));
    }

    Stock stock(Stock stock) {
        List<PlacedPattern> own = byBoard.getOrDefault(stock.id(), List.of());
        int used = own.stream().mapToInt(PlacedPattern::sheets).sum();
        if (used > stock.available()) {
            warnings.add(
                    tr("The patterns use more boards than the file has in stock, so the job has as many as they use."));
        }
        Trim stated = requireNonNull(stock.trim());
        Trim trim = own.stream().map(PlacedPattern::margins).reduce(stated, PatternFit::least);
        if (!stock.isRemnant()
                && !PtxRecord.isNear(
                        trim.inside(stock.size()).size(),
                        stated.inside(stock.size()).size())) {
            warnings.add(
                    tr(
                            "Some patterns leave less trim than their material states, so their boards have that smaller trim."));
        }
        return (used > stock.available() ? stock.withQuantity(used) : stock).withTrim(trim);
    }

    Rules rules(Rules rules) {
        int deepest =
                patterns.stream().mapToInt(PlacedPattern::deepestLevel).max().orElse(0);
        return rules.withStages(
                rules.maxStages() == null ? null : Math.max(deepest, rules.maxStages()),
                patterns.stream().allMatch(PlacedPattern::ripsFirst) ? rules.firstCut() : FirstCut.ANY);
    }

    /** The largest size that every offcut of the file holds once its board is trimmed; null if it lists none. */
    @Nullable
    Size leastOffcut(Map<PtxRecord.Key, Size> listed, Job job) {
        Map<PtxRecord.Key, Size> sizes = new HashMap<>(listed);
        Map<String, Stock> stock = job.stockById();
        for (PlacedPattern pattern : patterns) {
            Rect usable = requireNonNull(stock.get(pattern.board().id())).usable(job.rules());
            pattern.offcuts().forEach((key, place) -> {
                Size size = listed.get(key);
                if (size != null
                        && (PtxRecord.isNear(size, place.size()) || PtxRecord.isNear(size.turned(), place.size()))) {
                    sizes.put(key, place.intersection(usable).size());
                }
            });
        }
        return sizes.values().stream()
                .map(size -> size.length() < size.width() ? size.turned() : size)
                .filter(size -> size.width() > 0)
                .reduce((one, other) ->
                        new Size(Math.min(one.length(), other.length()), Math.min(one.width(), other.width())))
                .orElse(null);
    }

    private static Trim least(Trim one, Trim other) {
        return new Trim(
                Math.min(one.left(), other.left()),
                Math.min(one.right(), other.right()),
                Math.min(one.bottom(), other.bottom()),
                Math.min(one.top(), other.top()));
    }
}
