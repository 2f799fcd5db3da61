package nestbench.service.edit;

import static nestbench.service.edit.HandPlans.describe;
import static nestbench.service.edit.HandPlans.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Unplaced;
import org.junit.jupiter.api.Test;

class MoveTest {
    private static PickedParts held(Plan plan, int layout, int x, int y) {
        EditedSheet sheet = EditedSheet.of(plan, layout);
        return PickedParts.on(
                sheet, sheet.groupAt(x * Lengths.ONE, y * Lengths.ONE).orElseThrow());
    }

    private static DropOutcome drop(Plan plan, PickedParts held, EditedSheet onto, int x, int y) {
        Rect outline = held.group().outline();
        return new Move(plan, held, onto)
                .at(
                        x * Lengths.ONE,
                        y * Lengths.ONE,
                        outline.moved(
                                x * Lengths.ONE - outline.middle(Axis.X), y * Lengths.ONE - outline.middle(Axis.Y)));
    }

    private static String refusal(DropOutcome drop) {
        return ((DropOutcome.Refused) drop).reason();
    }

    @Test
    void aPartSnapsAKerfFromItsNeighbourAndAnEmptiedSheetIsSaved() {
        Plan plan = new HandPlans(job(", \"saw\": {\"load\": 60, \"cut\": 10}", "", 1, 1, 0))
                .sheets(1, "A 0 0")
                .sheets(1, "B 0 0")
                .plan();
        Plan moved = drop(plan, held(plan, 1, 5, 5), EditedSheet.of(plan, 0), 530, 70)
                .make()
                .plan();

        assertThat(describe(moved)).containsExactly("1: A 0 0, B 404 0");
        assertThat(moved.summary().cost()).isEqualByComparingTo("50");
        assertThat(moved.summary().sawSeconds()).isEqualByComparingTo("100");
        assertThat(moved.layouts().get(0).offcuts()).contains(Fixtures.rect(0, 304, 1000, 296));
        assertThat(moved.id()).startsWith("K7M2QX.").isNotEqualTo(plan.id());
    }

    @Test
    void onlyAsManySheetsOfARunChangeAsThereArePartsFor() {
        Plan plan = new HandPlans(job("", "", 5, 2, 0)).sheets(5, "A 0 0").plan();
        EditResult edited = new Move(plan, Tray.of(plan).get(0).held(), EditedSheet.of(plan, 0))
                .into(Fixtures.rect(0, 304, 400, 296))
                .make();

        assertThat(describe(edited.plan())).containsExactly("3: A 0 0", "2: A 0 0, B 0 304");
        assertThat(edited.layout()).isEqualTo(1);
        assertThat(edited.plan().unplaced()).isEmpty();
    }

    @Test
    void aStripThatIsDroppedOnAnotherPushesItAside() {
        Plan plan = new HandPlans(job("", "", 2, 0, 3))
                .sheets(1, "A 0 0", "A 404 0", "C 0 304", "C 304 304", "C 608 304")
                .plan();
        EditedSheet sheet = EditedSheet.of(plan, 0);
        PartGroup strip = sheet.stripsAround(held(plan, 0, 5, 400).group()).get(0);

        assertThat(describe(drop(plan, PickedParts.on(sheet, strip), sheet, 450, 140)
                        .make()
                        .plan()))
                .containsExactly("1: C 0 0, C 304 0, C 608 0, A 0 294, A 404 294");
    }

    @Test
    void partsOfTwoSheetsChangePlaces() {
        Plan plan = new HandPlans(job("", "", 2, 1, 1))
                .sheets(1, "A 0 0", "C 404 0")
                .sheets(1, "A 0 0", "B 404 0")
                .plan();
        DropOutcome swap = new Move(plan, held(plan, 0, 410, 5), EditedSheet.of(plan, 1)).swapAt(410 * Lengths.ONE, 5);

        assertThat(describe(swap.make().plan())).containsExactly("1: A 0 0, B 404 0", "1: A 0 0, C 404 0");
    }

    @Test
    void aPartIsTurnedUnlessItHasAGrain() {
        Plan free = new HandPlans(job("", "", 1, 0, 0)).sheets(1, "A 0 0").plan();
        Plan grained = new HandPlans(job("", ", \"rotate\": false", 1, 0, 0))
                .sheets(1, "A 0 0")
                .plan();

        assertThat(describe(PlanEdits.turn(
                                free,
                                EditedSheet.of(free, 0),
                                held(free, 0, 5, 5).group())
                        .plan()))
                .containsExactly("1: A' 0 0");
        assertThatThrownBy(() -> PlanEdits.turn(
                        grained,
                        EditedSheet.of(grained, 0),
                        held(grained, 0, 5, 5).group()))
                .hasMessage("Item A must keep its length along the grain.");
    }

