package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.notes;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.export.ExportFormat;
import nestbench.model.job.Finish;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListFileTest {
    @ParameterizedTest
    @CsvSource({
        "Tür,UTF-8",
        "Größe,windows-1252",
        "Côté é,windows-1252",
        "Боковина,windows-1251",
        "Полка верхняя,windows-1251",
        "ФАСАДЫ,windows-1251",
        "Półka,windows-1250",
        "Kapı,windows-1254",
        "侧板,GBK",
        "左侧立板,GBK",
        "门,GBK",
        "侧板,UTF-16",
        "侧板,UTF-16LE",
        "Tür,UTF-16BE",
        "Tür,x-UTF-16LE-BOM"
    })
    void theSameListComesOfEveryEncodingDelimiterAndLineEnd(String name, String encoding) {
        for (String delimiter : List.of(",", ";", "\t", "|")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = String.join(end, "Name,Length,Width,Qty", name + ",720,560,4", "")
                        .replace(",", delimiter);
                assertThat(items(read(text.getBytes(Charset.forName(encoding)))))
                        .isEqualTo(name + " 720x560 4");
            }
        }
    }

    @Test
    void anEncodingThatIsGuessedIsShownAndCanBeNamed() {
        byte[] bytes = "Name,L,W\nБок,720,560".getBytes(Charset.forName("windows-1251"));
        assertThat(notes(read(bytes))).contains("looks wrong, choose another encoding");
        Cells cells = new ListFile("list", bytes)
                .cells(new Framing(null, Charset.forName("windows-1251"), null), Target.ITEMS);
        assertThat(items(CutList.read(cells, Choices.NONE, Destination.NEW_ORDER)))
                .isEqualTo("Бок 720x560 1");
    }

    @Test
    void aStrayAccentInUtf8IsKept() {
        String utf8AsBytes = new String(
                "Name,L,W\nCôté léger,720,560\n".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(items(read((utf8AsBytes + "Tür,600,400").getBytes(StandardCharsets.ISO_8859_1))))
                .isEqualTo("Côté léger 720x560 1 + Tür 600x400 1");
    }

    @ParameterizedTest
    @CsvSource({"xls", "ods"})
    void olderAndOpenWorkbooksKeepMergedCellsHiddenRowsAndDates(String extension) throws IOException {
        byte[] bytes = Files.readAllBytes(Fixtures.resource("lists/untidy." + extension));
        CutList list = read(bytes);
        assertThat(list.job().items()).extracting(Item::material).containsExactly("Дуб", "Дуб", "MDF");
        assertThat(notes(list))
                .contains("Row 4: hidden in the workbook", "Row 5, column C (Width): \"2026-05-16\" is not a size")
                .doesNotContain("Secret");
        assertThatThrownBy(() -> read(Arrays.copyOf(bytes, bytes.length / 2)))
                .hasMessageContaining("save it again as XLSX or CSV");
    }

    @ParameterizedTest
    @CsvSource({"xlsx", "xls", "ods"})
    void aWorkbookFromLibreOfficeIsReadByItsValues(String extension) throws IOException {
        CutList list = read(Files.readAllBytes(Fixtures.resource("lists/libreoffice." + extension)));
        assertThat(items(list)).isEqualTo("Side 720x560 4 Oak + Shelf 563.5x540 6 Oak + Back 1250x596 2 HDF");
        assertThat(notes(list)).contains("\"Order\" is read", "above the header: \"Kitchen for Smith\"", "a total");
    }

    @Test
    void anOpenWorkbookInWhichNothingIsFoundIsNotCalledHidden() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("mimetype"));
            zip.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write("<document-content/>".getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> read(bytes.toByteArray())).hasMessageContaining("save it again as XLSX or CSV");
    }

    @Test
    void numbersInAWorkbookAreExactAndDatesAreNotSizes() throws IOException {
        assertThat(items(read(workbook(book -> row(headed(book, "A"), 563.4999999999999, 12.125)))))
                .isEqualTo("563.5x12.125 1");
        assertThat(notes(read(workbook(book -> {
                    Worksheet sheet = row(headed(book, "A"), 720, 46158);
                    sheet.style(1, 1).format("d-mmm").set();
                }))))
                .contains("Row 2, column B (Width): \"2026-05-16\" is not a size");
    }

    @Test
    void aMaterialThatIsMergedOverSeveralRowsHoldsForEach() throws IOException {
        CutList list = read(workbook(book -> {
            book.newWorksheet("Cover");
            Worksheet sheet = headed(book, "Order");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, 700 + row);
                sheet.value(row, 1, 500);
            }
            sheet.value(0, 2, "Material");
            sheet.value(1, 2, "Oak");
            sheet.range(1, 2, 2, 2).merge();
        }));
        assertThat(items(list)).isEqualTo("701x500 1 Oak + 702x500 1 Oak + 703x500 1");
    }

    @Test
    void otherWorksheetsWithListsAreNamedAndCanBeChosen() throws IOException {
        byte[] bytes = workbook(book -> {
            row(headed(book, "Stock"), 2800, 2070);
            row(headed(book, "Oak"), 720, 560);
            row(headed(book, "Ash"), 600, 400);
        });
        assertThat(items(read(bytes))).isEqualTo("720x560 1");
        assertThat(notes(read(bytes))).contains("DOUBT Only the worksheet \"Oak\" is read. These hold lists too: Ash.");
        ListFile file = new ListFile("list", bytes);
        assertThat(file.cells(Framing.UNKNOWN, Target.SHEETS).framing().worksheet())
                .isEqualTo("Stock");
        assertThat(file.cells(new Framing("3", null, null), Target.ITEMS)
                        .framing()
                        .worksheet())
                .isEqualTo("Ash");
        assertThatThrownBy(() -> file.cells(new Framing("Elm", null, null), Target.ITEMS))
                .hasMessageContaining("choose from Stock, Oak, Ash");
    }

    @Property(tries = 15, seed = "1")
    void ourOwnExportsReadBack(@ForAll("jobs") Job job) throws IOException {
        Plan plan = Fixtures.solve(job, "auto", 0);
        Path file = Files.createTempFile("parts", "");
        for (ExportFormat format : List.of(ExportFormat.CSV, ExportFormat.XLSX)) {
            format.write(plan, file);
            Job back = read(Files.readAllBytes(file)).job();
            assertThat(back.unit()).isEqualTo(job.unit());
            assertThat(back.items())
                    .containsExactlyInAnyOrderElementsOf(job.items().stream()
                            .filter(item -> item.ordered() > 0)
                            .map(item -> item.withQuantity(item.ordered())
                                    .withFinish(new Finish(item.shape(), item.rotate(), item.bands(), null)))
                            .toList());
        }
        Files.delete(file);
    }

    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobs(0.2).filter(job -> job.goal() == Goal.ORDER);
    }

    @Test
    void listsPastTheLimitsAreRefused() throws IOException {
        assertThat(read("L,W¶" + "720,560¶".repeat(Job.MOST_ROWS)).job().items())
                .hasSize(Job.MOST_ROWS);
        assertThat(notes(read("L,W¶" + "720,560¶".repeat(Job.MOST_ROWS + 1))))
                .contains("Row 100002: a table holds at most 100,000 rows");
        assertThatThrownBy(() -> read("L,W¶" + "720,560¶".repeat(500_000)))
                .hasMessageContaining("limit of 100,000 rows");
        assertThatThrownBy(() -> read("L,W¶" + "1,".repeat(300)))
                .hasMessageContaining("row 2: it is over the limit of 256 columns");

        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int written = 0; written <= 500; written++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> read(bomb.toByteArray())).hasMessageContaining("limit of 500 MB");
    }

    @Test
    void filesOfOtherKindsAreNamedAsSuch() throws IOException {
        assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("neither text nor a workbook");
        assertThatThrownBy(() -> read("{\"items\": []}")).hasMessageContaining("is a job or a plan already");
        byte[] whole = workbook(book -> headed(book, "A"));
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2)))
                .hasMessageContaining("save it again as XLSX or CSV");
    }

    private static byte[] workbook(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }

    private static Worksheet headed(Workbook book, String name) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Length");
        sheet.value(0, 1, "Width");
        return sheet;
    }

    private static Worksheet row(Worksheet sheet, double length, double width) {
        sheet.value(1, 0, length);
        sheet.value(1, 1, width);
        return sheet;
    }
}
