package nestbench.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import nestbench.Fixtures;
import nestbench.model.Plan;
import nestbench.model.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class KnownAnswersTest {
    @ParameterizedTest(name = "{0}: {2}")
    @CsvFileSource(resources = "/cases/expected.csv", numLinesToSkip = 1)
    void autoGivesTheKnownAnswer(String name, String expected, String why) {

        Plan plan = Fixtures.solve(Fixtures.knownCase(name), "auto", 60_000);
        Summary summary = plan.summary();
        Map<String, Number> figures = Map.of(
                "sheets",
                summary.sheets(),
                "remnants",
                summary.remnants(),
                "cost",
                summary.cost(),
                "value",
                summary.value(),
                "utilisation",
                summary.utilisation(),
                "parts",
                plan.placedParts(),
                "unplaced",
                plan.unplacedParts(),
                "layouts",
                plan.layouts().size());
        for (String figure : expected.split(" ", -1)) {
            String[] nameAndValue = figure.split("=", 2);
            assertThat(figures.get(nameAndValue[0]).doubleValue())
                    .as(figure + ": " + why)
                    .isCloseTo(Double.parseDouble(nameAndValue[1]), within(0.0001));
        }
    }
}
