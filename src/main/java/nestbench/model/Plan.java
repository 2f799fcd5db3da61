package nestbench.model;

import java.util.List;

/**
 * How to cut a job. It holds the job, so that it can be opened and printed alone.
 *
 * @param id fresh for each solve
 */
public record Plan(
        String id,
        String algorithm,
        long seed,
        Job job,
        List<Layout> layouts,
        List<Unplaced> unplaced,
        Summary summary) {
    public Plan {
        layouts = List.copyOf(layouts);
        unplaced = List.copyOf(unplaced);
    }

    public long placedParts() {
        return layouts.stream()
                .mapToLong(layout -> (long) layout.count() * layout.parts().size())
                .sum();
    }

    public long unplacedParts() {
        return unplaced.stream().mapToLong(Unplaced::quantity).sum();
    }
}
