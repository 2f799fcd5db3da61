package nestbench.ui.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts the texts in each column. Only the rows that changed are read again, so a question on a whole column costs little. */
final class ColumnTexts {
    private final Map<String, Map<String, Integer>> counts = new HashMap<>();
    private List<Map<String, String>> rows = List.of();

    List<Map<String, String>> rows() {
        return rows;
    }

    /** Each once, and without the empty one. */
    Set<String> distinct(String key) {
        return Collections.unmodifiableSet(counts.getOrDefault(key, Map.of()).keySet());
    }

    void update(List<Map<String, String>> now) {
        int common = Math.min(rows.size(), now.size());
        int start = 0;
        while (start < common && rows.get(start).equals(now.get(start))) {
            start++;
        }
        int end = 0;
        while (end < common - start && rows.get(rows.size() - 1 - end).equals(now.get(now.size() - 1 - end))) {
            end++;
        }
        // Adding goes first, so that a text that stays keeps its place.
        now.subList(start, now.size() - end).forEach(row -> count(row, 1));
        rows.subList(start, rows.size() - end).forEach(row -> count(row, -1));
        rows = List.copyOf(now);
    }

    private void count(Map<String, String> row, int by) {
        row.forEach((key, text) -> {
            if (!text.isEmpty()) {
                counts.computeIfAbsent(key, absent -> new LinkedHashMap<>())
                        .merge(text, by, (before, more) -> before + more == 0 ? null : before + more);
            }
        });
    }
}
