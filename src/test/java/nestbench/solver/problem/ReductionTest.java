package nestbench.solver.problem;

import static nestbench.Fixtures.job;
import static nestbench.Fixtures.length;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import nestbench.model.BadInputException;
import nestbench.model.cutting.CircleRows;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionTest {
    private static final String SHEET = "'sheets': [{'id': 'S', 'length': 100, 'width': 50}]";
    private static final String ITEM = "'items': [{'id': 'A', 'length': 20, 'width': 10}]";

    private static List<Problem> problems(String... fields) {
        return Reduction.of(job("{" + String.join(", ", fields) + "}"));
    }

    private static Problem problem(String... fields) {
        List<Problem> problems = problems(fields);
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    private static List<String> itemIds(Problem problem) {
        return problem.demands().stream()
                .flatMap(demand -> demand.items().stream())
                .map(Item::id)
                .toList();
    }

    private static List<String> stockIds(Problem problem) {
        return problem.supplies().stream().map(supply -> supply.stock().id()).toList();
    }

    @Test
    void partsGrowByAKerfAndAreDividedByTheirCommonMeasure() {
        Problem problem = problem(
                "'rules': {'kerf': 3}",
                SHEET,
                "'items': [{'id': 'A', 'length': 57, 'width': 27}, {'id': 'B', 'length': 42, 'width': 17}]");
        assertThat(problem.grid()).isEqualTo(length("5"));
        assertThat(problem.demands())
                .extracting(Demand::length, Demand::width)
                .containsExactly(tuple(12L, 6L), tuple(9L, 4L));
    }

    /** Five parts of 18 by three of 8, with a kerf of 2 between them and a trim of 1 around them, take 100 × 30. */
    @ParameterizedTest
    @CsvSource({"100, 30, 10, 3", "99.999999, 30, 9, 3", "100, 29.999999, 10, 2"})
    void aSheetIsTrimmedGrownByAKerfAndRoundedDown(String length, String width, long stepsAlong, long stepsAcross) {
        Problem problem = problem(
                "'rules': {'kerf': 2, 'trim': {'left': 1, 'right': 1, 'bottom': 1, 'top': 1}}",
                "'sheets': [{'id': 'S', 'length': " + length + ", 'width': " + width + "}]",
                "'items': [{'id': 'A', 'length': 18, 'width': 8}]");
        assertThat(problem.supplies())
                .extracting(Supply::length, Supply::width)
                .containsExactly(tuple(stepsAlong, stepsAcross));
    }

    @Test
    void aCircleKeepsEveryLengthTrueAndTakesItsGapAndAKerf() {
        Problem problem = problem(
                "'rules': {'kerf': 1, 'circleGap': 2, 'maxRows': 4}",
                SHEET,
                "'items': [{'id': 'A', 'length': 19, 'width': 9}, {'id': 'C', 'diameter': 8}]");
        assertThat(problem.grid()).isEqualTo(1);
        assertThat(problem.demands())
                .extracting(Demand::length, Demand::width, Demand::punching)
                .containsExactly(
                        tuple(length("20"), length("10"), null),
                        tuple(
                                length("11"),
                                length("11"),
                                new Punching(new CircleRows(length("10"), length("8.660255")), 4, length("1"))));
    }

    @ParameterizedTest
    @CsvSource({"20, true, true", "20, false, false", "10, true, false", "10.000001, true, true"})
    void aPartTurnsOnlyIfItMayAndIsNotSquare(String length, boolean rotate, boolean turns) {
        String items = "'items': [{'id': 'A', 'length': " + length + ", 'width': 10, 'rotate': " + rotate + "}]";
        assertThat(problem(SHEET, items).demand(0).turns()).isEqualTo(turns);
    }

    @Test
    void eachMaterialWithSomethingToPlaceIsAProblemOfItsOwn() {
        List<Problem> problems = problems("""
                'sheets': [{'id': 'ash', 'material': 'Ash', 'length': 9, 'width': 9}, {'id': 'oak', 'material': 'Oak', 'length': 9, 'width': 9},
                           {'id': 'elm', 'material': 'Elm', 'length': 9, 'width': 9}],
                'items': [{'id': 'A', 'material': 'Oak', 'length': 5, 'width': 5}, {'id': 'B', 'material': 'Ash', 'length': 5, 'width': 5},
                          {'id': 'C', 'material': 'Oak', 'length': 5, 'width': 5}, {'id': 'no stock', 'material': 'Yew', 'length': 5, 'width': 5},
                          {'id': 'too big', 'material': 'Elm', 'length': 10, 'width': 5}]
                """);
        assertThat(problems)
                .extracting(ReductionTest::itemIds, ReductionTest::stockIds)
                .containsExactly(tuple(List.of("A", "C"), List.of("oak")), tuple(List.of("B"), List.of("ash")));
    }

    @Test
    void itemsThatAreNotWantedOrFitNoStockAreLeftOut() {
        Problem problem = problem(SHEET, """
                'items': [{'id': 'exact', 'length': 100, 'width': 50}, {'id': 'over', 'length': 100.000001, 'width': 50},
                          {'id': 'turned', 'length': 50, 'width': 100}, {'id': 'grained', 'length': 50, 'width': 100, 'rotate': false},
                          {'id': 'none', 'length': 1, 'width': 1, 'quantity': 0}]
                """);
        assertThat(itemIds(problem)).containsExactly("exact", "turned");
    }

    @Test
    void stockThatHasRunOutOrIsAllTrimIsLeftOut() {
        Problem problem = problem(ITEM, """
                'sheets': [{'id': 'out', 'length': 100, 'width': 50, 'quantity': 0}, {'id': 'last', 'length': 100, 'width': 50, 'quantity': 1},
                           {'id': 'all trim', 'length': 100, 'width': 50, 'trim': {'left': 100}}, {'id': 'endless', 'length': 100, 'width': 50}]
                """);
        assertThat(stockIds(problem)).containsExactly("last", "endless");
        assertThat(problem.supplies()).extracting(Supply::quantity).containsExactly(1, Stock.UNLIMITED);
    }

    @ParameterizedTest
    @CsvSource({"first, 1, true, 2", "first, 0, false, 1", "economic, 1, false, 2", "never, 1, false, 1"})
    void remnantsComeFirstOnlyIfTheRulesSaySoAndThereIsOne(String policy, int onHand, boolean first, int supplies) {
        Problem problem = problem(
                "'rules': {'remnants': '" + policy + "'}",
                SHEET,
                ITEM,
                "'remnants': [{'id': 'R', 'length': 30, 'width': 30, 'quantity': " + onHand + "}]");
        assertThat(problem.remnantsFirst()).isEqualTo(first);
        assertThat(problem.supplies()).hasSize(supplies);
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "64, 64", "65, 64", "null, 64"})
    void theStagesAreCapped(String maxStages, int capped) {
        assertThat(problem("'rules': {'maxStages': " + maxStages + "}", SHEET, ITEM)
                        .stages()
                        .most())
                .isEqualTo(capped);
    }

    @Test
    void anOrderWantsEveryPartAndGainsItsTrueAreaWhateverItsValue() {
        Demand demand = problem(
                        "'rules': {'kerf': 3}",
                        SHEET,
                        "'items': [{'id': 'A', 'length': 20, 'width': 10, 'quantity': 1000000, 'value': 0}]")
                .demand(0);
        assertThat(demand.quantity()).isEqualTo(1_000_000);
        assertThat(demand.gain()).isEqualByComparingTo("200");
    }

    @Test
    void aFillHasOneSheetAndNoMorePartsThanItsAreaCouldHold() {
        Problem problem = problem("'goal': 'fill'", SHEET, """
                'items': [{'id': 'endless', 'length': 20, 'width': 10, 'value': 7}, {'id': 'few', 'length': 20, 'width': 10, 'quantity': 3, 'value': 8},
                          {'id': 'many', 'length': 20, 'width': 10, 'quantity': 26}, {'id': 'worthless', 'length': 20, 'width': 10, 'value': 0}]
                """);
        assertThat(problem.supplies()).extracting(Supply::quantity).containsExactly(1);
        assertThat(problem.demands()).extracting(Demand::quantity).containsExactly(25, 3, 25);
        assertThat(problem.demand(0).gain()).isEqualByComparingTo("7");
    }

    /** The small parts count first: 999,998 of them leave room for two of the large ones on one sheet, and three on the other. */
    @Test
    void aFillMayReachAMillionPartsButNotPassThem() {
        String fill = """
                'goal': 'fill', 'sheets': [{'id': 'S', 'length': %d, 'width': 1000}],
                'items': [{'id': 'large', 'length': 500, 'width': 2}, {'id': 'small', 'length': 2, 'width': 1, 'quantity': 999998}]
                """;
        assertThat(itemIds(problem(fill.formatted(2002)))).containsExactly("large", "small");
        assertThatThrownBy(() -> problems(fill.formatted(2003)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("Item large, 500 × 2, could take the sheet past 1,000,000 parts");
    }
}
