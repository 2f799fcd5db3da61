package nestbench.drawing.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Contrast is measured as the web's accessibility guidelines do, which ask 4.5 of text and 3 of marks. */
class DarkColoursTest {
    private static final List<Colour> TINTS =
            IntStream.range(0, 60).mapToObj(Colour::tint).toList();

    @Test
    void textCanBeReadOnEveryTintAndOnTheBackground() {
        assertThat(TINTS)
                .allSatisfy(tint -> assertThat(contrast(Colour.INK, tint)).isGreaterThan(4.5));
        assertThat(List.of(Colour.INK, Colour.FAINT_INK, Colour.WARNING))
                .allSatisfy(ink -> assertThat(contrast(ink, Colour.PAPER)).isGreaterThan(4.5));
    }

    @Test
    void tintsStayApartAndStandClearOfTheBackground() {
        assertThat(TINTS.stream().map(DarkColours::of)).doesNotHaveDuplicates();
        assertThat(TINTS)
                .allSatisfy(tint -> assertThat(contrast(tint, Colour.PAPER)).isGreaterThan(1.8));
    }

    @Test
    void aLighterGreyNeverBecomesALighterOne() {
        assertThat(IntStream.range(0, 255)
                        .mapToObj(level ->
                                -DarkColours.of(new Colour(level, level, level)).green())
                        .toList())
                .isSorted();
    }

    private static double contrast(Colour one, Colour other) {
        double ratio = (luminance(DarkColours.of(one)) + 0.05) / (luminance(DarkColours.of(other)) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(Colour colour) {
        return 0.2126 * linear(colour.red()) + 0.7152 * linear(colour.green()) + 0.0722 * linear(colour.blue());
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
