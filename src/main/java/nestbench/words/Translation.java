package nestbench.words;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One language's phrases. Those that it lacks stay in English. */
final class Translation {
    private static final Map<Language, Translation> LOADED = new ConcurrentHashMap<>();

    private final Language language;
    private final Map<String, List<String>> forms;
    private volatile @Nullable PluralForms plurals;

    Translation(Language language, Map<String, List<String>> forms) {
        this.language = language;
        this.forms = forms;
    }

    static boolean exists(Language language) {
        return Translation.class.getResource(fileOf(language)) != null;
    }

    static Translation of(Language language) {
        return LOADED.computeIfAbsent(language, absent -> new Translation(language, read(language)));
    }

    Language language() {
        return language;
    }

    String text(String key, String english) {
        List<String> found = forms.get(key);
        return found == null ? english : found.get(0);
    }

    String text(long count, String singular, String plural) {
        List<String> found = forms.get(singular);
        return found == null || found.size() != plurals().size()
                ? (count == 1 ? singular : plural)
                : found.get(plurals().indexFor(count));
    }

    /** Loaded when first needed, so that English never waits for the rules. */
    private PluralForms plurals() {
        PluralForms known = plurals;
        if (known == null) {
            known = new PluralForms(language);
            plurals = known;
        }
        return known;
    }

    private static Map<String, List<String>> read(Language language) {
        if (language.equals(Language.ENGLISH)) {
            return Map.of();
        }
        String file = fileOf(language);
        try (InputStream in = requireNonNull(Translation.class.getResourceAsStream(file), file)) {
            return PoFile.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String fileOf(Language language) {
        return "/nestbench/words/" + language.code() + ".po";
    }
}
