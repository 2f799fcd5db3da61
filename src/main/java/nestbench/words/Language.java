package nestbench.words;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The languages of the window and the printed sheets. */
public enum Language {
    ENGLISH("English", null),
    CHINESE("简体中文", "/nestbench/words/zh.tsv");

    private final String ownName;
    private final @Nullable String catalogue;

    Language(String ownName, @Nullable String catalogue) {
        this.ownName = ownName;
        this.catalogue = catalogue;
    }

    public static Language ofSystem() {
        return Locale.getDefault().getLanguage().equals("zh") ? CHINESE : ENGLISH;
    }

    public String ownName() {
        return ownName;
    }

    /** Each English phrase, with its translation. The file has one pair a line, parted by a tab. */
    Map<String, String> translations() {
        if (catalogue == null) {
            return Map.of();
        }
        try (InputStream in = requireNonNull(Language.class.getResourceAsStream(catalogue), catalogue)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
