package nestbench.service.fill;

import static nestbench.Fixtures.job;
import static nestbench.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import nestbench.check.LayoutChecker;
import nestbench.check.PlanChecker;
import nestbench.model.ExtraFields;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.plan.Cut;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetsAndExtrasTest {
    private static final String FRONTS =
            "'items': [{'id': 'a', 'length': 20, 'width': 30}, {'id': 'b', 'length': 30, 'width': 30, 'quantity': 2}, {'id': 'c', 'length': 84, 'width': 19}]";

    private static Job fronts(String rules, String sheet, String along) {
        return job("{'format': 2, 'rules': {'kerf': 1, " + rules + "}, 'sheets': [{'id': 'S', " + sheet
                + "}], 'matches': [{'id': 'M', 'items': ['b', 'a', 'b'], 'along': '" + along + "'}], " + FRONTS + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'maxStages': 2",
                "'maxStages': 3, 'firstCut': 'length'",
                "'maxStages': 2, 'firstCut': 'width'",
                "'maxStages': 3, 'firstCut': 'length', 'trimming': 'none'",
                "'strips': {'first': {'min': 10, 'max': 84}}"
            })
    void aSetLiesInItsOrderAndSharesItsSheet(String rules) {
        Plan plan = solve(fronts(rules, "'length': 84, 'width': 50", "length"));
        assertThat(plan.unplaced()).isEmpty();
        assertThat(plan.summary().sheets()).isEqualTo(rules.contains("'width'") ? 2 : 1);
        assertThat(plan.layouts().stream()
                        .flatMap(layout -> layout.parts().stream())
                        .filter(part -> part.match().equals("M")))
                .extracting(Part::item)
                .containsExactly("b", "a", "b");
    }

    @Test
    void aSetThatFitsNoSheetIsUnplacedWhole() {
        Plan plan = solve(fronts("'maxRows': 3", "'length': 84, 'width': 50", "width"));
        assertThat(plan.unplaced())
                .extracting(Unplaced::item, Unplaced::quantity)
                .containsExactly(tuple("b", 2), tuple("a", 1));
        assertThat(plan.unplaced().get(0).reason()).contains("the set M", "30 × 92 does not fit");
    }

    @Test
    void theCheckerRefusesASetOutOfOrder() {
        Plan plan = solve(fronts("'maxRows': 3", "'length': 84, 'width': 50", "length"));
        Job other = plan.job()
                .withMatches(List.of(new Match("M", List.of("a", "b", "b"), Match.Along.LENGTH, 1, ExtraFields.NONE)));
        assertThat(new LayoutChecker(other).firstViolation(plan.layouts().get(0)))
                .hasValue("the parts of match M do not lie side by side, in order and unturned");
    }

    @Test
    void theCheckerRefusesASetWhosePartsAreCutApart() {
        Job job = fronts("'maxRows': 3", "'length': 84, 'width': 50", "length");
        Plan apart = solve(job.withMatches(List.of()));
        assertThat(PlanChecker.firstViolation(new Plan("", "", 0, job, apart.layouts(), List.of(), apart.summary())))
                .hasValue("match M is cut 0 times, and 1 are wanted");
    }

    private static Job withExtras(String rules, int ordered, int extra) {
        return job("{'format': 2, 'rules': {" + rules
                + "}, 'sheets': [{'id': 'S', 'length': 100, 'width': 50, 'cost': 10}], 'items': [{'id': 'a', 'length': 60, 'width': 50, 'quantity': "
                + ordered + "}, {'id': 'x', 'length': 15, 'width': 50, 'quantity': 0, 'extra': " + extra + "}]}");
    }

    @Test
    void extrasStopAtTheirLimitInTheMiddleOfARun() {
        Plan plan = solve(withExtras("", 4, 5));
        assertThat(plan.summary().sheets()).isEqualTo(4);
        assertThat(new ExtraParts(plan).byItem()).containsExactly(entry("x", 5L));
        assertThat(plan.orderedPartsByItem().values().stream()
                        .mapToLong(Long::longValue)
                        .sum())
                .isEqualTo(4);
    }

    @Test
    void extrasAreLeftOutWhereTheirCutsOrTheirLengthWouldBeCharged() {
        Plan timed = solve(withExtras("'saw': {'cut': 8, 'rate': 90}", 1, 5));
        assertThat(timed.placedParts()).isEqualTo(1);
        assertThat(timed.summary().notes()).singleElement().asString().contains("Some extras would fit");
        assertThat(solve(withExtras("'charge': 'length'", 1, 5)).placedParts()).isEqualTo(1);
    }

    @Test
    void theOrderTakesTheFirstPartsOfAnItemAndTheRestAreExtras() {
        Plan plan = solve(
                job(
                        "{'format': 2, 'sheets': [{'id': 'S', 'length': 100, 'width': 50}], 'items': [{'id': 'a', 'length': 30, 'width': 50, 'quantity': 2, 'extra': 9}]}"));
        assertThat(new ExtraParts(plan).onSheet(0, 0))
                .containsExactly(plan.layouts().get(0).parts().get(2));
    }

    @Test
    void aSheetIsPlannedAgainToMakeRoomForAnExtra() {
        Job job = job(
                "{'format': 2, 'sheets': [{'id': 'S', 'length': 100, 'width': 100}], 'items': [{'id': 'a', 'length': 50, 'width': 30, 'quantity': 2, 'rotate': false}, {'id': 'x', 'length': 50, 'width': 100, 'quantity': 0, 'extra': 1, 'rotate': false}, {'id': 'y', 'length': 50, 'width': 40, 'rotate': false}]}");
        assertThat(new ExtraParts(solve(job)).total()).isEqualTo(1);
    }

    @Test
    void parallelCutsInAnotherOrderAreAnotherPattern() {
        Job job = withExtras("", 1, 5);
        Layout layout = solve(job).layouts().get(0);
        List<Cut> reversed = new ArrayList<>(layout.cuts());
        Collections.reverse(reversed);
        assertThat(Layout.patternsOf(
                        List.of(layout, layout, new Layout("S", 1, layout.parts(), reversed, List.of(), List.of())),
                        job))
                .extracting(Layout::count)
                .containsExactly(2, 1);
    }
}
