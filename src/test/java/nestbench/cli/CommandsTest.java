package nestbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.job.Stock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final List<Optional<Path>> windows = new ArrayList<>();

    /** In the line, "@" stands for the scratch folder and "#" for the folder of known cases. */
    private int run(String line) {
        String[] args = Stream.of(line.split(" ", -1))
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.replace("@", folder + "/").replace("#", Fixtures.resource("cases") + "/"))
                .toArray(String[]::new);
        return NestbenchCommand.commandLine(file -> windows.add(Optional.ofNullable(file)), args)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }

    @Test
    void solveThenCheckThenExport() {
        assertThat(run("solve #cheapest-mix.json --steps 500 --plan @p.json --png @p.png"))
                .isZero();
        assertThat(run("check #cheapest-mix.json @p.json")).isZero();
        assertThat(run("export @p.json --pdf @p.pdf")).isZero();
        assertThat(out.toString())
                .contains("2 sheets", "Optimal", "Kerf         4 mm", "The plan can be cut", "kerf 4 mm");
        assertThat(err.toString()).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("p.json", "p.png", "p.pdf");
    }

    @Test
    void unplacedPartsGiveAPlanAndExit3() {
        assertThat(run("solve #too-big-after-trim.json --steps 500 --plan @p.json"))
                .isEqualTo(3);
        assertThat(out.toString()).contains("1 × item 1", "trimmed sheet");
        assertThat(folder.resolve("p.json")).exists();
    }

    @Test
    void aPlanForAnotherJobFailsItsCheck() {
        run("solve #decimal-exact-fit.json --steps 500 --plan @p.json");
        assertThat(run("check #decimal-near-miss.json @p.json")).isEqualTo(1);
        assertThat(out.toString())
                .contains("cannot be cut: layout 1: item 1 is 811.2 × 608.4 in place of 811.21 × 608.4");
    }

    @Test
    void aPlanEditedIntoAWrongCutIsNotPrinted() throws IOException {
        Files.writeString(
                folder.resolve("p.json"),
                Files.readString(Fixtures.resource("formats/plan-1.json")).replace("\"at\": 720", "\"at\": 719"));
        assertThat(run("export @p.json --pdf @p.pdf")).isEqualTo(2);
        assertThat(folder.resolve("p.pdf")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve #../formats/unfinished-1.json             | "72O" is not a size
            solve @gone.json                                | does not exist
            solve #expected.csv                             | not valid JSON
            solve #expected.csv                             | import makes a job of it
            solve #pinwheel.json --quote @q --quote-order X | none of its items names one
            solve                                           | Missing required parameter
            solve #pinwheel.json --algorithm magic          | choose from auto
            solve #pinwheel.json --time -1                  | out of range
            solve #pinwheel.json --time 1 --steps 1         | leave one out
            solve #pinwheel.json --threads 0                | out of range
            solve #pinwheel.json --pdf @gone/p.pdf          | does not exist
            solve #pinwheel.json --plan #pinwheel.json      | named twice
            export #pinwheel.json --pdf @p.pdf              | is a job, not a plan
            export #pinwheel.json                           | No output
            check #pinwheel.json #pinwheel.json             | is not a plan
            bench @                                         | holds no .json file
            slove                                           | neither a file nor a command
            """)
    void badInputGetsExit2AndNoStackTrace(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
    }

    @Test
    void benchCarriesOnPastABadJob() throws IOException {
        Files.writeString(folder.resolve("=bad.json"), "{");
        assertThat(run("bench @ #cheapest-mix.json --steps 500 --plans @plans")).isEqualTo(2);
        assertThat(out.toString().lines())
                .satisfiesExactly(
                        header -> assertThat(header).startsWith("job,algorithm,sheets,remnants,cost,"),
                        bad -> assertThat(bad).startsWith("'=bad,auto,,").contains("not valid JSON"),
                        good -> assertThat(good).startsWith("cheapest-mix,auto,2,0,60,"));
        assertThat(folder.resolve("plans/cheapest-mix.auto.json")).exists();
    }

    @Test
    void compareMarksTheBestAndSaysWhyAMethodIsOut() {
        assertThat(
                        run(
                                "compare #cheapest-mix.json --algorithms auto,circles,strip-ga --steps 500 --pdf @c.pdf --png @c.png"))
                .isZero();
        assertThat(out.toString())
                .containsPattern("auto +\\* 2 +\\* 60")
                .containsPattern("circles +Cannot take this job");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("c.pdf", "c.png");
        assertThat(run("compare #cheapest-mix.json --algorithms circles")).isEqualTo(2);
    }

    @Test
    void theStockCommandsKeepTheBooks() {
        assertThat(run("stock add #remnant-saves-a-sheet.json --stock @s.db")).isZero();
        assertThat(run("solve #remnant-saves-a-sheet.json --stock @s.db --steps 5000 --plan @p.json"))
                .isZero();
        assertThat(run("stock --stock @s.db release @p.json")).isZero();
        assertThat(run("stock release @p.json --stock @s.db")).isEqualTo(2);
        out.getBuffer().setLength(0);
        run("stock list --json --stock @s.db");
        assertThat(Fixtures.job(out.toString()).remnants())
                .extracting(Stock::id)
                .containsExactly("R1", "R3");
        assertThat(run("stock undo --stock @s.db")).isZero();
        assertThat(run("stock undo --stock @s.db")).isEqualTo(2);
    }

    @Test
    void releasingAJobAgainWarnsUnlessItSaysWhichItMeans() {
        run("stock add #cheapest-mix.json --stock @s.db");
        for (String plan : List.of("a", "b", "c")) {
            run("solve #cheapest-mix.json --steps 10 --plan @" + plan + ".json");
        }
        assertThat(run("stock release @a.json --replace --stock @s.db")).isEqualTo(2);
        assertThat(run("stock release @a.json --stock @s.db")).isZero();
        assertThat(run("stock release @b.json --replace --stock @s.db")).isZero();
        assertThat(err.toString()).doesNotContain("Warning");

        assertThat(run("stock release @c.json --stock @s.db")).isZero();
        assertThat(err.toString()).contains("Warning: This job was released before", "stock undo --change 3");
        assertThat(run("stock undo --change 3 --stock @s.db")).isZero();
        out.getBuffer().setLength(0);
        run("stock history --stock @s.db");
        assertThat(out.toString())
                .containsSubsequence("Change 4", "Release", "Change 1", "Addition")
                .doesNotContain("Change 3");
    }

    @Test
    void anInchShopsStockIsListedInInchesButItsJsonStaysInMillimetres() {
        run("stock add samples/bookcases.json --stock @s.db");
        out.getBuffer().setLength(0);
        run("stock list --stock @s.db");
        run("stock list --json --stock @s.db");
        assertThat(out.toString()).contains("96 × 48 in", "\"unit\": \"mm\"", "2438.4");
    }

    @Test
    void noCommandOpensTheWindow() {
        run("");
        run("#pinwheel.json");
        assertThat(windows).containsExactly(Optional.empty(), Optional.of(Fixtures.resource("cases/pinwheel.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --dxf #pinwheel.json/dxf             | is not a folder
            --dxf #bus.json                      | is not a folder
            --dxf @same --pdf @same              | named twice
            --labels @l.pdf --first-label 22     | places 1 to 21
            --csv @s.db                          | is a stock room
            --plan @s.db                         | is a stock room
            --png @LONG.png                      | name is too long
            """)
    void anOutputThatWouldFailIsRefusedBeforeTheSearch(String outputs, String message) throws IOException {
        Path room = Files.copy(Fixtures.resource("formats/stock-2.db"), folder.resolve("s.db"));

        assertThat(run("solve #pinwheel.json " + outputs.replace("LONG", "n".repeat(300))))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(out.toString()).as("the summary of a search").isEmpty();
        assertThat(folder.toFile().list()).containsExactly("s.db");
        assertThat(room).hasSameBinaryContentAs(Fixtures.resource("formats/stock-2.db"));
    }

    @Test
    void aKerfOf0IsPointedOut() {
        run("solve #pinwheel.json --steps 10");
        assertThat(out.toString()).contains("The kerf is 0");
    }

    @Test
    void theSawsTimeReachesTheSummaryThePlanAndTheChecker() throws IOException {
        assertThat(run("solve #rules/one-book.json --steps 2000 --plan @p.json"))
                .isZero();
        assertThat(out.toString())
                .contains("41.33 with the saw's time", "80 s at the saw, in 1 cycle", "8 cuts, 8.0 m in all");
        assertThat(Files.readString(folder.resolve("p.json")))
                .contains("\"format\": 2", "\"sawSeconds\": 80, \"totalCost\": 41.333333");
        assertThat(run("check #rules/one-book.json @p.json")).isZero();
    }
}
