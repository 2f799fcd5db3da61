package nestbench.io.cutlist;

import static nestbench.io.cutlist.Lists.bands;
import static nestbench.io.cutlist.Lists.items;
import static nestbench.io.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.io.cutlist.cells.ListFile;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The known lists give the same job however a spreadsheet saves them again. */
class ResavedListsTest {
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "windows-1251", "GBK");

    static Stream<String> lists() throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.resource("import/expected.json").toFile())
                .propertyStream()
                .filter(known ->
                        known.getValue().has("items") && !known.getKey().endsWith(".txt"))
                .map(Map.Entry::getKey);
    }

    @ParameterizedTest
    @MethodSource("lists")
    void withAnotherSeparatorEncodingOrCase(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Fixtures.resource("import/" + name));
        String job = describe(read(bytes));
        List<Line> lines = new ListFile(name, bytes)
                .cells(Framing.UNKNOWN, Target.ITEMS)
                .grid()
                .lines();
        for (char separator : ",;\t|".toCharArray()) {
            String text = saved(lines, separator);
            for (String cased : List.of(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))) {
                ENCODINGS.stream()
                        .map(Charset::forName)
                        // GBK has codes for Cyrillic and some accents, which nobody saves in it.
                        .filter(charset -> charset.newEncoder().canEncode(cased)
                                && (!charset.name().equals("GBK") || name.startsWith("chinese")))
                        .forEach(charset -> assertThat(describe(read(cased.getBytes(charset))))
                                .as("%s in %s", cased, charset)
                                .isEqualTo(job));
            }
        }
    }

    private static String describe(CutList list) {
        return (items(list) + bands(list)).toUpperCase(Locale.ROOT);
    }

    private static String saved(List<Line> lines, char separator) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(text)) {
            lines.forEach(line ->
                    csv.writeRecord(line.cells().stream().map(Cell::text).toList()));
        }
        return text.toString();
    }
}
