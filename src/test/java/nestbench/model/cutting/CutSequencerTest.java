package nestbench.model.cutting;

import static nestbench.Fixtures.length;
import static nestbench.Fixtures.rect;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Job;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutSequencerTest {
    private static final CutTree TALL = new CutTree.Leaf(0, false);
    private static final CutTree LOW = new CutTree.Leaf(1, false);

    private static Layout layOut(String rules, String sheet, CutTree tree) {
        Job job = Fixtures.job("{'rules': {" + rules + "}, 'sheets': [{'id': 'S', " + sheet
                + "}], 'items': [{'id': 'T', 'length': 30, 'width': 50}, {'id': 'L', 'length': 20, 'width': 10}]}");
        return CutSequencer.layOut(tree, job, job.items()::get, job.sheets().get(0), 1);
    }

    @Test
    void partsStartAtTheTrimWithAKerfBetween() {
        Layout layout = layOut(
                "'kerf': 3.2, 'trim': {'left': 1, 'bottom': 2}",
                "'length': 100, 'width': 60",
                new CutTree.Split(Axis.X, List.of(TALL, new CutTree.Leaf(1, true))));
        assertThat(layout.parts())
                .containsExactly(new Part.Panel("T", rect(1, 2, 30, 50)), new Part.Panel("L", rect(34.2, 2, 10, 20)));
    }

    @Test
    void aPartThatEndsAtTheEdgeNeedsNoCut() {
        assertThat(layOut("'kerf': 9", "'length': 30, 'width': 50", TALL).cuts())
                .isEmpty();
    }

    @Test
    void aLeftoverThinnerThanTheKerfIsShavedOff() {
        assertThat(layOut("'kerf': 4", "'length': 31, 'width': 50", TALL).cuts())
                .containsExactly(new Cut(Axis.X, length("30"), 0, length("50")));
    }

    @Test
    void theLargerLeftoverIsKeptWhole() {
        Layout layout =
                layOut("'kerf': 2, 'minOffcut': {'length': 5, 'width': 40}", "'length': 40, 'width': 100", TALL);
        assertThat(layout.offcuts()).containsExactly(rect(0, 52, 40, 48), rect(32, 0, 8, 50));
    }

    @Test
    void oneCutTrimsARunOfLowParts() {
        Layout layout = layOut(
                "'minOffcut': {'length': 1, 'width': 1}",
                "'length': 90, 'width': 50",
                new CutTree.Split(Axis.X, List.of(TALL, LOW, LOW, LOW)));
        assertThat(layout.offcuts()).containsExactly(rect(30, 10, 60, 40));
        assertThat(layout.cuts()).hasSize(4);
    }

    /** Three rows of Ø154 need 420.735826. */
    @ParameterizedTest
    @CsvSource({"1000, 421", "841.7, 420.8", "841.48, 420.74"})
    void stripsOfCirclesAreAsRoundAsTheSheetAllows(String sheetWidth, String fence) {
        Job job = Fixtures.job("{'sheets': [{'id': 'S', 'length': 2000, 'width': " + sheetWidth
                + "}], 'items': [{'id': 1, 'diameter': 154}]}");
        CutTree strip = new CutTree.Discs(0, false, 3, 36);
        Layout layout = CutSequencer.layOut(
                CutTree.row(Axis.Y, List.of(strip, strip)),
                job,
                job.items()::get,
                job.sheets().get(0),
                1);

        assertThat(layout.cuts().get(0).at()).isEqualTo(Fixtures.length(fence));
        assertThat(PlanChecker.canCut(List.of(layout), job)).isTrue();
    }

    /** Two stacks take a cut each to trim, or one cut and two more turns together. */
    @ParameterizedTest
    @CsvSource({"10, 6, 2", "1, 5, 4"})
    void narrowStacksAreTrimmedTogetherOnlyIfTurningIsQuickEnough(int turn, int cuts, int turns) {
        Job job = Fixtures.job("{'format': 2, 'rules': {'saw': {'cut': 8, 'turn': " + turn
                + "}}, 'sheets': [{'id': 'S', 'length': 70, 'width': 50}],"
                + " 'items': [{'id': 'T', 'length': 30, 'width': 50}, {'id': 'L', 'length': 20, 'width': 10}]}");
        CutTree stack = new CutTree.Split(Axis.Y, List.of(LOW, LOW));
        Layout layout = CutSequencer.layOut(
                new CutTree.Split(Axis.X, List.of(TALL, stack, stack)),
                job,
                job.items()::get,
                job.sheets().get(0),
                1);
        assertThat(List.of(layout.cuts().size(), layout.turns(job.sheets().get(0), job.rules())))
                .containsExactly(cuts, turns);
    }
}
