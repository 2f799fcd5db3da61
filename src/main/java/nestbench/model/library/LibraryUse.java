package nestbench.model.library;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Size;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.model.pricing.Shop;

/** Gives a job copies of what it names in a library. */
public final class LibraryUse {
    private LibraryUse() {}

    /** Its items' materials get the library's names and grain, and those that it has no sheet of get the library's sizes. */
    public static Job withMaterials(Job job, Library shops) {
        Library library = shops.in(job.unit());
        Set<String> stocked = job.stock().stream().map(Stock::material).collect(Collectors.toSet());
        Map<String, LibraryMaterial> known = new LinkedHashMap<>();
        // The job's own stock is found by its spelling, which must then stay.
        job.items().stream()
                .map(Item::material)
                .distinct()
                .forEach(name -> library.material(name)
                        .filter(material -> material.name().equals(name) || !stocked.contains(name))
                        .ifPresent(material -> known.put(name, material)));
        List<Material> materials = new ArrayList<>(job.catalogue().materials());
        List<Stock> sheets = new ArrayList<>(job.sheets());
        Set<String> ids = new HashSet<>(job.stockById().keySet());
        for (LibraryMaterial material : known.values().stream().distinct().toList()) {
            if (job.catalogue().material(material.name()).isEmpty()) {
                materials.add(material.material());
            }
            if (job.sheets().stream().noneMatch(sheet -> sheet.material().equals(material.name()))) {
                sheets.addAll(sheetsOf(material, ids));
            }
        }
        List<Item> items = job.items().stream()
                .map(item -> Optional.ofNullable(known.get(item.material()))
                        .map(material -> item.withMaterial(material.name()))
                        .orElse(item))
                .toList();
        return job.withRows(sheets, job.remnants(), items)
                .withCatalogue(new Catalogue(materials, job.catalogue().bands()));
    }

    /** With ids that are not among those taken, and that join them. */
    public static List<Stock> sheetsOf(LibraryMaterial material, Set<String> takenIds) {
        Iterator<String> free = Stream.iterate(1, number -> number + 1)
                .map(number -> "S" + number)
                .filter(takenIds::add)
                .iterator();
        return material.sheets().stream()
                .map(sheet -> sheet.asStock(free.next(), material.name()))
                .toList();
    }

    /** Its items' bands get the library's names and are listed, so that its sizes count as finished ones. */
    public static Job withBands(Job job, Library shops) {
        Library library = shops.in(job.unit());
        Map<String, Band> known = new LinkedHashMap<>();
        job.items().stream()
                .flatMap(item -> item.bands().all().stream())
                .distinct()
                .filter(name -> job.catalogue().band(name).isEmpty())
                .forEach(name -> library.band(name).ifPresent(band -> known.put(name, band)));
        UnaryOperator<String> rename =
                name -> Optional.ofNullable(known.get(name)).map(Band::id).orElse(name);
        List<Band> bands = Stream.concat(
                        job.catalogue().bands().stream(),
                        known.values().stream()
                                .distinct()
                                .filter(band -> job.catalogue().band(band.id()).isEmpty()))
                .toList();
        return job.withItems(job.items().stream()
                        .map(item -> item.withFinish(
                                item.finish().withBands(item.bands().renamed(rename))))
                        .toList())
                .withCatalogue(new Catalogue(job.catalogue().materials(), bands));
    }

    /** Throws {@link BadInputException} if there is no such machine, or its rules cannot apply to the job. */
    public static Job withMachine(Job job, Library shops, String name) {
        Library library = shops.in(job.unit());
        NamedMachine machine = library.machine(name)
                .orElseThrow(() -> new BadInputException(tr(
                        "The library has no machine \"{0}\"; choose from {1}.",
                        name,
                        library.machines().stream().map(NamedMachine::name).collect(Collectors.joining(", ")))));
        Job ruled = job.withRules(machine.appliedTo(job.rules()));
        for (Fault fault : JobFaults.of(ruled)) {
            throw new BadInputException(tr(
                    "The machine {0} cannot take this job, at {1}: {2}.",
                    machine.name(), fault.field(), fault.message()));
        }
        return ruled;
    }

    /** What a job could give a library: its named materials with their sound sheets and first band, and its listed bands. */
    public static Library entriesOf(Job job) {
        List<LibraryMaterial> materials = Stream.concat(
                        job.items().stream().map(Item::material),
                        job.sheets().stream().map(Stock::material))
                .filter(name -> !name.isBlank())
                .distinct()
                .map(name -> entryOf(job, name))
                .toList();
        return new Library(job.unit(), materials, job.catalogue().bands(), List.of(), Shop.UNNAMED);
    }

    private static LibraryMaterial entryOf(Job job, String name) {
        List<Item> items = job.items().stream()
                .filter(item -> item.material().equals(name))
                .toList();
        Map<Size, SheetSize> sizes = new LinkedHashMap<>();
        job.sheets().stream()
                .filter(sheet -> sheet.material().equals(name) && !sheet.hasDefects())
                .forEach(sheet -> sizes.putIfAbsent(sheet.size(), new SheetSize(sheet.size(), sheet.cost())));
        return new LibraryMaterial(
                job.catalogue()
                        .material(name)
                        .orElseGet(() -> new Material(
                                name,
                                null,
                                !items.isEmpty() && items.stream().noneMatch(Item::rotate),
                                ExtraFields.NONE)),
                "",
                List.of(),
                items.stream()
                        .flatMap(item -> item.bands().all().stream())
                        .filter(band -> job.catalogue().band(band).isPresent())
                        .findFirst()
                        .orElse(""),
                List.copyOf(sizes.values()));
    }
}
