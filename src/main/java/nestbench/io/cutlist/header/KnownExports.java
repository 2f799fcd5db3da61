package nestbench.io.cutlist.header;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.cutlist.text.WordFiles;

/** The headers that other programs write, from {@code exports.txt}. */
final class KnownExports {
    /** What a program means by a heading. */
    record Meaning(String key, boolean toCut) {
        boolean changesNoCut() {
            return key.equals("-");
        }
    }

    private static final int LEAST_HEADINGS = 4;
    private static final double LEAST_SHARE = 2.0 / 3;

    /** A heading that an export has twice has a meaning for each. */
    private static final List<Map<String, List<Meaning>>> EXPORTS = new ArrayList<>();

    private static final Map<String, Meaning> OF_ANY_EXPORT = new HashMap<>();

    static {
        List<Meaning> fields = List.of();
        for (WordFiles.Entry entry : WordFiles.read("exports.txt")) {
            List<String> cells =
                    Stream.of(entry.text().split("\\|")).map(String::strip).toList();
            if (entry.key().equals("fields")) {
                fields = cells.stream()
                        .map(field -> new Meaning(field.replace("cut ", ""), field.startsWith("cut ")))
                        .toList();
            } else {
                learn(cells, fields);
            }
        }
    }

    private KnownExports() {}

    private static void learn(List<String> headings, List<Meaning> fields) {
        if (headings.size() != fields.size()) {
            throw new IllegalStateException("A field for each heading is needed in " + headings);
        }
        Map<String, List<Meaning>> export = new HashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            String heading = Vocabulary.compact(headings.get(column));
            export.computeIfAbsent(heading, absent -> new ArrayList<>()).add(fields.get(column));
            if (!fields.get(column).changesNoCut()) {
                OF_ANY_EXPORT.putIfAbsent(heading, fields.get(column));
            }
        }
        EXPORTS.add(export);
    }

    /** For a heading in a language that only an export teaches. */
    static Optional<Meaning> alone(String heading) {
        return Optional.ofNullable(OF_ANY_EXPORT.get(Vocabulary.compact(heading)));
    }

    /** By column; empty unless the header is a known export's. */
    static Map<Integer, Meaning> meanings(List<String> headings) {
        long needed = Math.max(LEAST_HEADINGS, (long) Math.ceil(
                LEAST_SHARE * headings.stream().filter(text -> !text.isEmpty()).count()));
        if (headings.size() < needed) {
            return Map.of();
        }
        List<List<String>> spellings = headings.stream()
                .map(text -> List.of(Vocabulary.compact(text), Vocabulary.compact(Heading.withoutAsides(text))))
                .toList();
        return EXPORTS.stream()
                .map(export -> meaningsIn(export, spellings))
                .filter(found -> found.size() >= needed)
                .max(Comparator.comparingInt(Map::size))
                .orElse(Map.of());
    }

    private static Map<Integer, Meaning> meaningsIn(Map<String, List<Meaning>> export, List<List<String>> spellings) {
        Map<Integer, Meaning> found = new HashMap<>();
        Map<String, Integer> times = new HashMap<>();
        for (int column = 0; column < spellings.size(); column++) {
            Optional<String> heading =
                    spellings.get(column).stream().filter(export::containsKey).findFirst();
            if (heading.isPresent()) {
                List<Meaning> meanings = requireNonNull(export.get(heading.get()));
                int earlier = times.merge(heading.get(), 1, Integer::sum) - 1;
                if (earlier < meanings.size()) {
                    found.put(column, meanings.get(earlier));
                }
            }
        }
        return found;
    }
}
