package nestbench.words;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Translates text for people. The English stands in the code, where it is easiest to read, and is its own key. The program has
 * one language, the window's; a piece of work such as a printout can be done {@link #in} another. The commands stay in English,
 * since scripts read them.
 */
public final class Words {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final ThreadLocal<@Nullable Translation> OF_THE_WORK = new ThreadLocal<>();

    private static volatile Translation ofTheProgram = Translation.of(Language.ENGLISH);

    private Words() {}

    public static void use(Language language) {
        ofTheProgram = Translation.of(language);
    }

    public static Language language() {
        return current().language();
    }

    /** Does the work on this thread in the given language, while other threads keep theirs. */
    public static <T> T in(Language language, Supplier<T> work) {
        Translation outer = OF_THE_WORK.get();
        OF_THE_WORK.set(Translation.of(language));
        try {
            return work.get();
        } finally {
            OF_THE_WORK.set(outer);
        }
    }

    public static void runIn(Language language, Runnable work) {
        in(language, () -> {
            work.run();
            return language;
        });
    }

    /** For text that is stored, and so must be the same in every language. */
    public static <T> T inEnglish(Supplier<T> work) {
        return in(Language.ENGLISH, work);
    }

    /** The phrase in the current language, with {0}, {1} and so on replaced by the arguments. Those are never translated. */
    public static String tr(String english, @Nullable Object... arguments) {
        return filled(current().text(english, english), arguments);
    }

    /** For a word that has another sense elsewhere, such as "Place" on a button. Translators see the sense. */
    public static String trAs(String sense, String english) {
        return current().text(PoFile.key(sense, english), english);
    }

    /** The form that goes with the count, which replaces {0}. */
    public static String counted(long count, String singular, String plural) {
        return filled(current().text(count, singular, plural), LocalNumbers.grouped(count));
    }

    /** Marks a constant that is passed to {@link #tr} later, so that it is found for the translators. */
    public static String phrase(String english) {
        return english;
    }

    private static Translation current() {
        Translation own = OF_THE_WORK.get();
        return own == null ? ofTheProgram : own;
    }

    private static String filled(String text, @Nullable Object... arguments) {
        return arguments.length == 0
                ? text
                : PLACEHOLDER
                        .matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(String.valueOf(arguments[Integer.parseInt(match.group(1))])));
    }
}
