package nestbench.ui.print;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.typed.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Pages as they are typed in a print dialog: "2", "1-3, 7" or "5-". */
final class PageChoice {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,6})?(-)?(\\d{1,6})?");

    private PageChoice() {}

    /** Empty text is all of them. Throws {@link BadValueException}. */
    static <T> List<T> of(List<T> pages, String typed) {
        String text = TypedNumber.plain(typed).replaceAll(" *- *", "-");
        Set<Integer> chosen = new TreeSet<>();
        for (String range : (text.isEmpty() ? "1-" : text).split("[,; ]+", 0)) {
            Matcher ends = RANGE.matcher(range);
            boolean readable =
                    ends.matches() && (ends.group(2) != null || (ends.group(1) != null && ends.group(3) == null));
            int first = readable ? numberOr(ends.group(1), 1) : 0;
            int last = readable ? numberOr(ends.group(3), ends.group(2) == null ? first : pages.size()) : 0;
            if (first < 1 || first > last || last > pages.size()) {
                throw notPages(range, pages);
            }
            IntStream.rangeClosed(first, last).forEach(chosen::add);
        }
        if (chosen.isEmpty()) {
            throw notPages(typed, pages);
        }
        return chosen.stream().map(number -> pages.get(number - 1)).toList();
    }

    private static int numberOr(@Nullable String digits, int absent) {
        return digits == null ? absent : Integer.parseInt(digits);
    }

    private static BadValueException notPages(String text, List<?> pages) {
        return new BadValueException(tr(
                "\"{0}\" is not among pages 1 to {1}; write them like 1-3, 5", Numbers.shortened(text), pages.size()));
    }
}
