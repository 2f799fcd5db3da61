package nestbench.drawing.captions;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import nestbench.model.geometry.Unit;
import nestbench.model.pricing.Money;
import nestbench.model.pricing.NumberStyle;
import nestbench.words.Language;
import nestbench.words.Words;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostCaptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | POINT | 1203.58 m²
            en | COMMA | 1203,58 m²
            de | COMMA | 1203,58 m²
            de | POINT | 1203.58 m²
            fr | POINT | 1203.58 m²
            """)
    void aFigureBesidePricesHasTheShopsDecimalMarkInAnyLanguage(String code, NumberStyle style, String written) {
        CostCaptions words = new CostCaptions(new Money("", style), Unit.MM);
        BigDecimal area = BigDecimal.valueOf(1_203_580_000);
        assertThat(Words.in(new Language(code), () -> words.withDecimalMark(WorthCaptions.area(Unit.MM, area))))
                .isEqualTo(written);
    }
}
