package nestbench.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedDefectsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            410, 300, 4 x 3; 900, 20, 50 x 50 | MM | 410, 300, 4 x 3; 900, 20, 50 x 50
            410,300,4X3;                      | MM | 410, 300, 4 x 3
            41 см, 300, 4 х 3                 | MM | 410, 300, 4 x 3
            410 300 4*3                       | MM | 410, 300, 4 x 3
            410,5, 300, 4,25 × 3,5            | MM | 410.5, 300, 4.25 x 3.5
            410,5 300,5 400x3                 | MM | 410.5, 300.5, 400 x 3
            ４１０，３００，４×３；0，0，1×1   | MM | 410, 300, 4 x 3; 0, 0, 1 x 1
            1.2 m, 30 cm, 4 mm x 3 mm         | MM | 1200, 300, 4 x 3
            16 1/2,12,1 1/4x¼                 | IN | 16 1/2, 12, 1 1/4 x 1/4
            2 ft, 1.125, 0.3 x 1              | IN | 24, 1 1/8, 0.3 x 1
            """)
    void readsWhatPeopleTypeAndWhatItWrites(String typed, Unit unit, String written) {
        List<Rect> defects = TypedDefects.parse(typed, unit);
        assertThat(TypedDefects.format(defects, unit)).isEqualTo(written);
        assertThat(TypedDefects.parse(written, unit)).isEqualTo(defects);
    }

    @Test
    void takesADefectALineAndNoneFromABlank() {
        long one = Lengths.ONE;
        assertThat(TypedDefects.parse("1, 2, 3 x 4\r\n5, 6, 7 x 8", Unit.MM))
                .containsExactly(
                        new Rect(one, 2 * one, 3 * one, 4 * one), new Rect(5 * one, 6 * one, 7 * one, 8 * one));
        assertThat(TypedDefects.parse(" ", Unit.MM)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1, 2, 3 x 4; scratch | "scratch" is not a defect; write its x, y, length and width as 410, 300, 4 x 3
            410,5, 300 x 3       | "410,5, 300 x 3" is not a defect
            410,5,300,4x3        | "410,5,300,4x3" is not a defect
            410, 300, 4 x        | "410, 300, 4 x" is not a defect
            410, 300, 4 x big    | "big" is not a size
            1,250, 300, 4 x 3    | "1,250" could mean 1250 or 1.250
            -5, 300, 4 x 3       | starts outside the stock
            5, 300, 0 x 3        | has no size
            """)
    void refusesWithTheValueAndARemedy(String typed, String message) {
        assertThatThrownBy(() -> TypedDefects.parse(typed, Unit.MM))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(message);
    }
}
