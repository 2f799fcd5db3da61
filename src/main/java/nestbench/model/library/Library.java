package nestbench.model.library;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Stock;
import nestbench.model.pricing.Shop;

/** A shop's materials, bands and machines, with lengths in its unit, and who the shop is. A job takes copies of what it uses. */
public record Library(
        Unit unit, List<LibraryMaterial> materials, List<Band> bands, List<NamedMachine> machines, Shop shop) {
    public Library {
        materials = List.copyOf(materials);
        bands = List.copyOf(bands);
        machines = List.copyOf(machines);
    }

    /** With nothing but the example machines. */
    public static Library starting(Unit unit, Shop shop) {
        return new Library(unit, List.of(), List.of(), ExampleMachines.in(unit), shop);
    }

    /** Equal for names that differ only in case, spaces or the width of their letters. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]+", "");
    }

    /** By any of its names. */
    public Optional<LibraryMaterial> material(String name) {
        String key = key(name);
        return materials.stream()
                .filter(material -> material.names().map(Library::key).anyMatch(key::equals))
                .findFirst();
    }

    public Optional<Band> band(String name) {
        return named(bands, Band::id, name);
    }

    public Optional<NamedMachine> machine(String name) {
        return named(machines, NamedMachine::name, name);
    }

    /** Whether the shop buys sheets like this one, which must be in the library's unit. */
    public boolean lists(Stock sheet) {
        return material(sheet.material()).stream()
                .flatMap(material -> material.sheets().stream())
                .anyMatch(size -> size.isThatOf(sheet));
    }

    /** An example that is as it came gives way to its like in the other unit, whose figures are round there. */
    public Library in(Unit other) {
        if (other == unit) {
            return this;
        }
        List<NamedMachine> examples = ExampleMachines.in(unit);
        return new Library(
                other,
                materials.stream()
                        .map(material -> material.converted(unit, other))
                        .toList(),
                bands.stream().map(band -> band.converted(unit, other)).toList(),
                machines.stream()
                        .map(machine -> examples.contains(machine)
                                ? ExampleMachines.in(other).get(examples.indexOf(machine))
                                : machine.converted(unit, other))
                        .toList(),
                shop);
    }

    /** With another's entries, each in place of the one of its name. The shop stays. */
    public Library plus(Library more) {
        Library added = more.in(unit);
        return new Library(
                unit,
                joined(materials, added.materials, LibraryMaterial::name),
                joined(bands, added.bands, Band::id),
                joined(machines, added.machines, NamedMachine::name),
                shop);
    }

    /** With only the materials and bands that the other lacks, and no machine. */
    public Library without(Library other) {
        return new Library(
                unit,
                materials.stream()
                        .filter(material -> other.material(material.name()).isEmpty())
                        .toList(),
                bands.stream().filter(band -> other.band(band.id()).isEmpty()).toList(),
                List.of(),
                shop);
    }

    public Library with(LibraryMaterial material, Unit itsUnit) {
        return plus(new Library(itsUnit, List.of(material), List.of(), List.of(), shop));
    }

    public Library with(Band band, Unit itsUnit) {
        return plus(new Library(itsUnit, List.of(), List.of(band), List.of(), shop));
    }

    public Library with(NamedMachine machine, Unit itsUnit) {
        return plus(new Library(itsUnit, List.of(), List.of(), List.of(machine), shop));
    }

    public Library withShop(Shop other) {
        return new Library(unit, materials, bands, machines, other);
    }

    private static <T> Optional<T> named(List<T> entries, Function<T, String> nameOf, String name) {
        String key = key(name);
        return entries.stream()
                .filter(entry -> key(nameOf.apply(entry)).equals(key))
                .findFirst();
    }

    private static <T> List<T> joined(List<T> held, List<T> added, Function<T, String> nameOf) {
        Map<String, T> byName = new LinkedHashMap<>();
        Stream.concat(held.stream(), added.stream()).forEach(entry -> byName.put(key(nameOf.apply(entry)), entry));
        return List.copyOf(byName.values());
    }
}
