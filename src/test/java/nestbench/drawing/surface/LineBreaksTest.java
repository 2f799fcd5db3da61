package nestbench.drawing.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineBreaksTest {
    private static final TextStyle STYLE = TextStyle.plain(1);
    private static final TextMetrics A_POINT_A_LETTER = (text, style) -> text.length();

    @ParameterizedTest
    @ValueSource(strings = {"29 7/8 × 14 29/32 in", "720.5 × 560 mm", "3 × 11 1/4", "#12 (3)", "K7M2QX-1-2"})
    void aSizeStaysOnOneLineAtEveryWidth(String size) {
        String text = "#4 Adjustable shelf  ·  " + size + " and more words";
        for (int room = size.length(); room < text.length(); room++) {
            int most = room;
            List<String> lines = LineBreaks.wrap(text, room, STYLE, A_POINT_A_LETTER);
            assertThat(lines).anyMatch(line -> line.contains(size)).allMatch(line -> line.length() <= most);
            assertThat(String.join("", lines).replaceAll("[ ·]", "")).isEqualTo(text.replaceAll("[ ·]", ""));
        }
    }

    @Test
    void aWordLongerThanTheLineIsBrokenAndChineseBreaksAnywhere() {
        assertThat(LineBreaks.wrap("abcdefg", 3, STYLE, A_POINT_A_LETTER)).containsExactly("abc", "def", "g");
        assertThat(LineBreaks.wrap("a 左侧板顶板", 4, STYLE, A_POINT_A_LETTER)).containsExactly("a 左侧", "板顶板");
    }

    @Test
    void aNameWithNoRoomLosesItsMiddle() {
        assertThat(LineBreaks.wrap("Tall larder unit outer side panel LEFT", 14, 1, STYLE, A_POINT_A_LETTER))
                .singleElement()
                .asString()
                .startsWith("Tall")
                .contains("…")
                .endsWith("LEFT");
    }
}
