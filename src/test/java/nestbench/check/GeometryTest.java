package nestbench.check;

import static nestbench.Fixtures.length;
import static nestbench.Fixtures.rect;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts, stages and circles on one sheet of 100 × 60, exactly at each limit and a millionth past it. */
class GeometryTest {
    private static final String GAP = "'circleGap': 2";

    /** A plan whose order and summary agree with its parts, so that only its geometry can be wrong. */
    private static Plan plan(String rules, List<Cut> cuts, List<Rect> offcuts, Part... parts) {
        Job blank = Fixtures.job("{'rules': {" + rules + "}, 'sheets': [{'id': 'S', 'length': 100, 'width': 60}],"
                + " 'items': [{'id': 'square', 'length': 20, 'width': 20}, {'id': 'disc', 'diameter': 8}]}");
        List<Item> items = blank.items().stream()
                .map(item -> item.withQuantity((int) Stream.of(parts)
                        .filter(part -> part.item().equals(item.id()))
                        .count()))
                .toList();
        Job job = blank.withRows(blank.sheets(), List.of(), items);
        List<Layout> layouts = List.of(new Layout("S", 1, List.of(parts), cuts, offcuts, List.of()));
        return new Plan("", "", 0, job, layouts, List.of(), Summary.of(job, layouts, null, 0, List.of()));
    }

    private static Optional<String> check(String rules, List<Cut> cuts, Part... parts) {
        return PlanChecker.firstViolation(plan(rules, cuts, List.of(), parts));
    }

    private static Cut cut(Axis axis, double at, double from, double to) {
        return new Cut(axis, length("" + at), length("" + from), length("" + to));
    }

    private static Part square(double x, double y) {
        return new Part.Panel("square", rect(x, y, 20, 20));
    }

    private static Part disc(double x, double y) {
        return new Part.Disc("disc", length("" + x), length("" + y), length("8"));
    }

    @ParameterizedTest
    @CsvSource({"-2.999999, -3", "99.999999, 100"})
    void aBladeMustTouchThePiece(double touching, double missing) {
        assertThat(check("'kerf': 3", List.of(cut(Axis.X, touching, 0, 60)), disc(50, 30)))
                .isEmpty();
        assertThat(check("'kerf': 3", List.of(cut(Axis.X, missing, 0, 60)), disc(50, 30)))
                .contains("layout 1: cut 1 does not run edge to edge across one piece");
    }

    @ParameterizedTest
    @CsvSource({"X, 0, 59.999999", "X, 0, 60.000001", "Y, 0.000001, 100"})
    void aCutRunsExactlyFromEdgeToEdge(Axis axis, double from, double to) {
        assertThat(check("", List.of(cut(axis, 20, from, to)), disc(10, 10)))
                .contains("layout 1: cut 1 does not run edge to edge across one piece");
    }

    @Test
    void aPieceThatHasBeenCutCannotBeCutWholeAgain() {
        Cut across = cut(Axis.X, 50, 0, 60);
        Cut along = cut(Axis.Y, 30, 0, 100);
        for (List<Cut> cuts : List.of(List.of(across, along), List.of(along, across), List.of(across, across))) {
            assertThat(check("", cuts, disc(10, 10)))
                    .contains("layout 1: cut 2 does not run edge to edge across one piece");
        }
    }

    @ParameterizedTest
    @CsvSource({"any, X, 1", "width, X, 1", "length, X, 2", "any, Y, 1", "width, Y, 2", "length, Y, 1"})
    void anEmptyFirstStageCountsAndTakingOffWasteIsFree(String firstCut, Axis parting, int stages) {
        boolean sideBySide = parting == Axis.X;
        List<Cut> cuts = List.of(
                cut(parting.other(), 20, 0, sideBySide ? 100 : 60), cut(parting, 20, 0, 20), cut(parting, 40, 0, 20));
        Plan plan = plan(
                "'firstCut': '" + firstCut + "'",
                cuts,
                List.of(),
                square(0, 0),
                sideBySide ? square(20, 0) : square(0, 20));
        assertThat(PlanChecker.stages(plan)).isEqualTo(stages);
    }

    @Test
    void parallelCutsAreOneStageAndAnOffcutBeginsNone() {
        List<Cut> cuts = List.of(
                cut(Axis.Y, 20, 0, 100), cut(Axis.X, 40, 0, 20), cut(Axis.X, 20, 0, 20), cut(Axis.X, 60, 0, 20));
        Plan plan = plan(
                "'minOffcut': {'length': 10, 'width': 10}",
                cuts,
                List.of(rect(0, 20, 100, 40)),
                square(0, 0),
                square(20, 0),
                square(40, 0));
        assertThat(PlanChecker.stages(plan)).isEqualTo(1);
    }

