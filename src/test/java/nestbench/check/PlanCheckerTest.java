package nestbench.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import nestbench.Fixtures;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts from a sound plan, and breaks one rule at a time by editing its text. */
class PlanCheckerTest {
    private static final String PANELS = """
            {'job': {'goal': 'order', 'rules': {'kerf': 2, 'trim': {'left': 0}, 'maxStages': 2, 'firstCut': 'any', 'remnants': 'economic',
                                                'minOffcut': {'length': 20, 'width': 20}},
              'sheets': [{'id': 'S', 'material': 'Oak', 'length': 100, 'width': 50, 'quantity': 2, 'cost': 10}],
              'remnants': [{'id': 'R', 'material': 'Oak', 'length': 9, 'width': 9}],
              'items': [{'id': 'A', 'material': 'Oak', 'length': 40, 'width': 24, 'rotate': false, 'quantity': 4},
                        {'id': 'B', 'length': 50, 'width': 30, 'rotate': true, 'material': 'Oak', 'quantity': 2}]},
             'layouts': [{'stock': 'S', 'count': 2,
              'parts': [{'item': 'A', 'x': 0, 'y': 0, 'length': 40, 'width': 24}, {'item': 'A', 'x': 0, 'y': 26, 'length': 40, 'width': 24},
                        {'item': 'B', 'x': 42, 'y': 0, 'length': 30, 'width': 50}],
              'cuts': [{'axis': 'x', 'at': 40, 'from': 0, 'to': 50}, {'axis': 'y', 'at': 24, 'from': 0, 'to': 40},
                       {'axis': 'x', 'at': 72, 'from': 0, 'to': 50}],
              'offcuts': [{'x': 74, 'y': 0, 'length': 26, 'width': 50}]}],
             'unplaced': [],
             'summary': {'sheets': 2, 'remnants': 0, 'cost': 20, 'value': 6840, 'utilisation': 0.684, 'bound': 20, 'optimal': true}}
            """;

    private static final String CIRCLES = """
            {'job': {'rules': {'circleGap': 2, 'maxRows': 2}, 'sheets': [{'id': 'S', 'length': 20, 'width': 19}],
              'items': [{'id': 'C', 'diameter': 8, 'quantity': 3}, {'id': 'D', 'diameter': 8, 'quantity': 0}]},
             'layouts': [{'stock': 'S', 'count': 1, 'cuts': [],
              'parts': [{'item': 'C', 'x': 5, 'y': 5, 'diameter': 8}, {'item': 'C', 'x': 15, 'y': 5, 'diameter': 8},
                        {'item': 'C', 'x': 10, 'y': 13.660255, 'diameter': 8}]}],
             'summary': {'sheets': 1, 'remnants': 0, 'cost': 380, 'value': 150.8, 'utilisation': 0.3968}}
            """;

    private static final String FILL = """
            {'job': {'goal': 'fill', 'sheets': [{'id': 'S', 'length': 10, 'width': 10}, {'id': 'T', 'length': 10, 'width': 10}],
              'items': [{'id': 'A', 'length': 10, 'width': 10, 'value': 7, 'quantity': 1}]},
             'layouts': [{'stock': 'S', 'count': 1, 'parts': [{'item': 'A', 'x': 0, 'y': 0, 'length': 10, 'width': 10}]}],
             'unplaced': [],
             'summary': {'sheets': 1, 'remnants': 0, 'cost': 100, 'value': 7, 'utilisation': 1, 'bound': 7, 'optimal': true}}
            """;

    private static final String NOTHING_FITS = """
            {'job': {'sheets': [{'id': 'S', 'length': 10, 'width': 10}], 'items': [{'id': 'A', 'length': 10.000001, 'width': 5, 'quantity': 2}]},
             'layouts': [], 'unplaced': [{'item': 'A', 'quantity': 2}],
             'summary': {'sheets': 0, 'remnants': 0, 'cost': 0, 'value': 0, 'utilisation': 0}}
            """;

    private static Optional<String> check(String plan) {
        return PlanChecker.firstViolation(Fixtures.open(plan).plan());
    }

    private static String edited(String plan, String old, String changed) {
        assertThat(plan).containsOnlyOnce(old);
        return plan.replace(old, changed);
    }

