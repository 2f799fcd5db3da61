package nestbench.io.ptx.read;

import static nestbench.words.Words.tr;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nestbench.io.grid.Encodings;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;

/** A PTX file's records, by their names. */
final class PtxRecords {
    private static final Set<String> NEEDED =
            Set.of("HEADER", "JOBS", "PARTS_REQ", "PARTS_INF", "BOARDS", "MATERIALS", "OFFCUTS", "PATTERNS", "CUTS");
    private static final Set<String> NOT_NEEDED = Set.of("NOTES", "PARTS_UDI", "PARTS_DST", "PTN_UDI", "VECTORS");
    private static final int MOST_FIELDS_READ = 22;

    private final Map<String, List<PtxRecord>> records = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Unit unit = Unit.MM;

    PtxRecords(String file, byte[] bytes) {
        Iterator<String> lines = Encodings.decode(bytes, Encodings.detect(bytes, text -> 0))
                .lines()
                .iterator();
        for (int number = 1; lines.hasNext(); number++) {
            List<String> fields = fieldsOf(lines.next());
            String name = fields.get(0).toUpperCase(Locale.ROOT);
            if (!name.isEmpty() && !NOT_NEEDED.contains(name)) {
                add(new PtxRecord(file, number, name, fields.subList(1, fields.size()), unit.longest()));
            }
        }
        if (all("HEADER").isEmpty() || all("PARTS_REQ").isEmpty()) {
            throw new BadInputException(tr(
                    "{0} has no {1} record, which every PTX file needs; export it again as PTX, with commas between the fields.",
                    file, all("HEADER").isEmpty() ? "HEADER" : "PARTS_REQ"));
        }
    }

    Unit unit() {
        return unit;
    }

    List<String> warnings() {
        return warnings;
    }

    List<PtxRecord> all(String name) {
        return records.getOrDefault(name, List.of());
    }

    /** In the file's order. */
    <T> Map<PtxRecord.Key, T> byKey(String name, Function<PtxRecord, T> reader) {
        Map<PtxRecord.Key, T> found = new LinkedHashMap<>();
        for (PtxRecord record : all(name)) {
            if (found.put(record.key(), reader.apply(record)) != null) {
                throw record.error(
                        "index",
                        tr(
                                "\"{0}\" is already the id of another row; choose a different one",
                                Numbers.shortened(record.text(1))));
            }
        }
        return found;
    }

    /** The records' codes, if they can serve as ids. */
    Optional<List<String>> distinctCodes(String name) {
        List<String> codes = all(name).stream().map(record -> record.text(2)).toList();
        return Optional.of(codes)
                .filter(all -> all.stream().noneMatch(String::isBlank)
                        && Set.copyOf(all).size() == all.size());
    }

    private void add(PtxRecord record) {
        if (NEEDED.contains(record.name())) {
            records.computeIfAbsent(record.name(), absent -> new ArrayList<>()).add(record);
        } else if (warnings.isEmpty()) {
            // A damaged name would otherwise lose a part in silence.
            warnings.add(tr(
                    "Line {0} is skipped, as is any other of an unknown kind: \"{1}\".",
                    record.line(), Numbers.shortened(record.name())));
        }
        if (record.name().equals("HEADER")) {
            int units = record.count(2, "units");
            if (units > 1) {
                throw record.error("units", tr("{0} is out of range; give {1} to {2}", units, 0, 1));
            }
            unit = units == 1 ? Unit.IN : Unit.MM;
        }
    }

    /** A quote that is left open is an inch mark, and never runs on into the next line. */
    private static List<String> fieldsOf(String line) {
        List<String> fields;
        try {
            fields = line.contains("\"")
                    ? CsvReader.builder()
                            .trimWhitespacesAroundQuotes(true)
                            .allowUnclosedQuote(false)
                            .ofSingleCsvRecord(line)
                            .getFields()
                    : List.of(line.split(",", MOST_FIELDS_READ + 1));
        } catch (CsvParseException e) {
            fields = List.of(line.split(",", MOST_FIELDS_READ + 1));
        }
        return fields.stream().limit(MOST_FIELDS_READ).map(String::trim).toList();
    }
}
