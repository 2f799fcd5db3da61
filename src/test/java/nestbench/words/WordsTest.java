package nestbench.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    private static final Language GERMAN = new Language("de");

    @Test
    void argumentsAreLeftAsTheyAre() {
        assertThat(Words.in(Language.CHINESE, () -> Words.tr("Layout {0} of {1}: cut {2}", "Save", "{0}", "$1")))
                .isEqualTo("排样图 Save/{0}：切 $1");
    }

    @Test
    void aMissingPhraseStaysInEnglish() {
        assertThat(Words.in(
                        GERMAN,
                        () -> List.of(
                                Words.tr("Not a phrase: {0}", 7),
                                Words.counted(1, "{0} nail", "{0} nails"),
                                Words.counted(2000, "{0} nail", "{0} nails"))))
                .containsExactly("Not a phrase: 7", "1 nail", "2.000 nails");
    }

    @ParameterizedTest
    @CsvSource({
        "de, 0, 1", "de, 1, 0", "de, 21, 1", "fr, 0, 0", "fr, 2, 1", "fr, 1000000, 1", "zh, 1, 0", "zh, 5, 0",
        "ru, 1, 0", "ru, 3, 1", "ru, 5, 2", "ru, 11, 2", "ru, 21, 0", "ru, 112, 2", "pl, 21, 2", "pl, 22, 1"
    })
    void aCountTakesTheFormThatGettextGivesIt(String code, long count, int form) {
        assertThat(new PluralForms(new Language(code)).indexFor(count)).isEqualTo(form);
    }

    @Test
    void workInAnotherLanguageLeavesOtherThreadsAndLaterWorkAlone() {
        assertThat(Words.in(
                        GERMAN,
                        () -> List.of(
                                Words.inEnglish(Words::language),
                                CompletableFuture.supplyAsync(Words::language).join(),
                                Words.language())))
                .containsExactly(Language.ENGLISH, Language.ENGLISH, GERMAN);
        assertThat(Words.language()).isEqualTo(Language.ENGLISH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | 12,345; 1,234.50; 85.3%; 2800.5
            de | 12.345; 1.234,50; 85,3_%; 2800,5
            fr | 12_345; 1_234,50; 85,3_%; 2800,5
            tr | 12.345; 1.234,50; %85,3; 2800,5
            """)
    void numbersAreWrittenAsTheLanguageHasThem(String code, String written) {
        assertThat(Words.in(
                        new Language(code),
                        () -> String.join(
                                "; ",
                                LocalNumbers.grouped(12345),
                                LocalNumbers.amount(new BigDecimal("1234.5")),
                                LocalNumbers.percent(0.8525),
                                LocalNumbers.withDecimalMark("2800.5"))))
                .isEqualTo(written.replace('_', '\u00a0'));
    }

    @ParameterizedTest
    @CsvSource({
        "de-AT, de, Deutsch",
        "pt-PT, pt, Português",
        "ru, ru, Русский",
        "tr-TR, tr, Türkçe",
        "nl-NL, en, English"
    })
    void theSystemsLanguageIsTakenIfThereIsATranslation(String system, String code, String name) {
        Locale before = Locale.getDefault(Locale.Category.DISPLAY);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.forLanguageTag(system));
        try {
            assertThat(Language.ofSystem()).returns(code, Language::code).returns(name, Language::ownName);
        } finally {
            Locale.setDefault(Locale.Category.DISPLAY, before);
        }
    }
}
