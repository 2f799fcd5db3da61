package nestbench.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedSizeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            563,5     | MM | 563.5
            0,125      | IN | 0.125
            1.250,5    | MM | 1250.5
            1'250      | MM | 1250
            ５６３．５   | MM | 563.5
            72 cm     | MM | 720
            72 см     | MM | 720
            30 pol    | MM | 762
            1.2m      | CM | 120
            30 1/2    | IN | 30.5
            30-1/2"   | IN | 30.5
            30½       | IN | 30.5
            5/16      | IN | 0.3125
            2' 6"     | IN | 30
            2′-6 1/4″ | IN | 30.25
            8ft       | MM | 2438.4
            12in      | MM | 304.8
            """)
    void readsWhatPeopleType(String text, Unit unit, String size) {
        assertThat(Lengths.format(TypedSize.parse(text, unit))).isEqualTo(size);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250   | could mean 1250 or 1.250
            1.25,05 | is not a size
            301/2   | not an ordinary fraction
            72O     | is not a size
            30 5    | is not a size
            1/0     | divides by zero
            mm      | is not a size
            """)
    void neverGuesses(String text, String message) {
        assertThatThrownBy(() -> TypedSize.parse(text, Unit.MM))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everySixtyFourthOfAnInchReadsBackFromItsFraction() {
        assertThat(Lengths.format(30_500_000, Unit.IN)).isEqualTo("30 1/2");
        assertThat(LongStream.range(0, 200).map(steps -> steps * Lengths.ONE / 64))
                .allMatch(length -> TypedSize.parse(Lengths.format(length, Unit.IN), Unit.IN) == length);
    }
}
