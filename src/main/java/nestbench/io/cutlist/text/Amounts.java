package nestbench.io.cutlist.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Field;
import nestbench.typed.TypedNumber;

/** Quantities and prices, which people write with words and signs around them. */
public final class Amounts {
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|元|\\b(?:eur|usd|gbp|chf|cny|rmb)\\b|[.,]-$");
    private static final Pattern COUNT = Pattern.compile("[x×]? ?([-\\d][\\d.,' ]*?) ?([x×]|\\p{L}+)?\\.?");

    private static final Pattern PAIRS = Pattern.compile(
            "(?<![\\d.,/x×*])(\\d{1,6}) ?" + Vocabulary.wholeWord("pairs") + "(?: of| de)?", Vocabulary.ANY_CASE);

    private static final int MOST_IN_WORDS = 12;

    /** The number word is its first group. "Two-door" has none, nor has 三角板. */
    public static final Pattern IN_WORDS = Pattern.compile(
            "(?<![\\p{IsLatin}-])("
                    + IntStream.rangeClosed(1, MOST_IN_WORDS)
                            .mapToObj(count -> Vocabulary.anyOf("count-" + count))
                            .collect(Collectors.joining("|", "(?=[a-z])(?:", ")(?= |$)"))
                    + "|[一二两三四五六七八九十百]++(?=" + Vocabulary.anyOf("pieces") + "|$))(?: ?" + Vocabulary.wholeWord("pieces")
                    + ")?",
            Vocabulary.ANY_CASE);

    private Amounts() {}

    /** With "2 pairs" as "4 pcs". */
    public static String inPieces(String text) {
        return PAIRS.matcher(text).replaceAll(pairs -> 2 * Integer.parseInt(pairs.group(1)) + " pcs");
    }

    /** "2" for "two". A word that is not known stays. */
    public static String inDigits(String word) {
        return IntStream.rangeClosed(1, MOST_IN_WORDS)
                .filter(count -> Vocabulary.means(word, "count-" + count))
                .mapToObj(String::valueOf)
                .findFirst()
                .orElse(word);
    }

    /** "4" of "4 pcs", and "96,50" of "96,50 €". Anything else stays, and fails as a number. */
    public static String numberIn(String text, Field field) {
        if (TypedNumber.isSimple(text)) {
            return text;
        }
        String plain = TypedNumber.plain(text);
        if (field != Field.QUANTITY) {
            return CURRENCY.matcher(plain).replaceAll("").strip();
        }
        Matcher word = IN_WORDS.matcher(plain);
        if (word.matches()) {
            return inDigits(word.group(1));
        }
        Matcher count = COUNT.matcher(plain.length() > 40 ? "" : inPieces(plain));
        return count.matches()
                        && (count.group(2) == null
                                || count.group(2).matches("[x×]")
                                || Vocabulary.means(count.group(2), "pieces"))
                ? count.group(1)
                : text;
    }
}
