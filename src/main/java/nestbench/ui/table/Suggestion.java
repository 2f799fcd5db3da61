package nestbench.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A name that a cell offers while it is typed in.
 *
 * @param colour a name or a code such as #c8a165; may be empty
 */
public record Suggestion(String name, String detail, String colour) {
    /** Those whose names start with the text, and then those that have all of its words somewhere. */
    public static List<Suggestion> matching(List<Suggestion> all, String typed) {
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split(" +", 0));
        return all.stream()
                .filter(one -> words.stream().allMatch(one.name.toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing((Suggestion one) -> !one.name.equalsIgnoreCase(typed))
                        .thenComparing(one -> !one.startsWith(typed)))
                .toList();
    }

    public boolean startsWith(String typed) {
        return name.regionMatches(true, 0, typed, 0, typed.length());
    }
}
