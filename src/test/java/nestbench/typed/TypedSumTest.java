package nestbench.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedSumTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            600-38          | MM | 562
            (1200-3)/2      | MM | 598.5
            2*18+4          | MM | 40
            = 600 - 2 * 18  | MM | 564
            1200-36/2       | MM | 1182
            1000/3          | MM | 333.33
            1000/3*3        | MM | 1000
            301/2           | MM | 150.5
            563,5+0,5       | MM | 564
            1.2m-18         | MM | 1182
            ６００－３８    | MM | 562
            3/4"+1          | MM | 20.05
            30-1/2"         | MM | 774.7
            600 - 1/2       | MM | 599.5
            10;5+5;0;0      | MM | 10; 10; 0; 0
            30-1/2          | IN | 30 1/2
            30 1/2          | IN | 30 1/2
            30½             | IN | 30 1/2
            30 - 1/2        | IN | 29 1/2
            30 1/2-3/4      | IN | 29 3/4
            30 1/2 - 2*3/4  | IN | 29
            (48 - 1/8)/2    | IN | 23 15/16
            96/2            | IN | 48
            5/4             | IN | 1 1/4
            2'-6 1/4"       | IN | 30 1/4
            2'-6"           | IN | 30
            8'/3            | IN | 32
            """)
    void aSumIsShownAsItsResult(String text, Unit unit, String shown) {
        assertThat(TypedSum.workedOut(text, unit)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            600-1/2   | MM | write 600 1/2 or 600 - 1/2
            (48-1/8)/2 | IN | write 48 1/8 or 48 - 1/8
            96-3/2    | IN | a fraction or a subtraction
            30 -1/2   | IN | a fraction or a subtraction
            30- 1/2   | IN | a fraction or a subtraction
            1,250-18  | MM | could mean 1250 or 1.250
            301/2     | IN | not an ordinary fraction
            2315/16   | IN | not an ordinary fraction
            720/560   | MM | "720/560" is not a size
            600/(2-2) | MM | divides by zero
            600-      | MM | "600-" is not a size
            (600-38   | MM | is not a size
            600-3B    | MM | "600-3B" is not a size
            """)
    void whatHasNoSingleReadingIsRefusedAndStaysAsTyped(String text, Unit unit, String message) {
        assertThatThrownBy(() -> TypedSum.parse(text, unit))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(message);
        assertThat(TypedSum.workedOut(text, unit)).isEqualTo(text);
    }

    @Test
    void aResultThatIsNoSizeLeavesTheSumToBeMended() {
        assertThat(Stream.of("38-600", "720*560", "72 cm"))
                .allMatch(text -> TypedSum.workedOut(text, Unit.MM).equals(text));
    }

    @Property(tries = 300, seed = "1")
    void everySizeThatIsWrittenReadsBack(@ForAll @LongRange(max = 20_000) long sixtyFourths, @ForAll Unit unit) {
        long length = sixtyFourths * Lengths.ONE / 64;
        assertThat(TypedSum.parse(Lengths.format(length, unit), unit)).isEqualTo(length);
    }

    @Property(tries = 2000, seed = "1")
    void anyTextGivesASizeOrAReason(
            @ForAll
                    @Chars({'0', '1', '9', ' ', '-', '+', '*', '/', '(', ')', '.', ',', '\'', 'm'})
                    @StringLength(max = 9)
                    String text) {
        Throwable thrown = catchThrowable(() -> TypedSum.parse(text, Unit.IN));
        assertThat(thrown == null || thrown instanceof BadValueException)
                .as(text)
                .isTrue();
    }
}
