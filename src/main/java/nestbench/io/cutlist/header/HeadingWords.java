package nestbench.io.cutlist.header;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.typed.TypedUnit;

/** What the single words of a heading suggest, when the heading as a whole is not known: "MaterialCode", "Board length", "EB top". */
final class HeadingWords {
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}+|[\\p{L}\\p{M}&&[^\\p{IsHan}]]+|\\d+");

    /** Of a heading's words, the one that stands earliest here says what it is: "Material thickness" is a thickness. */
    private static final List<String> MOST_TELLING_FIRST = List.of(
            "thickness",
            "diameter",
            "length",
            "width",
            "height",
            "size",
            "extra",
            "quantity",
            "rotate",
            "grain",
            "disabled",
            "enabled",
            "colour",
            "material",
            "rack",
            "order",
            "name");

    /** One strange word might turn these into their opposite, or into something else altogether. */
    private static final Set<String> ONLY_AMONG_KNOWN_WORDS =
            Set.of("rotate", "grain", "enabled", "disabled", "order", "rack", "extra");

    private static final List<String> PLACES_OF_EDGES =
            List.of("first-long-edge", "second-long-edge", "first-short-edge", "second-short-edge");
    private static final List<String> EDGES = List.of("length1", "length2", "width1", "width2");

    /** A shorter word inside a strange one is mostly chance. */
    private static final int SHORTEST_WORD_INSIDE_ANOTHER = 5;

    private static final int SHORTEST_WORD_BESIDE_A_KNOWN_ONE = 3;
    private static final int LONGEST_WORD = 40;

    private final List<String> words;

    HeadingWords(String plainText) {
        words = WORD.matcher(plainText)
                .results()
                .map(word -> Vocabulary.compact(word.group()))
                .filter(word -> !word.isEmpty() && TypedUnit.named(word).isEmpty())
                .flatMap(word -> split(word).stream())
                .toList();
    }

    /** A key of the vocabulary, {@link Heading#REMARK}, or empty text. */
    String hint() {
        if (has("assembly") && (has("quantity") || words.contains("s"))) {
            return "sets";
        }
        if (has("oversize") || (has("extra") && (has("length") || has("width")))) {
            return "allowance";
        }
        if (has(Heading.REMARK) || (has("total") && !has("quantity"))) {
            return Heading.REMARK;
        }
        if (has("band")) {
            return has("thickness") || has("enabled") || has("cut") ? Heading.REMARK : edge();
        }
        List<String> telling = words.stream()
                .filter(word -> word.length() > 1 || Character.isIdeographic(word.charAt(0)) || words.size() == 1)
                .filter(word -> !Vocabulary.means(word, "filler") && !Vocabulary.means(word, "plain"))
                .toList();
        String key = MOST_TELLING_FIRST.stream()
                .filter(one -> telling.stream().anyMatch(word -> Vocabulary.means(word, one)))
                .findFirst()
                .orElse("");
        if (ONLY_AMONG_KNOWN_WORDS.contains(key) && !words.stream().allMatch(HeadingWords::isKnown)) {
            return "";
        }
        return !has("negation")
                ? key
                : switch (key) {
                    case "rotate" -> "grain";
                    // "Grain lock" holds a part, and "No grain" frees it.
                    case "grain" -> has("lock") ? "grain" : "rotate";
                    case "enabled" -> "disabled";
                    default -> key;
                };
    }

    boolean has(String key) {
        return words.stream().anyMatch(word -> Vocabulary.means(word, key));
    }

    private String edge() {
        for (int place = 0; place < EDGES.size(); place++) {
            if (has(PLACES_OF_EDGES.get(place)) || has(EDGES.get(place))) {
                return EDGES.get(place);
            }
        }
        boolean along = has("length") || has("long-edge");
        if (along == (has("width") || has("short-edge"))) {
            return "edges";
        }
        String side = along ? "length" : "width";
        return words.contains("1") ? side + "1" : words.contains("2") ? side + "2" : side + "_edges";
    }

    /** Words that are run together are told apart by the vocabulary, and not by capitals, which a list may have lost. */
    private static List<String> split(String word) {
        if (isKnown(word) || word.length() > LONGEST_WORD) {
            return List.of(word);
        }
        int shortest = Character.isIdeographic(word.charAt(0)) ? 1 : SHORTEST_WORD_BESIDE_A_KNOWN_ONE;
        for (int end = word.length() - 1; end >= shortest; end--) {
            if (isKnown(word.substring(0, end))) {
                List<String> rest = split(word.substring(end));
                if (isLongEnough(word.substring(0, end)) || rest.stream().allMatch(HeadingWords::isKnown)) {
                    return Stream.concat(Stream.of(word.substring(0, end)), rest.stream())
                            .toList();
                }
                break;
            }
        }
        return IntStream.range(1, word.length())
                .filter(start -> isLongEnough(word.substring(start)) && isKnown(word.substring(start)))
                .mapToObj(start -> List.of(word.substring(0, start), word.substring(start)))
                .findFirst()
                .orElse(List.of(word));
    }

    private static boolean isLongEnough(String word) {
        return word.length() >= (Character.isIdeographic(word.charAt(0)) ? 2 : SHORTEST_WORD_INSIDE_ANOTHER);
    }

    private static boolean isKnown(String word) {
        return !Vocabulary.senses(word).isEmpty();
    }
}
