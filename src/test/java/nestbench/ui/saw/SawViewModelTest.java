package nestbench.ui.saw;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nestbench.io.UserFolder;
import nestbench.model.plan.Plan;
import nestbench.service.edit.HandPlans;
import nestbench.service.saw.TickStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SawViewModelTest {
    @TempDir
    Path home;

    private final Plan plan = new HandPlans(HandPlans.job("", "", 2, 2, 1))
            .sheets(2, "A 0 0", "B 404 0")
            .sheets(1, "C 0 0")
            .plan();

    private SawViewModel open() {
        return new SawViewModel(plan, 0, new TickStore(new UserFolder(home)));
    }

    private static List<String> cutOneBook(SawViewModel model) {
        List<String> told = new ArrayList<>();
        for (int step = model.state().get().lastStep(); step >= 0; step--) {
            Instruction instruction = model.state().get().instruction();
            told.add((instruction.action() + " " + instruction.figure()).strip());
            model.next();
        }
        return told;
    }

    @Test
    void theLastStepTicksTheSheetOffAndARestartGoesOnWithTheNext() {
        assertThat(cutOneBook(open()))
                .containsExactly(
                        "1000 × 600", "Rip down to 300", "Cross-cut 400", "Cross-cut down to 200", "Rip down to 100");
        SawViewModel restarted = open();
        assertThat(restarted.heading(restarted.state().get().book())).contains("Layout 1 of 2", "sheet 2 of 2");
        cutOneBook(restarted);
        cutOneBook(restarted);
        assertThat(restarted.isAllCut()).isTrue();
        restarted.startAgain();
        assertThat(open().state().get().sheetsCut()).isZero();
    }

    @Test
    void goingBackUndoesAPressTooMany() {
        SawViewModel model = open();
        cutOneBook(model);
        model.back();
        assertThat(model.state().get().bookIndex()).isZero();
        assertThat(model.state().get().isLastStep()).isTrue();
        assertThat(open().state().get().sheetsCut()).isZero();
    }

    @Test
    void ticksThatCannotBeStoredAreReportedAndStillShown() throws IOException {
        Files.writeString(home.resolve("ticks"), "a file where the folder belongs");
        SawViewModel model = open();
        model.toggleTick();
        assertThat(model.problem().get()).contains("will be lost");
        assertThat(model.state().get().cut()).isTrue();
    }
}
