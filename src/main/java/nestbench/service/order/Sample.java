package nestbench.service.order;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;

/** An example job that ships with Nestbench. */
public record Sample(String englishTitle, String fileName) {
    public static final List<Sample> ALL = List.of(
            new Sample(phrase("Kitchen: bands, matched drawer fronts, extras and a quote"), "kitchen.json"),
            new Sample(phrase("Steel order: two plate sizes and remnants"), "steel.json"),
            new Sample(phrase("Bookcases: plywood, in inches"), "bookcases.json"),
            new Sample(phrase("Flanges: circles and plates from one steel"), "flanges.json"),
            new Sample(phrase("Glass line: racks, defects and a pile of jumbo sheets"), "glass.json"),
            new Sample(phrase("Coil: duct blanks for a shear, charged by length"), "coil.json"),
            new Sample(phrase("Bus panels: the most from one sheet, in blocks or layers"), "bus-panels.json"),
            new Sample(phrase("Equal circles: the most discs from one sheet"), "equal-circles.json"),
            new Sample(phrase("Strips and remnants: an order that ends on leftovers"), "strips-and-remnants.json"));

    public String title() {
        return tr(englishTitle);
    }

    public Opened open() {
        try (InputStream in =
                requireNonNull(Sample.class.getResourceAsStream("/nestbench/samples/" + fileName), fileName)) {
            return JsonFiles.open(fileName, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
