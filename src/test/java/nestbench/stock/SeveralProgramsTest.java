package nestbench.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Real processes share one stock room's file. */
@Timeout(120)
class SeveralProgramsTest extends StockedRoom {
    @Test
    void twoProgramsNeverBothTakeTheLastSheets() throws Exception {
        List<Process> racers = List.of(releaser("A", 1), releaser("B", 1));
        assertThat(List.of(racers.get(0).waitFor(), racers.get(1).waitFor())).containsOnlyOnce(0);
        assertThat(room.releases()).hasSize(1);
        assertThat(onHand()).hasSize(3).contains("S1 ×0");
    }

    @Test
    void theBooksBalanceAfterAKillInMidRelease() throws Exception {
        int sheets = 100_000;
        room.edit(room.contents(), List.of(room.contents().get(0).withQuantity(sheets)));
        Path journal = Path.of(room.file() + "-journal");
        Process victim = releaser("V", sheets / 2);
        // The journal exists only inside a transaction that has written something.
        while (victim.isAlive() && !(victim.getInputStream().available() > 5 && Files.exists(journal))) {
            Thread.onSpinWait();
        }
        victim.destroyForcibly().waitFor();
        int releases = room.releases().size();
        assertThat(releases).isBetween(5, sheets / 2 - 1);
        assertThat(onHand()).hasSize(1 + 2 * releases).contains("S1 ×" + (sheets - 2 * releases));
    }

    private Process releaser(String name, int times) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Releaser.class.getName(),
                        room.file().toString(),
                        name,
                        "" + times)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Another program: it releases plans one after another, and prints a dot for each. */
    static final class Releaser {
        public static void main(String[] args) {
            for (int number = 0; number < Integer.parseInt(args[2]); number++) {
                new StockRoom(Path.of(args[0])).release(withId(args[1] + number), null);
                System.out.print('.');
                System.out.flush();
            }
        }
    }
}
