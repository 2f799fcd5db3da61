package nestbench.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlanRemarkTest {
    private static String inGerman(String stored) {
        return Words.in(new Language("de"), () -> PlanRemark.translated(stored));
    }

    @ParameterizedTest
    @EnumSource
    void eachIsRecognisedWithItsArguments(PlanRemark remark) {
        String stored = Words.in(Language.CHINESE, () -> remark.with("<0>", "<1>", "<2>", "<3>"));
        String shown = Words.in(Language.CHINESE, () -> PlanRemark.translated(stored));
        assertThat(stored).doesNotContainPattern("\\p{IsHan}");
        assertThat(shown).containsPattern("\\p{IsHan}").doesNotContainPattern("\\b(the|it|of|stage)\\b");
        assertThat(shown.replaceAll("[^<]", "")).isEqualTo(stored.replaceAll("[^<]", ""));
    }

    @Test
    void remarksWithinRemarksAreTranslatedToo() {
        String limits = PlanRemark.STRIPS_BETWEEN.with(1, 100, 3500) + ", " + PlanRemark.STRIPS_AT_LEAST.with(2, 80);
        String stored = PlanRemark.IN_A_SET.with(
                "Fronts", PlanRemark.RUN_OUT_AND_BARRED.with(PlanRemark.NO_STRIP.with("720.5 × 60", limits)));
        assertThat(inGerman(stored))
                .contains("Fronts", "720,5 × 60", "100", "3500", "80")
                .doesNotContainPattern("\\b(the|stock|fits|stage|from|least)\\b");
    }

    @Test
    void thePlannersTextAndUnknownTextStayAsTheyAre() {
        assertThat(inGerman(PlanRemark.NO_STOCK.with("remnant 1.5")))
                .contains("remnant 1.5")
                .doesNotContain("stock");
        assertThat(inGerman("Oak: 18.5: " + PlanRemark.PLAIN_STRIPS.with()))
                .startsWith("Oak: 18.5: ")
                .doesNotContain("search");
        assertThat(inGerman("longer than the sheet")).isEqualTo("longer than the sheet");
    }
}
