package nestbench.service.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import nestbench.Fixtures;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class KnownAnswersTest {
    @ParameterizedTest(name = "{0}: {2}")
    @CsvFileSource(
            resources = {"/cases/expected.csv", "/cases/rules/expected.csv"},
            numLinesToSkip = 1)
    void autoGivesTheKnownAnswer(String name, String expected, String why) {

        Plan plan = Fixtures.solve(
                Fixtures.knownCase(Files.exists(Fixtures.resource("cases/" + name + ".json")) ? name : "rules/" + name),
                "auto",
                60_000);
        Summary summary = plan.summary();
        Map<String, Number> figures = new HashMap<>(Map.of(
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
                plan.layouts().size()));
        figures.put("patterns", Layout.patternsOf(plan.layouts(), plan.job()).size());
        figures.put("extras", new ExtraParts(plan).total());
        figures.put("sawSeconds", summary.sawSeconds());
        figures.put("totalCost", summary.totalCost());
        for (String figure : expected.split(" ", -1)) {
            String[] nameAndValue = figure.split("=", 2);
            assertThat(figures.get(nameAndValue[0]).doubleValue())
                    .as(figure + ": " + why)
                    .isCloseTo(Double.parseDouble(nameAndValue[1]), within(0.0001));
        }
    }
}