    @Test
    void soundPlansPass() {
        assertThat(check(PANELS)).isEmpty();
        assertThat(check(CIRCLES)).isEmpty();
        assertThat(check(FILL)).isEmpty();
        assertThat(check(NOTHING_FITS)).isEmpty();
        assertThat(check(edited(PANELS, "'any'", "'width'"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'kerf': 2                      | 'kerf': 2.000001               | do not leave the part at (0, 26)
            'left': 0                      | 'left': 1                      | cut 2 does not run edge to edge
            'left': 0                      | 'left': 100                    | the trim leaves nothing
            'any'                          | 'length'                       | take 3 stages
            'at': 24, 'from': 0, 'to': 40  | 'at': 24, 'from': 0, 'to': 100 | cut 2 does not run edge to edge
            'at': 72                       | 'at': 100                      | cut 3 does not run edge to edge
            'y': 26                        | 'y': 0                         | do not leave the part at (0, 0)
            'x': 42                        | 'x': 41                        | do not leave the part at (41, 0)
            'rotate': true                 | 'rotate': false                | item B lies across its grain
            'length': 50, 'width': 30      | 'length': 50, 'width': 31      | in place of 50 × 31
            true, 'material': 'Oak'        | true, 'material': 'Ash'        | item B lies on another material
            'item': 'B'                    | 'item': 'Z'                    | item Z is not in the job
            'stock': 'S'                   | 'stock': 'T'                   | stock T is unknown
            'count': 2                     | 'count': 0                     | its count is 0
            'quantity': 2, 'cost'          | 'quantity': 1, 'cost'          | used 2 times, with 1 on hand
            'quantity': 4                  | 'quantity': 5                  | 4 cut, 0 unplaced, 5 ordered
            'quantity': 4                  | 'quantity': 3                  | 4 cut, 0 unplaced, 3 ordered
            'length': 20, 'width': 20      | 'length': 27, 'width': 27      | is under minOffcut
            'x': 74                        | 'x': 73                        | do not leave the offcut
            'order'                        | 'fill'                         | a fill job uses one sheet
            'sheets': 2                    | 'sheets': 1                    | summary.sheets
            'remnants': 0                  | 'remnants': 1                  | summary.remnants
            'cost': 20                     | 'cost': 19.98                  | summary.cost
            'value': 6840                  | 'value': 6841                  | summary.value
            0.684                          | 0.685                          | summary.utilisation
            'bound': 20                    | 'bound': 30                    | beaten by the plan itself
            'bound': 20                    | 'bound': 10                    | optimal is claimed
            'bound': 20                    | 'bound': null                  | optimal is claimed
            'length': 20, 'width': 20      | 'length': 26.000001, 'width': 50 | the offcut at (74, 0) is under minOffcut
            {'length': 20, 'width': 20}    | null                           | the offcut at (74, 0) is under minOffcut
            'length': 26                   | 'length': 25.999999            | do not leave the offcut at (74, 0)
            'cost': 20                     | 'cost': 20.010001              | summary.cost says 20.010001, the layouts say 20
            'cost': 20                     | 'cost': 19.989999              | summary.cost says 19.989999, the layouts say 20
            'bound': 20                    | 'bound': 20.010001             | beaten by the plan itself
            'bound': 20                    | 'bound': 19.989999             | optimal is claimed
            """)
    void eachRuleForRectanglesIsEnforced(String old, String changed, String violation) {
        assertThat(check(edited(PANELS, old, changed))).get().asString().contains(violation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            13.660255           | 13.66                                                | closer to another than the gap
            'x': 15             | 'x': 15.00001                                        | too near an edge
            'maxRows': 2        | 'maxRows': 1                                         | a strip has 2 rows
            'C', 'x': 10        | 'D', 'x': 10                                         | a strip holds two items
            'cuts': []          | 'cuts': [{'axis': 'x', 'at': 10, 'from': 0, 'to': 19}] | is cut through
            'C', 'diameter': 8  | 'C', 'diameter': 7                                   | in place of Ø7
            """)
    void eachRuleForCirclesIsEnforced(String old, String changed, String violation) {
        assertThat(check(edited(CIRCLES, old, changed))).get().asString().contains(violation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'length': 20, 'width': 20    | 'length': 26, 'width': 50
            'length': 20, 'width': 20    | 'length': 50, 'width': 26
            'cost': 20                   | 'cost': 20.01
            'cost': 20                   | 'cost': 19.99
            'bound': 20                  | 'bound': 20.01
            'bound': 20                  | 'bound': 19.99
            'bound': 20, 'optimal': true | 'bound': 10, 'optimal': false
            """)
    void whatIsJustWithinARulePasses(String old, String changed) {
        assertThat(check(edited(PANELS, old, changed))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'stock': 'S'   | 'stock': 'T'                               | layout 1: stock T is unknown or may not be used
            'count': 1     | 'count': 2                                 | a fill job uses one sheet
            'quantity': 1  | 'quantity': 0                              | item A is cut 1 times, and at most 0 are wanted
            'unplaced': [] | 'unplaced': [{'item': 'A', 'quantity': 1}] | a fill job leaves nothing unplaced
            'bound': 7     | 'bound': 6.989999                          | summary.bound is beaten by the plan itself
            'bound': 7     | 'bound': 7.010001                          | summary.optimal is claimed short of the bound
            """)
    void eachRuleForFillsIsEnforced(String old, String changed, String violation) {
        assertThat(check(edited(FILL, old, changed))).contains(violation);
    }

    @Test
    void aFillNeedNotReachAQuantityOrHaveOne() {
        assertThat(check(edited(FILL, "'quantity': 1", "'quantity': 2"))).isEmpty();
        assertThat(check(edited(FILL, ", 'quantity': 1", ""))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10.000001        | 10                                              | item A is unplaced, though stock S takes it and is left
            'unplaced': [    | 'unplaced': [{'item': 'Z', 'quantity': 1},      | unplaced item Z is not in the job
            'unplaced': [    | 'unplaced': [{'item': 'A', 'quantity': 0},      | item A has 0 unplaced, which is not a positive number
            'unplaced': [    | 'unplaced': [{'item': 'A', 'quantity': 1},      | item A: 0 cut, 3 unplaced, 2 ordered
            'layouts': []    | 'layouts': [{'stock': 'S', 'count': 1}]         | layout 1: it holds no part
            """)
    void eachRuleForWhatIsLeftUncutIsEnforced(String old, String changed, String violation) {
        assertThat(check(edited(NOTHING_FITS, old, changed))).contains(violation);
    }

    @Test
    void theUtilisationMayBeATenThousandthOut() {
        assertThat(check(edited(NOTHING_FITS, "'utilisation': 0", "'utilisation': 0.0001")))
                .isEmpty();
        assertThat(check(edited(NOTHING_FITS, "'utilisation': 0", "'utilisation': 0.000101")))
                .get()
                .asString()
                .contains("summary.utilisation");
    }

    @Test
    void aRemnantIsNotCountedAsASheet() {
        String fromRemnant = edited(edited(CIRCLES, "'sheets': [", "'remnants': ["), "'cost': 380", "'cost': 0");
        assertThat(check(fromRemnant)).contains("summary.sheets says 1, the layouts say 0");
        assertThat(check(edited(fromRemnant, "'sheets': 1, 'remnants': 0", "'sheets': 0, 'remnants': 1")))
                .isEmpty();
    }

    @Test
    void layoutsTakenAloneNeedNotMakeUpTheOrderButMustAllBeSound() {
        Plan plan = Fixtures.open(PANELS).plan();
        Layout sound = plan.layouts().get(0);
        Layout overlapping = Fixtures.open(edited(PANELS, "'x': 42", "'x': 41"))
                .plan()
                .layouts()
                .get(0);
        assertThat(PlanChecker.canCut(List.of(sound, sound), plan.job())).isTrue();
        assertThat(PlanChecker.canCut(List.of(sound, overlapping), plan.job())).isFalse();
    }

    @Test
    void aPlanWithoutLayoutsTakesNoStages() {
        assertThat(PlanChecker.stages(Fixtures.open(NOTHING_FITS).plan())).isZero();
    }

    @Test
    void aPartMayBeUnplacedOnlyWhenNoStockForItIsLeft() {
        String shortOfOne = edited(
                edited(PANELS, "'quantity': 4", "'quantity': 5"),
                "'unplaced': []",
                "'unplaced': [{'item': 'A', 'quantity': 1}]");
        assertThat(check(shortOfOne)).get().asString().contains("bound must be null");
        String unbounded = edited(shortOfOne, ", 'bound': 20, 'optimal': true", "");
        assertThat(check(unbounded)).isEmpty();
        String withBigRemnant = edited(unbounded, "'length': 9, 'width': 9", "'length': 40, 'width': 24");
        assertThat(check(withBigRemnant)).get().asString().contains("item A is unplaced, though stock R takes it");
        assertThat(check(edited(withBigRemnant, "'economic'", "'never'"))).isEmpty();
    }

    @Test
    void aRemnantMayNotBeUsedUnderNever() {
        assertThat(check(edited(edited(PANELS, "'economic'", "'never'"), "'stock': 'S'", "'stock': 'R'")))
                .get()
                .asString()
                .contains("may not be used");
    }

    @Test
    void aFillKeepsToItsMostQuantities() {
        String fill = edited(edited(PANELS, "'order'", "'fill'"), "'count': 2", "'count': 1");
        assertThat(check(edited(fill, "'quantity': 4", "'quantity': 1")))
                .get()
                .asString()
                .contains("at most 1 are wanted");
    }
}
