package nestbench.model.plan;

import java.util.Collections;
import java.util.List;

/** Parts of an item that a plan does not cut, and why. */
public record Unplaced(String item, int quantity, String reason) {
    /** The parts of so many matched sets. */
    public static List<Unplaced> sets(PartRow set, int sets, String reason) {
        return set.items().stream()
                .distinct()
                .map(item -> new Unplaced(
                        item,
                        sets * Collections.frequency(set.items(), item),
                        PlanRemark.IN_A_SET.with(set.match(), reason)))
                .toList();
    }
}
