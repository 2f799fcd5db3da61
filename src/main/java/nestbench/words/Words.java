package nestbench.words;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates text for people. The English stands in the code, where it is easiest to read, and is its own key. There is one
 * language for the whole program; the commands stay in English, since scripts read them.
 */
public final class Words {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private static volatile Language language = Language.ENGLISH;
    private static volatile Map<String, String> translations = Map.of();

    private Words() {}

    public static void use(Language newLanguage) {
        translations = newLanguage.translations();
        language = newLanguage;
    }

    public static Language language() {
        return language;
    }

    /** The phrase in the current language, with {0}, {1} and so on replaced by the arguments. Those are never translated. */
    public static String tr(String english, @Nullable Object... arguments) {
        String text = translations.getOrDefault(english, english);
        return arguments.length == 0
                ? text
                : PLACEHOLDER
                        .matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(match.group(1))])));
    }

    /** Marks a constant that is passed to {@link #tr} later, so that the test of the catalogues finds it. */
    public static String phrase(String english) {
        return english;
    }
}
