package nestbench.io.cutlist.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nestbench.typed.TypedNumber;

/** Which edges one cell says are banded: "2L-1W", "L1, W2", "all round". */
public final class EdgeCodes {
    private static final Pattern COUNTED = Pattern.compile("([012]) ?([lws])[-, +/]*+");
    private static final Pattern NAMED = Pattern.compile("([lws]) ?([12])[-, +/]*+");
    private static final int LONGEST_TEXT = 24;

    private EdgeCodes() {}

    /** For L1, L2, W1 and W2; nothing if the text is no such code. */
    public static Optional<List<Boolean>> ofAllEdges(String text) {
        String plain = TypedNumber.plain(Vocabulary.onceIfRepeated(text));
        Boolean[] edges = new Boolean[4];
        Arrays.fill(edges, Vocabulary.means(plain, "all-edges"));
        if (edges[0] || plain.isEmpty() || Vocabulary.means(plain, "no")) {
            return Optional.of(List.of(edges));
        }
        if (isMadeOf(COUNTED, plain)) {
            COUNTED.matcher(plain).results().forEach(count -> {
                int first = count.group(2).equals("l") ? 0 : 2;
                Arrays.fill(edges, first, first + Integer.parseInt(count.group(1)), true);
            });
        } else if (isMadeOf(NAMED, plain)) {
            NAMED.matcher(plain)
                    .results()
                    .forEach(edge ->
                            edges[(edge.group(1).equals("l") ? 0 : 2) + Integer.parseInt(edge.group(2)) - 1] = true);
        } else {
            return Optional.empty();
        }
        return Optional.of(List.of(edges));
    }

    /** For the two long edges, or the two short ones: a count of them. */
    public static Optional<List<Boolean>> ofTwoEdges(String text) {
        return text.isEmpty() || Vocabulary.means(text, "no")
                ? Optional.of(List.of(false, false))
                : text.equals("1") || text.equals("2")
                        ? Optional.of(List.of(true, text.equals("2")))
                        : Optional.empty();
    }

    private static boolean isMadeOf(Pattern piece, String text) {
        return text.length() <= LONGEST_TEXT
                && piece.matcher(text).replaceAll("").isEmpty();
    }
}
