package nestbench.io.cutlist.text;

import java.util.List;

/** The words that a cell about grain or turning may hold. */
public final class GrainWords {
    private static final List<String> DIRECTIONS =
            List.of("along", "across", "horizontal", "vertical", "may-turn", "no-turn");

    private GrainWords() {}

    public static boolean isOne(String text) {
        return isYesOrNo(text) || isADirection(text) || Vocabulary.means(text, "as-material");
    }

    public static boolean isYesOrNo(String text) {
        return Vocabulary.means(text, "yes") || Vocabulary.means(text, "no");
    }

    /** One that could be about nothing else. */
    public static boolean isADirection(String text) {
        String once = Vocabulary.onceIfRepeated(text);
        return DIRECTIONS.stream().anyMatch(key -> Vocabulary.means(once, key));
    }
}
