package nestbench.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    private static final Language GERMAN = new Language("de");

    @ParameterizedTest
    @ValueSource(strings = {"720", "563.5", "0.125", "2.345", "1234.567", "12.3456"})
    void whatACellShowsInOneLanguageReadsAlikeInAnother(String figures) {
        for (Language shown : List.of(Language.ENGLISH, GERMAN)) {
            String cell = Words.in(shown, () -> TypedNumber.written(figures));
            assertThat(TypedNumber.parse(cell)).isEqualTo(figures);
            assertThat(Words.in(GERMAN, () -> TypedNumber.parse(cell))).isEqualTo(figures);
        }
    }

    @Test
    void aPointThatMayMarkThousandsIsRefusedWhereTheyAreMarkedSo() {
        assertThat(TypedNumber.parse("1.250")).isEqualByComparingTo("1.25");
        assertThatThrownBy(() -> Words.in(GERMAN, () -> TypedNumber.parse("1.250")))
                .hasMessageContainingAll("1250", "1,25");
    }
}
