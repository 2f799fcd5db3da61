package nestbench.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around those that need them. */
public final class Clipboards {
    private Clipboards() {}

    public static String format(List<List<String>> block) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator('\t')
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            block.forEach(
                    row -> writer.writeRecord(row.stream().map(FormulaGuard::on).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static List<List<String>> parse(String text) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator('\t')
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)) {
            return reader.stream().map(row -> cells(row.getFields())).toList();
        } catch (CsvParseException notFromASpreadsheet) {
            // Typed text may start a cell with a quote that is no more than a quote.
            return text.lines()
                    .map(line -> cells(List.of(line.split("\t", -1))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> cells(List<String> fields) {
        return fields.stream().map(cell -> FormulaGuard.off(cell).strip()).toList();
    }
}
