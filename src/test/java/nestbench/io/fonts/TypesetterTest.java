package nestbench.io.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.surface.TextStyle;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import org.junit.jupiter.api.Test;

/** Hebrew is in a shipped font. Arabic comes from the system; DejaVu Sans has it. */
class TypesetterTest {
    private static double width(String text) {
        return Typesetter.METRICS.widthOf(text, TextStyle.plain(1));
    }

    @Test
    void hebrewRunsFromRightToLeftAndTheSizeAfterItDoesNot() {
        assertThat(Typesetter.runs(Captions.joined("#4 מדף 2", "720 × 560")).stream()
                        .map(run -> run.text().strip()))
                .containsExactly("#4", "2", "מדף", "·  720 × 560");

        // Lamed is the one letter that rises above the others, so it shows at which end the word starts.
        Run word = Typesetter.runs("לוח").get(0);
        assertThat(Typesetter.outlineOf(word).intersects(word.width() * 2 / 3, -1, 1, 0.35))
                .isTrue();
        assertThat(Typesetter.outlineOf(word).intersects(0, -1, word.width() / 2, 0.35))
                .isFalse();
    }

    @Test
    void arabicLettersAreJoined() {
        assertThat(Typesetter.runs("ببب")).singleElement().isInstanceOf(Run.Shaped.class);
        assertThat(width("ببب")).isLessThan(2 * width("ب"));
    }

    @Test
    void aCharacterThatNoFontHasIsNamed() {
        String unassigned = Character.toString(0x0378);
        assertThat(Typesetter.runs("a" + unassigned)).extracting(Run::text).containsExactly("a", "?");
        assertThat(MissingCharacters.warningFor(Job.EMPTY.withName("Door " + unassigned))
                        .orElseThrow())
                .contains("U+0378", "Door");
        assertThat(MissingCharacters.warningFor(Job.EMPTY.withName("Łódź 厨房 מדף رف\n⌀")))
                .isEmpty();
    }

    @Test
    void theLatinEndOfAHebrewNameStandsAtItsLeft() {
        Item door = Fixtures.job("{'items': [{'id': 4, 'name': 'דלת A', 'length': 1, 'width': 1}]}")
                .items()
                .get(0);
        assertThat(Typesetter.runs(Captions.joined(Captions.numberAndName(door), "720 × 560")).stream()
                        .map(run -> run.text().strip())
                        .filter(text -> !text.isEmpty()))
                .containsExactly("#4", "A", "דלת", "·  720 × 560");
    }
}
