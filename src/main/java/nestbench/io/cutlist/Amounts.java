package nestbench.io.cutlist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nestbench.model.TypedNumber;

/** Quantities and prices, which people write with words and signs around them. */
final class Amounts {
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}|元|\\b(?:eur|usd|gbp|chf|cny|rmb)\\b|[.,]-$");
    private static final Pattern COUNT = Pattern.compile("[x×]? ?([-\\d][\\d.,' ]*?) ?([x×]|\\p{L}+)?\\.?");

    private Amounts() {}

    /** "4" of "4 pcs", and "96,50" of "96,50 €". Anything else stays, and fails as a number. */
    static String numberIn(String text, Field field) {
        if (TypedNumber.isSimple(text)) {
            return text;
        }
        String plain = TypedNumber.plain(text);
        if (field != Field.QUANTITY) {
            return CURRENCY.matcher(plain).replaceAll("").strip();
        }
        Matcher count = COUNT.matcher(plain.length() > 40 ? "" : plain);
        return count.matches()
                        && (count.group(2) == null
                                || count.group(2).matches("[x×]")
                                || Vocabulary.means(count.group(2), "pieces"))
                ? count.group(1)
                : text;
    }
}
