package nestbench.io.cutlist.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The files of words that are built into the program. */
public final class WordFiles {
    /** A line such as "key: text". */
    public record Entry(String key, String text) {}

    private WordFiles() {}

    public static List<Entry> read(String name) {
        try (InputStream in = requireNonNull(WordFiles.class.getResourceAsStream("/nestbench/cutlist/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(":", 2))
                    .map(line -> new Entry(line[0], line[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
