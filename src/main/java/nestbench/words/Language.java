package nestbench.words;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A language of the window and the paper: English, or any that has a PO file among the resources.
 *
 * @param code its two letters in ISO 639-1, which also name its file
 */
public record Language(String code) {
    public static final Language ENGLISH = new Language("en");
    public static final Language CHINESE = new Language("zh");

    /** In the order of their codes. A jar's folders cannot be listed, so every code is tried. */
    public static List<Language> all() {
        return Stream.of(Locale.getISOLanguages())
                .flatMap(code -> of(code).stream())
                .sorted(Comparator.comparing(Language::code))
                .toList();
    }

    /** For a code such as "de", "DE" or "pt-BR"; nothing if there is no translation. */
    public static Optional<Language> of(String code) {
        Language language =
                new Language(Locale.forLanguageTag(code.replace('_', '-')).getLanguage());
        return language.equals(ENGLISH) || Translation.exists(language) ? Optional.of(language) : Optional.empty();
    }

    public static Language ofSystem() {
        return of(Locale.getDefault(Locale.Category.DISPLAY).getLanguage()).orElse(ENGLISH);
    }

    /** English has the root locale, which writes numbers alike and needs no locale data loaded. */
    public Locale locale() {
        return equals(ENGLISH) ? Locale.ROOT : Locale.forLanguageTag(code);
    }

    /** As its speakers write it: "Deutsch". */
    public String ownName() {
        Locale own = Locale.forLanguageTag(code);
        return capitalised(own.getDisplayLanguage(own));
    }

    public String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(locale()) + text.substring(1);
    }
}
