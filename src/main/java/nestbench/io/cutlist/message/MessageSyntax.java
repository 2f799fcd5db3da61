package nestbench.io.cutlist.message;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Amounts;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.typed.TypedNumber;

/** How a size is written in running text. */
public final class MessageSyntax {
    static final int LONGEST_LINE = 400;

    private static final String NUMBER = "(?:(?:\\d++[ -]++)?\\d++/\\d++|\\d++(?:[.,']\\d++)*+)";
    private static final String UNIT = "(?: ?(?:mm|cm|m|in(?:ch|ches)?|ft)(?![a-wyz])| ?(?:\"|''?|毫米|厘米|米))";
    static final String SIZE = "(?:\\d++ ?(?:'|ft)[ -]*+)?" + NUMBER + UNIT + "?";
    static final String BY = " ?(?:" + SizeCell.TIMES + "|by) ?";
    static final String PIECES = Vocabulary.anyOf("pieces");

    static final Pattern CHAIN = pattern("(?=\\d)(?<![\\d.,/])" + SIZE + "(?:" + BY + SIZE + "){1,3}|"
            + SizeCell.DIAMETER_SIGN + " ?" + SIZE + "(?:" + BY + SIZE + "){0,2}");
    static final Pattern BARE_NUMBERS = pattern("(?<![^ :])" + SIZE + "(?: " + SIZE + "){1,3}(?![^ ,])");

    private static final Pattern BULLET = Pattern.compile("^(?:[-*•·>] |\\d{1,4}(?:[.)] |、))");
    private static final Pattern SIGN_BEHIND = pattern("(?<![\\d.,/x×*])(?<![x×*] )(" + SIZE + ") ?"
            + SizeCell.DIAMETER_SIGN + "(?![a-z]| ?\\d{2,}(?! ?" + PIECES + "))");
    private static final Pattern JOINED_PLATE_SIGN = pattern("\\b([pb]l\\.?)(?=\\d)");
    private static final Pattern PLATE_AND_LENGTH = pattern("(\\b[pb]l\\.? ?[\\d.]++" + BY
            + "[\\d.]++)[ ,;]++(?:lg?\\.? ?[=:]? ?(?=\\d)|(?=\\d{3}(?!\\d* ?" + PIECES + ")))");
    private static final Pattern METRES_AND_CENTIMETRES = pattern("(?<![\\d.,])([0-6])m(\\d\\d)(?!\\d)");

    /** A text with none of these is spared the patterns for rare spellings, which would double the time of a long list. */
    private static final List<String> HINTS_OF_RARE_SPELLING = Stream.concat(
                    Stream.of(
                            "dia", "ø", "φ", "ф", "⌀", "∅", "直径", "pl", "bl", "0m", "1m", "2m", "3m", "4m", "5m", "6m"),
                    Vocabulary.words("pairs").stream().map(word -> word.toLowerCase(Locale.ROOT)))
            .toList();

    private MessageSyntax() {}

    /** Whether the text has a size such as 720 x 560 in it. */
    public static boolean hasSize(String text) {
        return text.length() <= LONGEST_LINE
                && (CHAIN.matcher(TypedNumber.asOnAKeyboard(text)).find()
                        || (mayHaveARareSpelling(text)
                                && SIGN_BEHIND.matcher(text).find()));
    }

    /** Rewrites the rarer ways of saying a thing, so that the patterns need know only one. */
    static String inPlainSpelling(String written) {
        String text = TypedNumber.asOnAKeyboard(written.replace("，", ", ")).replace("  ", " ");
        text = BULLET.matcher(text).replaceFirst("");
        if (!mayHaveARareSpelling(text)) {
            return text;
        }
        text = SIGN_BEHIND.matcher(text).replaceFirst("Ø$1");
        text = PLATE_AND_LENGTH.matcher(text).replaceFirst("$1x");
        text = JOINED_PLATE_SIGN.matcher(text).replaceFirst("$1 ");
        text = METRES_AND_CENTIMETRES.matcher(text).replaceAll("$1$2 cm");
        return Amounts.inPieces(text);
    }

    private static boolean mayHaveARareSpelling(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String hint : HINTS_OF_RARE_SPELLING) {
            if (lower.contains(hint)) {
                return true;
            }
        }
        return false;
    }

    static Pattern pattern(String regex) {
        return Pattern.compile(regex, Vocabulary.ANY_CASE);
    }
}
