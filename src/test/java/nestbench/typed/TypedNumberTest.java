package nestbench.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    private static final Language GERMAN = new Language("de");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            720      | 720
            563.5    | 563,5
            0.125    | 0,125
            3.175    | 3,1750
            1234.567 | 1234,567
            """)
    void aCellWithADecimalCommaReadsAlikeInAnyLanguage(String figures, String cell) {
        assertThat(Words.in(GERMAN, () -> TypedNumber.written(figures))).isEqualTo(cell);
        assertThat(Words.in(GERMAN, () -> TypedNumber.parse(cell))).isEqualByComparingTo(figures);
        assertThat(TypedNumber.parse(cell)).isEqualByComparingTo(figures);
        assertThat(TypedNumber.written(figures)).isEqualTo(figures);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250   | 1250 oder 1,25
            1.205   | 1205 oder 1,2050
            412,125 | 412125 oder 412,1250
            """)
    void aMarkThatMayPartThousandsIsRefusedWithBothReadings(String typed, String readings) {
        assertThatThrownBy(() -> Words.in(GERMAN, () -> TypedNumber.parse(typed)))
                .hasMessageContaining(readings);
    }

    @Test
    void inEnglishAPointIsADecimalPoint() {
        assertThat(TypedNumber.parse("1.205")).isEqualByComparingTo("1.205");
    }
}
