package nestbench.service.saw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nestbench.Fixtures;
import nestbench.io.UserFolder;
import nestbench.model.plan.Plan;
import nestbench.service.edit.HandPlans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SawProgressTest {
    @TempDir
    Path home;

    private static HandPlans layouts(String rules) {
        return new HandPlans(HandPlans.job(rules, "", 3, 3, 2));
    }

    private static Plan doorsThenShelves() {
        return layouts("").sheets(3, "A 0 0", "B 404 0").sheets(2, "C 0 0").plan();
    }

    private SawProgress open(Plan plan) {
        return new SawProgress(plan, new TickStore(new UserFolder(home)));
    }

    private static List<Boolean> ticks(SawProgress progress) {
        return progress.books().stream().map(progress::isCut).toList();
    }

    private static void tick(SawProgress progress, int book) {
        progress.setCut(List.of(progress.books().get(book)), true);
    }

    private Path ticksFile() throws IOException {
        return Files.createDirectories(home.resolve("ticks"))
                .resolve(TickStore.nameOf(doorsThenShelves().idOfItsSearch()));
    }

    @Test
    void ticksOfTwoWindowsAreBothThereAfterARestart() {
        SawProgress one = open(doorsThenShelves());
        SawProgress other = open(doorsThenShelves());
        tick(one, 0);
        tick(other, 4);
        SawProgress restarted = open(doorsThenShelves());
        assertThat(ticks(restarted)).containsExactly(true, false, false, false, true);
        assertThat(restarted.sheetsCut()).isEqualTo(2);
        assertThat(restarted.nextToCut(4)).hasValue(1);
    }

    @Test
    void aTickFollowsALayoutThatMovesAndLeavesOneThatChanges() {
        SawProgress progress = open(doorsThenShelves());
        tick(progress, 0);
        tick(progress, 3);
        Plan edited =
                layouts("").sheets(2, "C 0 0").sheets(3, "A 0 0", "B 0 304").plan();
        assertThat(ticks(open(edited))).containsExactly(true, false, false, false, false);
    }

    @Test
    void theFirstFormatOpens() throws IOException {
        Files.copy(Fixtures.resource("formats/ticks-1.json"), ticksFile());
        assertThat(ticks(open(doorsThenShelves()))).containsExactly(true, true, false, false, true);
    }

    @Test
    void aDamagedFileHasNoTicksAndOneFromALaterReleaseIsLeftAlone() throws IOException {
        Files.writeString(ticksFile(), "{\"format\": 1, \"cut\": [null, {\"first\": -3}]}");
        assertThat(open(doorsThenShelves()).sheetsCut()).isZero();

        Files.writeString(ticksFile(), "{\"format\": 2}");
        SawProgress progress = open(doorsThenShelves());
        assertThatThrownBy(() -> tick(progress, 0)).hasMessageContaining("newer Nestbench");
        assertThat(progress.sheetsCut()).isEqualTo(1);
        assertThat(ticksFile()).hasContent("{\"format\": 2}");
    }
}
