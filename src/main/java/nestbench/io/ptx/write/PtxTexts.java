package nestbench.io.ptx.write;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.FormulaGuard;
import nestbench.typed.TypedNumber;

/** Users' text in plain ASCII, since the format fixes no encoding. Texts of one kind that differ are kept different. */
public final class PtxTexts {
    private static final int LONGEST_CODE = 25;
    private static final int LONGEST_DESCRIPTION = 100;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");
    private static final Pattern NOT_FOR_A_CODE = Pattern.compile("[ ,?]|^[=+\\-@']");

    /** Letters that are not an ASCII letter with an accent, and the quote, which not every reader can take in a field. */
    private static final Map<Character, String> SPELLINGS = Stream.of(
                    "ßss", "æae", "ÆAE", "œoe", "ŒOE", "øo", "ØO", "łl", "ŁL", "đd", "ĐD", "ıi", "×x", "⁄/", "–-", "—-",
                    "’'", "\"''")
            .collect(Collectors.toMap(pair -> pair.charAt(0), pair -> pair.substring(1)));

    private final UnaryOperator<String> spelling;
    private final int longest;
    private final Map<String, String> written = new HashMap<>();

    /** In lower case, with the last number that told a later text from it. */
    private final Map<String, Integer> taken = new HashMap<>();

    private PtxTexts(UnaryOperator<String> spelling, int longest) {
        this.spelling = spelling;
        this.longest = longest;
    }

    static PtxTexts codes() {
        return new PtxTexts(PtxTexts::code, LONGEST_CODE);
    }

    /** Empty text stays empty. */
    static PtxTexts descriptions() {
        return new PtxTexts(PtxTexts::description, LONGEST_DESCRIPTION);
    }

    String of(String text) {
        return written.computeIfAbsent(text, absent -> {
            String plain = spelling.apply(text);
            String unique = plain;
            while (!plain.isEmpty() && taken.putIfAbsent(unique.toLowerCase(Locale.ROOT), 1) != null) {
                String suffix = "~" + taken.merge(plain.toLowerCase(Locale.ROOT), 1, Integer::sum);
                unique = shortened(plain, longest - suffix.length()) + suffix;
            }
            return unique;
        });
    }

    /** Never empty. */
    public static String code(String text) {
        String code = NOT_FOR_A_CODE.matcher(ascii(text)).replaceAll("_");
        return code.isEmpty() ? "_" : shortened(code, LONGEST_CODE);
    }

    static String description(String text) {
        return shortened(FormulaGuard.on(ascii(text)), LONGEST_DESCRIPTION).strip();
    }

    static boolean losesLetters(String text) {
        return NOT_ASCII.matcher(withoutAccents(text)).find();
    }

    private static String ascii(String text) {
        return NOT_ASCII.matcher(withoutAccents(text)).replaceAll("?");
    }

    private static String withoutAccents(String text) {
        StringBuilder spelt = new StringBuilder();
        ACCENTS.matcher(Normalizer.normalize(TypedNumber.asOnAKeyboard(text), Normalizer.Form.NFKD))
                .replaceAll("")
                .chars()
                .forEach(letter -> spelt.append(SPELLINGS.getOrDefault((char) letter, Character.toString(letter))));
        return BLANKS.matcher(spelt).replaceAll(" ").strip();
    }

    private static String shortened(String text, int most) {
        return text.substring(0, Math.min(most, text.length()));
    }
}
