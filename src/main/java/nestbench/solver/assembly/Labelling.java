package nestbench.solver.assembly;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;

/**
 * Says which item each part is, where several items share a shape. Layouts come in cutting order, and their parts go to one
 * customer's order after another, and within it to one item after another, so that each is finished as soon as it can be.
 */
final class Labelling {
    private static final class Owed {
        final String item;
        int parts;

        Owed(String item, int parts) {
            this.item = item;
            this.parts = parts;
        }
    }

    /** By the id of the item that stands for a shape. A shape with one item has no entry. */
    private final Map<String, Deque<Owed>> queues = new HashMap<>();

    /** @param orderRanks the place of each customer's order in the job */
    Labelling(Problem problem, Map<String, Integer> orderRanks) {
        for (Demand demand : problem.demands()) {
            if (demand.items().size() > 1) {
                queues.put(
                        demand.item().id(),
                        demand.items().stream()
                                .sorted(Comparator.comparing(item -> requireNonNull(orderRanks.get(item.order()))))
                                .map(item -> new Owed(item.id(), item.most(problem.goal())))
                                .collect(Collectors.toCollection(ArrayDeque::new)));
            }
        }
    }

    /** Orders rank by their first rows. */
    static Map<String, Integer> orderRanksOf(Job job) {
        Map<String, Integer> ranks = new HashMap<>();
        job.items().forEach(item -> ranks.putIfAbsent(item.order(), ranks.size()));
        return ranks;
    }

    /** The next pattern's sheets, as a layout for each run of them that has the same labels. */
    List<Layout> label(Layout pattern) {
        Map<String, Integer> shared = pattern.yieldPerSheet();
        shared.keySet().retainAll(queues.keySet());
        if (shared.isEmpty()) {
            return List.of(pattern);
        }
        List<Layout> layouts = new ArrayList<>();
        for (int left = pattern.count(); left > 0; ) {
            int sheets = left;
            for (Map.Entry<String, Integer> shape : shared.entrySet()) {
                sheets = Math.min(
                        sheets,
                        Math.max(1, requireNonNull(queues.get(shape.getKey())).getFirst().parts / shape.getValue()));
            }
            List<Part> parts = new ArrayList<>();
            for (Part part : pattern.parts()) {
                parts.add(labelled(part, sheets));
            }
            layouts.add(pattern.withParts(parts, sheets));
            left -= sheets;
        }
        return layouts;
    }

    private Part labelled(Part part, int sheets) {
        Deque<Owed> queue = queues.get(part.item());
        if (queue == null) {
            return part;
        }
        Owed next = queue.getFirst();
        next.parts -= sheets;
        if (next.parts == 0) {
            queue.pop();
        }
        return new Part.Panel(next.item, part.bounds());
    }
}
