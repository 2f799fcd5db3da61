package nestbench.model.library;

import java.util.List;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Material;

/**
 * A material as the shop keeps it.
 *
 * @param colour a name or a code such as #c8a165; may be empty
 * @param otherNames those that customers use
 * @param band the one that usually goes with it; may be empty
 */
public record LibraryMaterial(
        Material material, String colour, List<String> otherNames, String band, List<SheetSize> sheets) {
    public LibraryMaterial {
        otherNames = List.copyOf(otherNames);
        sheets = List.copyOf(sheets);
    }

    public String name() {
        return material.id();
    }

    /** Its own first. */
    public Stream<String> names() {
        return Stream.concat(Stream.of(name()), otherNames.stream());
    }

    public LibraryMaterial withBand(String usual) {
        return new LibraryMaterial(material, colour, otherNames, usual, sheets);
    }

    public LibraryMaterial withOtherName(String other) {
        return new LibraryMaterial(
                material,
                colour,
                Stream.concat(otherNames.stream(), Stream.of(other)).toList(),
                band,
                sheets);
    }

    LibraryMaterial converted(Unit from, Unit to) {
        return new LibraryMaterial(
                material.converted(from, to),
                colour,
                otherNames,
                band,
                sheets.stream().map(sheet -> sheet.converted(from, to)).toList());
    }
}
