package nestbench.check;

import static nestbench.Fixtures.rect;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each plan is sound on a machine with no limits, and breaks exactly one rule. */
class MachineRulesCheckTest {
    /** On 100 by 50, a strip of 40 holds parts of 40 by 20 and 30 by 20, which leaves waste of 10 beside and above them. */
    private static final Layout LAYOUT = new Layout(
            "S",
            1,
            List.of(new Part.Panel("A", rect(0, 0, 40, 20)), new Part.Panel("B", rect(0, 20, 30, 20))),
            List.of(cut(Axis.X, 40, 0, 50), cut(Axis.Y, 20, 0, 40), cut(Axis.Y, 40, 0, 40), cut(Axis.X, 30, 20, 40)),
            List.of(),
            List.of());

    private static Cut cut(Axis axis, long at, long from, long to) {
        return new Cut(axis, at * Lengths.ONE, from * Lengths.ONE, to * Lengths.ONE);
    }

    private static Plan plan(String rules, String sheet, String rack) {
        Job job = Fixtures.job("""
                {'format': 2, 'rules': {%s},
                 'sheets': [{'id': 'T', 'length': 9, 'width': 9, 'cost': 1}, {'id': 'S', 'length': 100, 'width': 50, 'cost': 10 %s}],
                 'items': [{'id': 'B', 'length': 30, 'width': 20, 'rack': '%s'}, {'id': 'A', 'length': 40, 'width': 20, 'rack': 'R'}]}
                """.formatted(rules, sheet, rack));
        return new Plan(
                "", "", 0, job, List.of(LAYOUT), List.of(), Summary.of(job, List.of(LAYOUT), null, 0, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'maxStages': 2, 'trimming': 'once'          |
            'maxStages': 3, 'trimming': 'none'          |
            'maxStages': 2, 'trimming': 'none'          | at level 3, past what trimming allows
            'maxStages': 2, 'trimming': 'once', 'firstCut': 'length' | parts two parts
            'strips': {'first': {'min': 40, 'max': 40}, 'second': {'min': 20, 'max': 20}} |
            'strips': {'first': {'max': 39}}            | stage 1 at (0, 0) is 40 wide
            'strips': {'second': {'min': 21}}           | stage 2 at (0, 0) is 20 wide
            'minWaste': 10                              |
            'minWaste': 10.5                            | waste at (30, 20) is thinner
            'stockOrder': 'listed'                      | S is taken while T lies on top
            """)
    void rulesOfTheMachine(String rules, String violation) {
        expect(plan(rules, "", "Q"), violation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | 40 | 5  |
            true  | 39 | 5  | item A lies on the defect
            true  | 39 | 44 |
            false | 39 | 44 | runs through the defect
            false | 40 | 44 |
            """)
    void defects(boolean cutThrough, int x, int y, String violation) {
        String defect = ", 'defects': [{'x': %d, 'y': %d, 'length': 2, 'width': 2}]".formatted(x, y);
        expect(plan("'cutThroughDefects': " + cutThrough, defect, "Q"), violation);
    }

    @Test
    void aRackIsFilledInTheOrderOfItsRows() {
        expect(plan("", "", "R"), "item B comes off too late for rack R");
    }

    @Test
    void theLastSheetIsChargedUpToItsLastCutAcross() {
        Plan plan = plan("'charge': 'length'", "", "Q");
        assertThat(plan.summary().cost()).isEqualByComparingTo("4");
        expect(plan, null);
        expect(
                new Plan(
                        "",
                        "",
                        0,
                        plan.job(),
                        plan.layouts(),
                        List.of(),
                        plan("", "", "Q").summary()),
                "summary.cost says 10");
    }

    private static void expect(Plan plan, String violation) {
        if (violation == null) {
            assertThat(PlanChecker.firstViolation(plan)).isEmpty();
        } else {
            assertThat(PlanChecker.firstViolation(plan).orElse("")).contains(violation);
        }
    }
}
