package nestbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.Libraries;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Job;
import nestbench.stock.StockRoom;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and flags for the library and for quotes. */
class ShopCommandsTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @BeforeEach
    void copyTheFiles() throws IOException {
        Files.copy(Fixtures.resource("formats/stock-4.db"), folder.resolve("shop.db"));
        Files.copy(Fixtures.resource("formats/job-2-finishes.json"), folder.resolve("job.json"));
        Files.copy(Fixtures.resource("formats/plan-2-finishes.json"), folder.resolve("plan.json"));
        Files.writeString(
                folder.resolve("list.csv"),
                "name,length,width,quantity,material,band_length1\nDoor,700,400,2,Oak 19,ABS 2\n");
    }

    /** In the line, "@" stands for the scratch folder and "_" for a space within an argument. */
    private int run(String line) {
        String[] args = Stream.of(line.split(" ", -1))
                .map(arg -> arg.replace('_', ' ').replace("@", folder + "/"))
                .toArray(String[]::new);
        return NestbenchCommand.commandLine(file -> {}, args)
                .setOut(new PrintWriter(printed, true))
                .setErr(new PrintWriter(printed, true))
                .execute(args);
    }

    private Job job(String name) {
        return JsonFiles.open(folder.resolve(name)).job();
    }

    private String textOf(String pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(folder.resolve(pdf).toFile())) {
            return new PDFTextStripper().getText(document);
        }
    }

    @Test
    void aLibraryGoesThroughAWorkbookIntoANewStockRoom() {
        assertThat(run("library export @l.xlsx --library @shop.db")).isZero();
        assertThat(run("library import @l.xlsx --library @new.db")).isZero();
        assertThat(run("library list --stock @new.db")).isZero();
        assertThat(printed.toString())
                .contains(
                        "Imported 3 materials",
                        "the shop's details",
                        "2800 × 2070 at 96,50 €",
                        "Band ABS 2",
                        "Machine Our saw");
        assertThat(new StockRoom(folder.resolve("new.db")).library()).contains(Libraries.stored());
    }

    @Test
    void aNamedMachineGivesItsRules() {
        assertThat(run("solve @job.json --steps 0 --machine our_saw --library @shop.db --plan @p.json"))
                .isZero();
        assertThat(job("p.json").rules().kerf()).isEqualTo(Fixtures.length("4.4"));
        assertThat(printed.toString()).contains("Share        Hall: £");
    }

    @Test
    void aQuoteHasTheLetterheadAndAsMuchAsIsAskedFor() throws IOException {
        assertThat(run("export @plan.json --library @shop.db --quote @all.pdf --pdf @s.pdf --colour-by order"))
                .isZero();
        assertThat(run("export @plan.json --quote @one.pdf --price-only --quote-order Study"))
                .isZero();
        assertThat(textOf("all.pdf")).contains("Sample Joinery", "Subtotal 67,10 £", "Total 90,59 £");
        assertThat(textOf("one.pdf")).contains("For Study", "Total £24.00").doesNotContain("Subtotal", "Drawer");
    }

    @ParameterizedTest
    @CsvSource({
        "--library @shop.db, 700 × 400, true",
        "--library @shop.db --finished, 700 × 398.5, false",
        "--job @job.json, 700 × 400, true",
        "--job @job.json --finished, 700 × 398.5, false"
    })
    void bandsAreTakenOffOnlyFinishedSizes(String flags, String toCut, boolean warns) {
        assertThat(run("import @list.csv --out @new.json --order Porch " + flags))
                .isZero();
        assertThat(job("new.json").items())
                .last()
                .satisfies(door -> assertThat(door.shape().label() + " " + door.rotate() + " " + door.order())
                        .isEqualTo(toCut + " false Porch"));
        assertThat(printed.toString().contains("add --finished")).isEqualTo(warns);
    }

    @Test
    void aJobsOwnRowsKeepTheirSizesAndGetAnOrderOfTheirOwn() {
        assertThat(run("import @list.csv --out @first.json")).isZero();
        assertThat(
                        run(
                                "import @list.csv --job @first.json --out @both.json --order Porch --library @shop.db --finished"))
                .isZero();
        assertThat(job("both.json").items())
                .map(item -> item.order() + " " + item.shape().label())
                .containsExactly("list 700 × 400", "Porch 700 × 398.5");
    }

    @Test
    void replacedItemsTakeTheirSetsWithThem() {
        assertThat(run("import @list.csv --job @job.json --replace --out @new.json"))
                .isZero();
        assertThat(job("new.json").matches()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve @job.json --machine Laser --plan @out                  | choose from Sliding table saw
            solve @job.json --quote @out --library @none.db              | There is no stock room
            export @plan.json --pdf @out --quote @q --quote-order Attic  | choose from Hall, Study
            export @plan.json --quote @shop.db --library @shop.db        | is named twice
            library export @out                                          | with .xlsx
            library import @list.csv                                     | add --library
            import @list.csv --out @out --finished                       | add --library
            """)
    void aRefusalNamesTheRemedyAndWritesNothing(String line, String remedy) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(printed.toString()).contains(remedy);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
