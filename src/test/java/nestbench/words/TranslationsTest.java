package nestbench.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.fonts.Typeface;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the template and each language's file to the phrases in the source. {@code .ci/phrases} brings them into step. */
class TranslationsTest {
    private static final Path FOLDER = Path.of("resources/nestbench/words");
    private static final String TEXT = "\"((?:\\\\.|[^\"\\\\])*+)\"";
    private static final Pattern PLAIN = Pattern.compile("\\b(?:tr|phrase)\\(\\s*" + TEXT);
    private static final Pattern WITH_A_SENSE = Pattern.compile("\\btrAs\\(\\s*" + TEXT + ",\\s*" + TEXT);
    private static final Pattern COUNTED = Pattern.compile("\\bcounted\\([^\";]*" + TEXT + ",\\s*" + TEXT);
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    private static final Set<String> PHRASES = new TreeSet<>();
    private static final Set<String> COUNTED_PHRASES = new TreeSet<>();

    @BeforeAll
    static void readTheSource() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                PLAIN.matcher(source)
                        .results()
                        .forEach(match -> PHRASES.add(match.group(1).translateEscapes()));
                WITH_A_SENSE
                        .matcher(source)
                        .results()
                        .forEach(match -> PHRASES.add(PoFile.key(match.group(1), match.group(2))));
                COUNTED.matcher(source).results().forEach(match -> COUNTED_PHRASES.add(match.group(1)));
            }
        }
        PHRASES.addAll(COUNTED_PHRASES);
    }

    static Stream<Language> translated() {
        return Language.all().stream().filter(language -> !language.equals(Language.ENGLISH));
    }

    private static Map<String, List<String>> phrasesIn(String po) {
        Map<String, List<String>> phrases = new HashMap<>(PoFile.read(po));
        phrases.remove("");
        return phrases;
    }

    private static String fileOf(Language language) throws IOException {
        return Files.readString(FOLDER.resolve(language.code() + ".po"));
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    @Test
    void eachFileIsALanguage() {
        assertThat(translated().map(language -> language.code() + ".po"))
                .containsExactlyInAnyOrder(FOLDER.toFile().list((folder, name) -> name.endsWith(".po")))
                .contains("de.po", "es.po", "fr.po", "it.po", "pl.po", "pt.po", "ru.po", "tr.po", "zh.po");
    }

    @Test
    void theTemplateHasThePhrasesOfTheSource() throws IOException {
        String filledIn =
                Files.readString(FOLDER.resolve("nestbench.pot")).replaceAll("(?m)^(msgstr\\S*) \"\"$", "$1 \"x\"");
        assertSamePhrases(phrasesIn(filledIn).keySet());
    }

    @ParameterizedTest
    @MethodSource("translated")
    void noPhraseIsMissingOrLeftOver(Language language) throws IOException {
        assertSamePhrases(phrasesIn(fileOf(language)).keySet());
    }

    private static void assertSamePhrases(Set<String> held) {
        assertThat(PHRASES.stream().filter(phrase -> !held.contains(phrase)))
                .as("missing")
                .isEmpty();
        assertThat(held.stream().filter(phrase -> !PHRASES.contains(phrase)))
                .as("left over")
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("translated")
    void eachPhraseHasItsFormsAndTheirPlaceholders(Language language) throws IOException {
        int plurals = new PluralForms(language).size();
        assertThat(fileOf(language)).contains("nplurals=" + plurals + ";");
        assertThat(phrasesIn(fileOf(language)))
                .allSatisfy((english, forms) -> assertThat(forms)
                        .as(english)
                        .hasSize(COUNTED_PHRASES.contains(english) ? plurals : 1)
                        .allMatch(form -> placeholders(form).equals(placeholders(english))));
    }

    @ParameterizedTest
    @MethodSource("translated")
    void eachMenuHasAKeyOfItsOwn(Language language) {
        assertThat(PHRASES.stream()
                        .filter(phrase -> phrase.startsWith("_"))
                        .map(menu -> Words.in(language, () -> Words.tr(menu)))
                        .map(menu -> Character.toUpperCase(menu.charAt(menu.indexOf('_') + 1))))
                .hasSize(6)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("translated")
    void theFontsThatShipHaveEveryLetter(Language language) throws IOException {
        assertThat(phrasesIn(fileOf(language)).values().stream()
                        .flatMap(List::stream)
                        .flatMapToInt(String::codePoints)
                        .distinct()
                        .filter(letter -> Stream.of(Typeface.values())
                                .noneMatch(face -> face.java2d().canDisplay(letter)))
                        .mapToObj(Character::toString))
                .isEmpty();
    }
}
