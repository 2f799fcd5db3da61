package nestbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.service.files.JobFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImportCommandTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    private int run(Path list, String... flags) {
        return NestbenchCommand.commandLine(file -> {}, "import")
                .setOut(new PrintWriter(printed, true))
                .setErr(new PrintWriter(printed, true))
                .execute(Stream.concat(
                                Stream.of(
                                        "import",
                                        list.toString(),
                                        "--out",
                                        jobFile().toString()),
                                Stream.of(flags))
                        .toArray(String[]::new));
    }

    private Path jobFile() {
        return folder.resolve("job.json");
    }

    private Path list(String text) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), text);
    }

    static Stream<Arguments> knownCases() throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.resource("import/expected.json").toFile())
                .propertyStream()
                .map(known -> Arguments.of(known.getKey(), known.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("knownCases")
    void knownCasesGiveTheirResults(String name, JsonNode expected) throws IOException {
        int status = run(Fixtures.resource("import/" + name));
        if (expected.has("refused naming")) {
            assertThat(status).isEqualTo(2);
            assertThat(printed.toString())
                    .contains(expected.get("refused naming").asText());
            assertThat(jobFile()).doesNotExist();
            return;
        }
        JsonNode job = new ObjectMapper().readTree(jobFile().toFile());
        job.get("items").forEach(item -> ((ObjectNode) item).remove("id"));
        expected.get("items").forEach(item -> {
            if (item.path("rotate").asBoolean()) {
                ((ObjectNode) item).remove("rotate");
            }
        });
        assertThat(job.get("unit")).isEqualTo(expected.get("unit"));
        assertThat(job.get("items")).isEqualTo(expected.get("items"));
        assertThat(printed.toString()).doesNotContain("is left out");
    }

    @Test
    void aColumnThatIsLeftOutAndMattersDrawsAWarningWithItsFlag() throws IOException {
        Path list = list("Name,Stuff,Length,Width\nA,W980,720,560\nB,U702,600,400\n");
        assertThat(run(list)).isZero();
        assertThat(printed.toString())
                .containsPattern(
                        "Warning: .*Column B \\(Stuff\\) is left out.* add --columns name,material,length,width\\.");
        printed.getBuffer().setLength(0);
        assertThat(run(list, "--columns", "name,material,length,width")).isZero();
        assertThat(printed.toString()).doesNotContain("Warning");
        assertThat(JsonFiles.open(jobFile()).job().items())
                .extracting(Item::material)
                .containsExactly("W980", "U702");
    }

    @Test
    void columnsThatAreNamedAcrossTablesSideBySideAreThoseOfTheFile() throws IOException {
        Path list = list("L,W,Qty,,L,W,Qty\n720,560,1,,600,400,2\n");
        assertThat(run(list, "--columns", "ignore,ignore,ignore,ignore,length,width,quantity"))
                .isZero();
        assertThat(JsonFiles.open(jobFile()).job().items())
                .extracting(Item::ordered)
                .containsExactly(2);
    }

    @Test
    void aCustomersNamesBecomeTheShopsAndThoseOfTheJob() throws IOException {
        Path first = list("L,W,Material,Edge L1\n720,560,W980,white\n");
        assertThat(run(first, "--material", "W98=White MFC")).isEqualTo(2);
        assertThat(run(first, "--material", "w980=White MFC", "--band", "white=ABS 1"))
                .isZero();
        assertThat(run(
                        list("L,W,Material\n600,400,white mfc\n"),
                        "--job",
                        jobFile().toString()))
                .isZero();
        assertThat(JsonFiles.open(jobFile()).job().items())
                .extracting(item -> item.material() + "|" + item.bands().length1())
                .containsExactly("White MFC|ABS 1", "White MFC|");
    }

    @Test
    void aPtxFileGivesItsJobAndItsPlan() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path ptx = Fixtures.resource("ptx/trims-as-rows.ptx");
        assertThat(run(ptx, "--plan", plan.toString(), "--kerf", "3")).isEqualTo(2);
        assertThat(run(list("720 x 560"), "--plan", plan.toString())).isEqualTo(2);
        assertThat(run(list(Files.readString(ptx).replaceAll("(PATTERNS|CUTS).*", "")), "--plan", plan.toString()))
                .isEqualTo(2);
        assertThat(printed.toString())
                .contains("--kerf cannot change a PTX file", "--plan is for a PTX file", "has no patterns");
        assertThat(jobFile()).doesNotExist();

        assertThat(run(ptx, "--plan", plan.toString())).isZero();
        JobFiles.Verdict verdict =
                JobFiles.check(plan, JsonFiles.open(jobFile()).job());
        assertThat(verdict.violation()).isEmpty();
        assertThat(verdict.plan().placedParts()).isEqualTo(10);
    }

    @Test
    void theFlagsMakeAJobThatCanBeSolved() {
        assertThat(run(
                        Fixtures.resource("import/opencutlist.csv"),
                        "--sheet",
                        "244x122",
                        "--unit",
                        "cm",
                        "--kerf",
                        "0,3"))
                .isZero();
        Job job = JsonFiles.open(jobFile()).job();
        assertThat(job.sheets()).extracting(Stock::material).containsExactly("Birch ply 18", "Birch ply 6");
        assertThat(job.items().get(0).shape().label()).isEqualTo("120.4 × 60.4");
        assertThat(job.rules().kerf()).isEqualTo(Fixtures.length("0.3"));
        assertThat(Fixtures.solve(job).summary().sheets()).isEqualTo(2);
        assertThat(printed.toString()).contains("Row 4 skipped, its kind is Hardware");
    }

    @Test
    void aQuestionNamesTheFlagThatAnswersIt() throws IOException {
        Path list = list("a;b;c\n1,250;560;4\n");
        assertThat(run(list)).isEqualTo(2);
        assertThat(printed.toString()).contains("--columns length,width,quantity", "--decimal point");
        assertThat(run(list, "--columns", "length,width,quantity", "--decimal", "point"))
                .isZero();
        assertThat(JsonFiles.open(jobFile()).job().items().get(0).shape().label())
                .isEqualTo("1250 × 560");
    }

    @Test
    void aListIsAddedToAJobOrReplacesOneOfItsTables() throws IOException {
        Files.copy(Fixtures.resource("cases/remnant-saves-a-sheet.json"), jobFile());
        Job before = JsonFiles.open(jobFile()).job();
        Path list = list("900 x 400 x 2\n");
        assertThat(run(list, "--job", jobFile().toString(), "--into", "remnants"))
                .isZero();
        assertThat(JsonFiles.open(jobFile()).job().remnants())
                .startsWith(before.remnants().get(0))
                .hasSize(before.remnants().size() + 1);
        assertThat(run(list, "--job", jobFile().toString(), "--into", "remnants", "--replace"))
                .isZero();
        assertThat(JsonFiles.open(jobFile()).job().remnants())
                .extracting(Stock::available)
                .containsExactly(2);
        assertThat(JsonFiles.open(jobFile()).job().items()).isEqualTo(before.items());
    }

    @ParameterizedTest
    @CsvSource({
        "--sheet,2800,write it like 2800x2070",
        "--sheet,0x5,0 is not a size",
        "--kerf,thin,\"thin\" is not a size",
        "--encoding,runes,runes is not known"
    })
    void aBadFlagLeavesTheOldJobWhole(String flag, String value, String message) throws IOException {
        Files.writeString(jobFile(), "old");
        assertThat(run(list("720 x 560"), flag, value)).isEqualTo(2);
        assertThat(printed.toString()).contains(message);
        assertThat(jobFile()).hasContent("old");
    }
}