    @Test
    void aRemovedPartCountsAsUnplacedAndCanGoOnAnEmptySheet() {
        Plan plan = new HandPlans(job("", "", 2, 2, 0))
                .sheets(2, "A 0 0", "B 404 0")
                .plan();
        Plan removed = PlanEdits.remove(
                        plan, EditedSheet.of(plan, 0), held(plan, 0, 410, 5).group())
                .plan();
        assertThat(removed.unplaced())
                .extracting(Unplaced::item, Unplaced::quantity)
                .containsExactly(tuple("B", 2));
        assertThat(removed.layouts().get(0).cuts()).hasSize(2);

        Plan added = new Move(
                        removed,
                        Tray.of(removed).get(0).held(),
                        EditedSheet.empty(removed, PlanEdits.spareStock(removed).get(0)))
                .anywhere()
                .make()
                .plan();
        assertThat(describe(added)).containsExactly("2: A 0 0", "1: B 0 0");
        assertThat(added.unplacedParts()).isEqualTo(1);
    }

    @Test
    void onlyAPlanMadeByHandMayLeaveOutAPartThatStockIsLeftFor() {
        Plan plan = new HandPlans(job("", "", 1, 1, 0)).sheets(1, "A 0 0").plan();

        assertThat(PlanChecker.firstViolation(plan)).isEmpty();
        assertThat(PlanChecker.firstViolation(
                        new Plan(plan.id(), "auto", 1, plan.job(), plan.layouts(), plan.unplaced(), plan.summary())))
                .isPresent();
    }

    @Test
    void aRefusalNamesItsRule() {
        Plan staged = new HandPlans(job(", \"maxStages\": 2, \"firstCut\": \"length\"", "", 1, 3, 3))
                .sheets(1, "A 0 0", "B 404 0", "B 608 0", "C 0 304", "C 304 304", "C 608 304")
                .plan();
        assertThat(refusal(drop(staged, Tray.of(staged).get(0).held(), EditedSheet.of(staged, 0), 504, 160)))
                .contains("more than 2 stages");

        Plan glass = new HandPlans(job(", \"minWaste\": 20", "", 1, 0, 1))
                .sheets(1, "A 0 0")
                .plan();
        assertThat(refusal(drop(glass, Tray.of(glass).get(0).held(), EditedSheet.of(glass, 0), 150, 450)))
                .contains("waste narrower than 20 mm");

        Plan full = new HandPlans(job("", "", 3, 0, 0))
                .sheets(1, "A 0 0", "A 404 0")
                .plan();
        assertThat(refusal(drop(full, Tray.of(full).get(0).held(), EditedSheet.of(full, 0), 900, 100)))
                .isEqualTo("The space here is 192 × 600 after the kerf, and it needs 400 × 300.");
    }

    @Test
    void aRackKeepsItsOrder() {
        Job job = job("", "", 1, 1, 0);
        Plan plan = new HandPlans(job.withItems(
                        job.items().stream().map(item -> item.withRack("R")).toList()))
                .sheets(1, "A 0 0", "B 404 0")
                .plan();

        assertThat(refusal(new Move(plan, held(plan, 0, 410, 5), EditedSheet.of(plan, 0)).swapAt(5, 5)))
                .contains("comes off too late for rack R");
    }

    @Test
    void aMatchedSetMovesWholeAndWaitsInTheTrayAsOne() {
        Plan plan = Fixtures.solve(job("", "", 1, 1, 0)
                .withMatches(List.of(new Match("M1", List.of("A", "B"), Match.Along.LENGTH, 1, ExtraFields.NONE))));
        EditedSheet sheet = EditedSheet.of(plan, 0);
        assertThat(sheet.groups()).hasSize(1);
        assertThatThrownBy(() -> PlanEdits.turn(plan, sheet, sheet.groups().get(0)))
                .hasMessageContaining("never turned");

        assertThat(Tray.of(PlanEdits.clear(plan, sheet).plan()))
                .singleElement()
                .extracting(entry -> entry.held().group().outline().size().label())
                .isEqualTo("604 × 300");
    }

    @Test
    void aSpaceIsOfferedWhatFitsFromTheTrayTheExtrasAndOtherSheets() {
        Plan plan = new HandPlans(job("", ", \"extra\": 1", 1, 1, 1))
                .sheets(1, "A 0 0")
                .sheets(1, "C 0 0")
                .plan();

        assertThat(SpaceFilling.choices(plan, EditedSheet.of(plan, 0), Fixtures.rect(404, 0, 596, 300)))
                .extracting(choice -> choice.held().group().parts().get(0).item() + " " + choice.source())
                .containsExactly("B TRAY", "A EXTRA", "C OTHER_SHEET");
    }

    @Test
    void noSheetIsOfferedThatIsNotOnHand() {
        Job job = job("", "", 1, 0, 0);
        Plan plan = new HandPlans(job.withStock(List.of(job.sheets().get(0).withQuantity(1))))
                .sheets(1, "A 0 0")
                .plan();

        assertThat(PlanEdits.spareStock(plan)).isEmpty();
    }
}
