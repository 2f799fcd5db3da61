package nestbench.io.cutlist;

import java.util.regex.Pattern;
import nestbench.model.TypedNumber;

/** How a size is written in running text. */
final class MessageSyntax {
    static final int LONGEST_LINE = 400;

    private static final String NUMBER = "(?:(?:\\d++[ -]++)?\\d++/\\d++|\\d++(?:[.,']\\d++)*+)";
    private static final String UNIT = "(?: ?(?:mm|cm|m|in(?:ch|ches)?|ft)(?![a-wyz])| ?(?:\"|''?|毫米|厘米|米))";
    static final String SIZE = "(?:\\d++ ?(?:'|ft)[ -]*+)?" + NUMBER + UNIT + "?";
    static final String BY = " ?(?:" + SizeCell.TIMES + "|by) ?";
    static final String PIECES = Vocabulary.anyOf("pieces");

    static final Pattern CHAIN = pattern("(?<![\\d.,/])" + SIZE + "(?:" + BY + SIZE + "){1,3}|" + SizeCell.DIAMETER_SIGN
            + " ?" + SIZE + "(?:" + BY + SIZE + "){0,2}");
    static final Pattern BARE_NUMBERS = pattern("(?<![^ :])" + SIZE + "(?: " + SIZE + "){1,3}(?![^ ,])");

    private static final Pattern BULLET = Pattern.compile("^(?:[-*•·>] |\\d{1,4}(?:[.)] |、))");
    private static final Pattern SIGN_BEHIND = pattern("(?<![\\d.,/x×*])(?<![x×*] )(" + SIZE + ") ?"
            + SizeCell.DIAMETER_SIGN + "(?![a-z]| ?\\d{2,}(?! ?" + PIECES + "))");
    private static final Pattern JOINED_PLATE_SIGN = pattern("\\b([pb]l\\.?)(?=\\d)");
    private static final Pattern METRES_AND_CENTIMETRES = pattern("(?<![\\d.,])(\\d)m(\\d\\d)(?!\\d)");

    private MessageSyntax() {}

    /** Whether the text has a size such as 720 x 560 in it. */
    static boolean hasSize(String text) {
        return text.length() <= LONGEST_LINE
                && (CHAIN.matcher(TypedNumber.asOnAKeyboard(text)).find()
                        || SIGN_BEHIND.matcher(text).find());
    }

    /** Rewrites the rarer ways of saying a thing, so that the patterns need know only one. */
    static String inPlainSpelling(String written) {
        String text = TypedNumber.asOnAKeyboard(written.replace("，", ", ")).replace("  ", " ");
        text = BULLET.matcher(text).replaceFirst("");
        text = SIGN_BEHIND.matcher(text).replaceFirst("Ø$1");
        text = JOINED_PLATE_SIGN.matcher(text).replaceFirst("$1 ");
        text = METRES_AND_CENTIMETRES.matcher(text).replaceAll("$1$2 cm");
        return Amounts.inPieces(text);
    }

    static Pattern pattern(String regex) {
        return Pattern.compile(regex, Vocabulary.ANY_CASE);
    }
}