    @Test
    void wasteThatIsCutUpBeginsNoStage() {
        List<Cut> cuts = List.of(cut(Axis.X, 50, 0, 60), cut(Axis.Y, 30, 50, 100));
        assertThat(PlanChecker.stages(plan("", cuts, List.of(), disc(25, 30)))).isZero();
    }

    @ParameterizedTest
    @CsvSource({"15", "45"})
    void aPartCountsFromEitherSideOfALaterCut(int y) {
        List<Cut> cuts = List.of(cut(Axis.X, 50, 0, 60), cut(Axis.Y, 30, 50, 100));
        assertThat(PlanChecker.stages(plan("", cuts, List.of(), disc(25, 30), disc(75, y))))
                .isEqualTo(1);
    }

    @Test
    void stripsOfCirclesCountTowardsTheStages() {
        List<Cut> cuts = List.of(cut(Axis.X, 50, 0, 60), cut(Axis.Y, 30, 50, 100), cut(Axis.X, 75, 30, 60));
        Part[] oneInEachStrip = {disc(25, 30), disc(75, 15), disc(60, 45), disc(90, 45)};
        assertThat(check("'maxStages': 3", cuts, oneInEachStrip)).isEmpty();
        assertThat(check("'maxStages': 2", cuts, oneInEachStrip))
                .contains("layout 1: its cuts take 3 stages, and maxStages is 2");
    }

    /** The trimmed sheet runs from (10, 20) to (90, 50). A centre keeps 5 from its edges, less a millionth of slack. */
    @ParameterizedTest
    @CsvSource({
        "14.999999, 30, 14.999998, 30",
        "85.000001, 30, 85.000002, 30",
        "50, 24.999999, 50, 24.999998",
        "50, 45.000001, 50, 45.000002"
    })
    void aCircleKeepsHalfTheGapFromEachEdge(double x, double y, double nearX, double nearY) {
        String rules = GAP + ", 'trim': {'left': 10, 'right': 10, 'bottom': 20, 'top': 10}";
        assertThat(check(rules, List.of(), disc(x, y))).isEmpty();
        assertThat(check(rules, List.of(), disc(nearX, nearY))).get().asString().contains("too near an edge");
    }

    @ParameterizedTest
    @CsvSource({"44.999999, 35, 44.999998, 35", "35, 25.000001, 35, 25.000002"})
    void twoCirclesKeepTheGapToAMillionth(double x, double y, double nearX, double nearY) {
        assertThat(check(GAP, List.of(), disc(35, 35), disc(x, y))).isEmpty();
        assertThat(check(GAP, List.of(), disc(35, 35), disc(nearX, nearY)))
                .get()
                .asString()
                .contains("closer to another");
    }

    @ParameterizedTest
    @CsvSource({"29, 29", "35, 29", "41, 29", "29, 35", "35, 35", "41, 35", "29, 41", "35, 41", "41, 41"})
    void aNeighbourThatIsTooCloseIsFoundInEveryDirection(int x, int y) {
        assertThat(check(GAP, List.of(), disc(35, 35), disc(x, y)))
                .contains("layout 1: the circle at (" + x + ", " + y + ") is closer to another than the gap");
    }

    @Test
    void rowsOfCirclesMayRunEitherWay() {
        assertThat(check("'maxRows': 1", List.of(), disc(10, 10), disc(30, 10))).isEmpty();
        assertThat(check("'maxRows': 1", List.of(), disc(10, 10), disc(10, 30))).isEmpty();
    }

    @Test
    void aCircleMayNotLieInAPartOrInWhatTheBladeShavedOff() {
        List<Cut> cuts = List.of(cut(Axis.X, 20, 0, 60), cut(Axis.Y, 20, 0, 20), cut(Axis.X, 90, 0, 60));
        assertThat(check("'kerf': 10", cuts, square(0, 0), disc(50, 10))).isEmpty();
        assertThat(check("'kerf': 10", cuts, square(0, 0), disc(10, 10)))
                .get()
                .asString()
                .contains("circle at (10, 10) is cut through");
        assertThat(check("'kerf': 10", cuts, square(0, 0), disc(95, 10)))
                .get()
                .asString()
                .contains("circle at (95, 10) is cut through");
    }
}
