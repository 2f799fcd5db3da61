package nestbench.typed;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Everything that is typed in a job, valid or not, as text by field. Undo, recovery and a job saved unfinished all keep these. */
public record Draft(
        Map<String, String> rules,
        List<Map<String, String>> items,
        List<Map<String, String>> sheets,
        List<Map<String, String>> remnants,
        List<Map<String, String>> materials,
        List<Map<String, String>> bands,
        List<Map<String, String>> matches) {
    public static final Draft EMPTY = ofRules(Map.of());

    /** Work that was kept in format 1 lacks the last three tables. */
    public Draft {
        rules = Map.copyOf(rules);
        items = List.copyOf(items);
        sheets = List.copyOf(sheets);
        remnants = List.copyOf(remnants);
        materials = List.copyOf(Objects.requireNonNullElse(materials, List.of()));
        bands = List.copyOf(Objects.requireNonNullElse(bands, List.of()));
        matches = List.copyOf(Objects.requireNonNullElse(matches, List.of()));
    }

    public static Draft ofRules(Map<String, String> rules) {
        return new Draft(rules, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    public boolean fitsFormatOne() {
        return materials.isEmpty() && bands.isEmpty() && matches.isEmpty();
    }
}
