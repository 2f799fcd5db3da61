package nestbench.io.export;

import static nestbench.words.Words.tr;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.io.FormulaGuard;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.plan.Plan;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as CSV, or as a workbook. */
public final class TableExport {
    /** Excel's limit, less the row of headings. */
    private static final int MOST_ROWS_IN_A_WORKSHEET = 1_048_575;

    private TableExport() {}

    static void writePartsCsv(Plan plan, OutputStream out) throws IOException {
        Table parts = PlanTables.parts(plan);
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // Without the byte-order mark, Excel takes UTF-8 for the local code page.
        text.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder().build(text).writeRecord(parts.headings());
        parts.rows()
                .forEach(row -> csv.writeRecord(row.stream()
                        .map(cell -> cell instanceof String words
                                ? FormulaGuard.on(words)
                                : cell instanceof BigDecimal size ? Numbers.plain(size) : cell.toString())
                        .toList()));
        csv.flush();
    }

    public static void writeWorkbook(List<Table> tables, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Nestbench", "1.0");
        for (Table table : tables) {
            if (table.rows().size() > MOST_ROWS_IN_A_WORKSHEET) {
                throw new BadInputException(
                        tr("The plan has more rows than a worksheet holds; export the parts as CSV."));
            }
            Worksheet sheet = book.newWorksheet(table.name());
            IntStream.range(0, table.headings().size())
                    .forEach(column -> sheet.value(0, column, table.headings().get(column)));
            sheet.range(0, 0, 0, table.headings().size() - 1).style().bold().set();
            sheet.freezePane(0, 1);
            for (int row = 0; row < table.rows().size(); row++) {
                for (int column = 0; column < table.headings().size(); column++) {
                    Object cell = table.rows().get(row).get(column);
                    if (cell instanceof Number number) {
                        sheet.value(row + 1, column, number);
                    } else if (!cell.equals("")) {
                        sheet.value(row + 1, column, XmlText.legal(cell.toString()));
                    }
                }
            }
            sheet.finish();
        }
        book.finish();
    }
}
