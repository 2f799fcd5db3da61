package nestbench.model;

import java.util.List;
import java.util.Map;

/** Everything that is typed in a job, valid or not, as text by field. Undo, recovery and a job saved unfinished all keep these. */
public record Draft(
        Map<String, String> rules,
        List<Map<String, String>> items,
        List<Map<String, String>> sheets,
        List<Map<String, String>> remnants) {
    public Draft {
        rules = Map.copyOf(rules);
        items = List.copyOf(items);
        sheets = List.copyOf(sheets);
        remnants = List.copyOf(remnants);
    }
}
