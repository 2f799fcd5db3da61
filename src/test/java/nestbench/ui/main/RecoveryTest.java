package nestbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nestbench.Fixtures;
import nestbench.io.UserFolder;
import nestbench.service.files.JobFiles;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.order.OrderViewModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @TempDir
    Path home;

    @Test
    void unsavedWorkOfFormat2KeepsItsMaterialsBandsAndSets() throws IOException {
        Files.copy(Fixtures.resource("formats/unsaved-2.json"), home.resolve("unsaved-2.json"));
        Recovery recovery = new Recovery(new UserFolder(home), Runnable::run, problem -> {});
        OrderViewModel order = new OrderViewModel(new ScriptedDialogs());
        order.load(recovery.leftBehind().orElseThrow().work().draft());
        assertThat(order.validJob())
                .isEqualTo(JobFiles.open(Fixtures.resource("formats/job-2-finishes.json"))
                        .job());
    }
}
