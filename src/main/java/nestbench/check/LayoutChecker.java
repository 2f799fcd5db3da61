package nestbench.check;

import static java.util.Objects.requireNonNull;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.rules.Rules;

/** Judges single layouts of one job. Safe to share between threads. */
public final class LayoutChecker {
    private final Rules rules;
    private final Map<String, Item> items;
    private final Map<String, Match> matches;
    private final Map<String, Stock> allowed = new HashMap<>();

    public LayoutChecker(Job job) {
        rules = job.rules();
        items = job.itemsById();
        matches = job.matches().stream().collect(Collectors.toMap(Match::id, Function.identity()));
        job.allowedStock().forEach(stock -> allowed.put(stock.id(), stock));
    }

    /** Whether it can be cut, taken alone, from the job's stock under its rules. */
    public boolean allows(Layout layout) {
        return firstViolation(layout).isEmpty();
    }

    public Optional<String> firstViolation(Layout layout) {
        try {
            check(layout);
            return Optional.empty();
        } catch (Violation violation) {
            return Optional.of(requireNonNull(violation.getMessage()));
        }
    }

    /** Returns the stages that it takes. */
    int check(Layout layout) {
        Stock stock = allowed.get(layout.stock());
        if (stock == null) {
            throw new Violation(tr("stock {0} is unknown or may not be used", layout.stock()));
        }
        int stages = LayoutCheck.check(layout, stock, items, rules);
        checkSets(
                layout.parts().stream().filter(part -> !part.match().isEmpty()).toList());
        return stages;
    }

    private void checkSets(List<Part> marked) {
        for (int first = 0; first < marked.size(); ) {
            String id = marked.get(first).match();
            Match match = matches.get(id);
            if (match == null) {
                throw new Violation(tr("match {0} is not in the job", id));
            }
            int end = first + match.items().size();
            require(
                    end <= marked.size() && isASet(marked.subList(first, end), match),
                    () -> tr("the parts of match {0} do not lie side by side, in order and unturned", id));
            first = end;
        }
    }

    private boolean isASet(List<Part> parts, Match match) {
        Axis axis = match.axis();
        Rect first = parts.get(0).bounds();
        long start = first.start(axis);
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            Item item = requireNonNull(items.get(match.items().get(index)));
            Rect place = part.bounds();
            if (!part.item().equals(item.id())
                    || !part.match().equals(match.id())
                    || !part.shape().equals(item.shape())
                    || place.start(axis) != start
                    || place.start(axis.other()) != first.start(axis.other())) {
                return false;
            }
            start = place.end(axis) + rules.kerf();
        }
        return true;
    }
}
