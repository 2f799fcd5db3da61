package nestbench.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;

/** An example job that ships with Nestbench. */
public record Sample(String title, String fileName) {
    public static final List<Sample> ALL = List.of(
            new Sample("Kitchen: three materials, grain and three stages", "kitchen.json"),
            new Sample("Steel order: two plate sizes and remnants", "steel.json"),
            new Sample("Bookcases: plywood, in inches", "bookcases.json"));

    public Opened open() {
        try (InputStream in =
                requireNonNull(Sample.class.getResourceAsStream("/nestbench/samples/" + fileName), fileName)) {
            return JsonFiles.open(fileName, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
