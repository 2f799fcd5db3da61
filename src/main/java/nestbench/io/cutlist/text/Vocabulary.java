package nestbench.io.cutlist.text;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of {@code vocabulary.txt}, which has a line of them for each key and language. */
public final class Vocabulary {
    /** One thing that a word can mean. The lower its rank, the more surely it means that. */
    public record Sense(String key, int rank) {}

    public static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

    private static final int LONGEST_WORD = 120;
    private static final Pattern WHOLE_DIGIT = Pattern.compile("\\d[.,]0+");
    private static final Map<String, List<Sense>> SENSES = new HashMap<>();
    private static final Map<String, List<String>> WORDS = new HashMap<>();

    static {
        WordFiles.read("vocabulary.txt")
                .forEach(entry -> learn(entry.key(), entry.text().split(",", -1)));
    }

    private Vocabulary() {}

    private static void learn(String key, String[] words) {
        for (int rank = 0; rank < words.length; rank++) {
            SENSES.computeIfAbsent(compact(words[rank]), word -> new ArrayList<>())
                    .add(new Sense(key, rank));
            WORDS.computeIfAbsent(key, absent -> new ArrayList<>()).add(words[rank].strip());
        }
    }

    public static List<Sense> senses(String text) {
        return text.isEmpty() || text.length() > LONGEST_WORD
                ? List.of()
                : SENSES.getOrDefault(compact(text), List.of());
    }

    public static boolean means(String text, String key) {
        if (text.isEmpty()) {
            return false;
        }
        // Programs write a yes of 1 as 1.0.
        for (Sense sense : senses(
                text.endsWith("0")
                                && text.charAt(0) <= '9'
                                && WHOLE_DIGIT.matcher(text).matches()
                        ? text.substring(0, 1)
                        : text)) {
            if (sense.key().equals(key)) {
                return true;
            }
        }
        return false;
    }

    /** "L" for "L,L,L", which some programs write for three copies of a part. */
    public static String onceIfRepeated(String text) {
        int comma = text.indexOf(',');
        String first = comma < 0 ? text : text.substring(0, comma);
        return comma > 0 && Stream.of(text.split(", ?", -1)).allMatch(first::equals) ? first : text;
    }

    /** As they are written in the file. */
    public static List<String> words(String key) {
        return requireNonNull(WORDS.get(key), key);
    }

    /** A regular expression for any of a key's words. */
    public static String anyOf(String key) {
        return words(key).stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
    }

    /** The same, but not as a part of a longer word. Chinese has no spaces to tell by. */
    public static String wholeWord(String key) {
        return "(?<!\\p{IsLatin})" + anyOf(key) + "(?!\\p{IsLatin})";
    }

    /** In lower case, and without accents, spaces or punctuation. */
    public static String compact(String text) {
        StringBuilder compact = new StringBuilder();
        String letters = (isAscii(text) ? text : Normalizer.normalize(text.replace('×', 'x'), Normalizer.Form.NFKD))
                .toLowerCase(Locale.ROOT);
        for (int index = 0; index < letters.length(); index++) {
            char letter = letters.charAt(index);
            if (Character.isLetterOrDigit(letter) || "#°⌀✓✔√".indexOf(letter) >= 0) {
                compact.append(letter);
            }
        }
        return compact.toString()
                .replace("ß", "ss")
                .replace('ı', 'i')
                .replace('ł', 'l')
                .replace('đ', 'd');
    }

    private static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > '~') {
                return false;
            }
        }
        return true;
    }
}
