package nestbench.io.json;

import static nestbench.Fixtures.length;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.check.PlanChecker;
import nestbench.io.InputFile;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Machine;
import nestbench.model.rules.RemnantPolicy;
import nestbench.model.rules.Rules;
import nestbench.model.rules.Trim;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFilesTest {
    private static final String PLAIN = "{'items': [{'id': '1', 'name': 'Tür', 'length': 563.5, 'width': 540}]}";

    @TempDir
    Path folder;

    @Test
    void aPlanOverTheLimitOfAJobOpensAgain() throws IOException {
        String id = "x".repeat(600);
        Plan plan = Fixtures.solve(Fixtures.job("""
                        {"sheets": [{"id": "S", "length": 300, "width": 300}],
                         "items": [{"id": "%s", "length": 1, "width": 1, "quantity": 90000}]}
                        """.formatted(id)), "auto", 0);
        Path file = folder.resolve("large.json");
        JsonFiles.save(plan, file);
        assertThat(Files.size(file)).isGreaterThan(InputFile.MOST_BYTES);
        assertThat(JsonFiles.open(file).plan().layouts().equals(plan.layouts())).isTrue();
    }

    @Test
    void aJobOfFormat1OpensWhole() {
        Job job = JsonFiles.open(Fixtures.resource("formats/job-1.json")).job();
        assertThat(job.name()).isEqualTo("Küche 厨房");
        assertThat(job.unit()).isEqualTo(Unit.CM);
        assertThat(job.rules())
                .isEqualTo(new Rules(
                        length("0.32"),
                        new Trim(length("1"), length("2"), length("3"), length("4")),
                        3,
                        FirstCut.LENGTH,
                        length("0.4"),
                        2,
                        new Size(length("40"), length("15")),
                        RemnantPolicy.FIRST,
                        null,
                        Machine.ANY,
                        0));
        assertThat(job.sheets().get(0).usable(job.rules())).isEqualTo(Fixtures.rect(0.5, 0, 279.5, 207));
        assertThat(job.remnants().get(0).price()).isEqualByComparingTo("1.25");
        assertThat(job.items().get(0))
                .isEqualTo(Item.of(
                        "1",
                        "Side",
                        "Oak 18",
                        new Finish(
                                new Size(72_000_001, 56_000_000),
                                false,
                                new Bands("ABS 1", "ABS 2", "ABS 3", "ABS 4"),
                                null),
                        8,
                        new BigDecimal("12.5"),
                        "",
                        "",
                        0,
                        ExtraFields.NONE));
        assertThat(job.items().get(1).shape()).isEqualTo(new Circle(length("14")));
    }

    @Test
    void aPlanOfFormat1OpensAndSavesUnchanged() {
        Plan plan = JsonFiles.open(Fixtures.resource("formats/plan-1.json")).plan();
        assertThat(PlanChecker.firstViolation(plan)).isEmpty();
        assertThat(plan.layouts().get(0).offcuts()).containsExactly(Fixtures.rect(723.2, 0, 476.8, 640));
        JsonFiles.save(plan, folder.resolve("plan.json"));
        assertThat(JsonFiles.open(folder.resolve("plan.json")).plan()).isEqualTo(plan);
    }

    @Test
    void unknownFieldsAreNamedAndKept() throws IOException {
        Opened opened = JsonFiles.open(Fixtures.resource("formats/job-1.json"));
        assertThat(String.join("\n", opened.warnings()))
                .contains("\"customer\"", "\"sheets.trim.note\"", "\"items.drawing\"")
                .hasLineCount(3);
        Path copy = folder.resolve("copy.json");
        JsonFiles.save(opened.job(), copy);
        assertThat(Files.readString(copy)).contains("\"phone\":\"0123\"", "one rough edge", "A-17");
        assertThat(JsonFiles.open(copy).job()).isEqualTo(opened.job());
    }

    @Test
    void aMisspeltKerfCannotPassUnseen() {
        assertThat(Fixtures.open("{'rules': {'kref': 3}, 'plan': {}}").warnings())
                .singleElement()
                .asString()
                .contains("rules.kref");
    }

    @Property(tries = 100, seed = "1")
    void anyJobReadsBackUnchanged(@ForAll("jobs") Job job) throws IOException {
        Path file = Files.createTempFile("job", ".json");
        JsonFiles.save(job, file);
        assertThat(JsonFiles.open(file).job()).isEqualTo(job);
        Files.delete(file);
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs(0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkChangesNothing(String encoding) {
        byte[] bytes = ("\uFEFF" + PLAIN.replace('\'', '"')).getBytes(Charset.forName(encoding));
        assertThat(JsonFiles.open("job.json", bytes).job()).isEqualTo(Fixtures.job(PLAIN));
    }

    @Test
    void numbersInQuotesAndIdsAsNumbersAreUnderstood() {
        assertThat(
                        Fixtures.job(
                                "{'unit': 'MM', 'items': [{'id': 1, 'name': 'Tür', 'length': ' 563.50', 'width': 5.4e2, 'value': null}]}"))
                .isEqualTo(Fixtures.job(PLAIN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'items': [{'id': 'a', 'length': '72O', 'width': 1}]                     | line 2, items[0].length (id "a"): "72O" is not a number
            'items': [{'id': 'a', 'length': 1}]                                     | "width" is missing
            'items': [{'id': 'a', 'length': -1, 'width': 1}]                        | line 2, items[0].length (id "a"): -1 is not a size
            'items': [{'id': 'a', 'length': 100001, 'width': 1}]                    | over the limit of 100 m
            'items': [{'id': 'a', 'length': 1e999999999, 'width': 1}]               | too many digits
            'items': [{'id': 'a', 'length': 1.0000001, 'width': 1}]                 | more than six decimal places
            'items': [{'id': 'a', 'diameter': 1, 'quantity': 2.5}]                  | 2.5 is not a whole number
            'items': [{'id': 'a', 'diameter': 1, 'quantity': 1000001}]              | past 1,000,000 parts
            'items': [{'id': 'a', 'diameter': 1, 'width': 1}]                       | has a length or width too
            'items': [{'id': 'a', 'diameter': 1, 'rotate': 'no'}]                   | neither true nor false
            'items': [{'id': 'a', 'diameter': 1}, {'id': 'a', 'diameter': 2}]       | items[1].id (id "a"): "a" is already
            'items': [7]                                                            | items[0]: 7 is not a row
            'items': {}                                                             | is not a list
            'rules': {'trim': {'top': -2}}                                          | line 2, rules.trim.top: -2 is negative
            'rules': {'trim': 10}                                                   | rules.trim: 10 is not an object
            'rules': {'maxStages': 1}                                               | give 2 or more
            'rules': {'kerf': 1, 'kerf': 2}                                         | Duplicate field 'kerf'
            'unit': 'ft'                                                            | write one of mm, cm, in
            'format': 3                                                             | newer version
            'name': 'a',                                                            | line 2: this is not valid JSON
            'sheets': [{'id': 'A', 'length': 1, 'width': 1, 'cost': 1}, {'id': 'B', 'length': 1, 'width': 1}] | price them all, or none
            """)
    void badInputIsNamedWithItsPlaceAndRemedy(String fields, String message) {
        assertThatThrownBy(() -> Fixtures.job("{\n" + fields + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void filesPastTheLimitsAreRefused() throws IOException {
        assertThatThrownBy(() -> Fixtures.job("{'a': " + "[".repeat(70) + "]".repeat(70) + "}"))
                .hasMessageContaining("64 deep");
        assertThatThrownBy(() -> Fixtures.job("{'items': [" + "{},".repeat(100_000) + "{}]}"))
                .hasMessageContaining("100,001 rows");
        assertThatThrownBy(() -> Fixtures.job("{'job': {'items': [" + "{},".repeat(1_000_000) + "{}]}}"))
                .hasMessageContaining("line 1, items: a table holds at most 100,000 rows");
        assertThatThrownBy(() -> Fixtures.job("{'a': [" + "{},".repeat(2_000_000) + "{}]}"))
                .hasMessageContaining("more values than any job");
        Path huge = Files.write(folder.resolve("huge.json"), new byte[InputFile.MOST_BYTES + 1]);
        assertThatThrownBy(() -> JsonFiles.open(huge)).hasMessageContaining("50 MB");
    }
}
