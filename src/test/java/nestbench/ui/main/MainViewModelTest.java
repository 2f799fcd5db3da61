package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import nestbench.Fixtures;
import nestbench.io.export.ExportFormat;
import nestbench.io.json.JsonFiles;
import nestbench.model.Lengths;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> window = new ConcurrentLinkedQueue<>();
    private final MainViewModel model = new MainViewModel(dialogs, new Tasks(background::add, window::add));

    private void settle() {
        while (!background.isEmpty() || !window.isEmpty()) {
            (background.isEmpty() ? window : background).remove().run();
        }
    }

    private void openCopyOf(String resource) throws IOException {
        model.document().open(Files.copy(Fixtures.resource(resource), folder.resolve("opened.json")));
        settle();
    }

    @Test
    void optimizeRunsInTheBackgroundAndShowsThePlan() throws IOException {
        openCopyOf("cases/cheapest-mix.json");
        model.optimizer().optimize();
        assertThat(model.optimizer().running().get()).isTrue();
        settle();
        assertThat(model.optimizer().running().get()).isFalse();
        assertThat(model.plans().chosen().get().orElseThrow().layout().stock()).isEqualTo("S2");
    }

    @Test
    void aSearchOfAJobThatWasClosedShowsNothing() throws IOException {
        openCopyOf("cases/cheapest-mix.json");
        model.optimizer().optimize();
        model.document().startNew();
        settle();
        assertThat(model.plans().plan().get()).isEmpty();
    }

    @Test
    void anEmptyJobSaysWhatIsMissing() {
        model.optimizer().optimize();
        assertThat(dialogs.shown).containsExactly("The job has no items; add the parts to cut.");
    }

    @Test
    void unsavedWorkIsAskedAboutAndSaved() throws IOException {
        openCopyOf("cases/pinwheel.json");
        model.order().rules().edit("kerf", "4");
        assertThat(model.document().title().get()).isEqualTo("opened.json* — Nestbench");
        assertThat(model.close()).isFalse();

        dialogs.unsaved = Dialogs.Unsaved.SAVE;
        assertThat(model.close()).isTrue();
        assertThat(JsonFiles.open(folder.resolve("opened.json")).job().rules().kerf())
                .isEqualTo(4 * Lengths.ONE);
    }

    @Test
    void aFailedSaveKeepsTheWindowOpen() {
        model.order().rules().edit("kerf", "4");
        dialogs.unsaved = Dialogs.Unsaved.SAVE;
        dialogs.file = folder.resolve("gone/job.json");
        assertThat(model.close()).isFalse();
        assertThat(dialogs.shown).last().asString().contains("does not exist");
    }

    @Test
    void aBadFileLeavesTheJobInPlace() throws IOException {
        openCopyOf("cases/pinwheel.json");
        model.document().open(Fixtures.resource("cases/expected.csv"));
        settle();
        assertThat(dialogs.shown).singleElement().asString().contains("not valid JSON");
        assertThat(model.order().validJob().name()).isEqualTo("pinwheel");
    }

    @Test
    void savingNeverReplacesAPlanFileWithAJob() throws IOException {
        openCopyOf("formats/plan-1.json");
        assertThat(model.plans().layouts()).hasSize(1);
        assertThat(model.document().save()).isFalse();
        assertThat(folder.resolve("opened.json")).hasSameBinaryContentAs(Fixtures.resource("formats/plan-1.json"));
    }

    @Test
    void anOutOfDatePlanIsExportedOnlyAfterAWarning() throws IOException {
        openCopyOf("formats/plan-1.json");
        assertThat(model.plans().outOfDate().get()).isFalse();
        model.order().items().rows().get(0).edit("length", "721");
        dialogs.file = folder.resolve("plan.pdf");

        model.exporter().export(ExportFormat.PDF);
        settle();
        assertThat(dialogs.file).doesNotExist();

        dialogs.confirms = true;
        model.exporter().export(ExportFormat.PDF);
        settle();
        assertThat(dialogs.file).exists();
    }
}
