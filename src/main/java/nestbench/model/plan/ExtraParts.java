package nestbench.model.plan;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;

/**
 * Tells a sound plan's extras from the parts that were ordered. An item's parts are all alike, so the order takes those that
 * are cut first, and is finished the sooner.
 */
public final class ExtraParts {
    /** For the layouts that hold them: how many plain parts of each item with extras the order still lacks before that layout. */
    private final Map<Integer, Map<String, Long>> owedBefore = new HashMap<>();

    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final List<Layout> layouts;

    public ExtraParts(Plan plan) {
        this(plan.job(), plan.layouts());
    }

    public ExtraParts(Job job, List<Layout> layouts) {
        this.layouts = layouts;
        Map<String, Integer> inSets = Match.partsIn(job.matches());
        Map<String, Long> owed = new LinkedHashMap<>();
        job.items().stream()
                .filter(item -> item.extra() > 0)
                .forEach(item -> owed.put(item.id(), (long) item.ordered() - inSets.getOrDefault(item.id(), 0)));
        for (int index = 0; index < layouts.size() && !owed.isEmpty(); index++) {
            Layout layout = layouts.get(index);
            for (Part part : layout.parts()) {
                Long left = owed.get(part.item());
                if (left != null && part.match().isEmpty()) {
                    owedBefore.computeIfAbsent(index, absent -> new HashMap<>()).putIfAbsent(part.item(), left);
                    owed.put(part.item(), left - layout.count());
                }
            }
        }
        owed.forEach((item, left) -> {
            if (left < 0) {
                counts.put(item, -left);
            }
        });
    }

    /** By the item's id, in the job's order; only the items that have any. */
    public Map<String, Long> byItem() {
        return Collections.unmodifiableMap(counts);
    }

    public long of(Item item) {
        return counts.getOrDefault(item.id(), 0L);
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Both indexes start at 0. */
    public Set<Part> onSheet(int layoutIndex, int sheet) {
        Set<Part> extras = new HashSet<>();
        owedBefore.getOrDefault(layoutIndex, Map.of()).forEach((item, owed) -> {
            List<Part> parts = layouts.get(layoutIndex).parts().stream()
                    .filter(part -> part.item().equals(item) && part.match().isEmpty())
                    .toList();
            parts.stream().skip(Math.max(0, owed - (long) sheet * parts.size())).forEach(extras::add);
        });
        return extras;
    }

    /** On how many of a layout's sheets each place holds an extra; only the places that ever do. */
    public Map<Part, Integer> sheetsByPlace(int layoutIndex) {
        Map<Part, Integer> sheets = new HashMap<>();
        for (int sheet = 0;
                owedBefore.containsKey(layoutIndex)
                        && sheet < layouts.get(layoutIndex).count();
                sheet++) {
            onSheet(layoutIndex, sheet).forEach(part -> sheets.merge(part, 1, Integer::sum));
        }
        return sheets;
    }
}
