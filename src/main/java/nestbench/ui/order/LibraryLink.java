package nestbench.ui.order;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.LibraryUse;
import nestbench.model.library.SheetSize;
import nestbench.model.pricing.Shop;
import nestbench.typed.Draft;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;
import nestbench.ui.table.Suggestion;

/**
 * Gives the tables copies of what is named in them from the library. Only a name that is new to the job brings anything, so an
 * older job keeps its grain and its sizes.
 */
public final class LibraryLink {
    private final JobTables tables;
    private final Set<String> namedHere = new HashSet<>();
    private Library library = Library.starting(Unit.MM, Shop.UNNAMED);
    private List<Stock> remnantsInTheRoom = List.of();
    private Set<String> materialsBefore = Set.of();
    private Set<String> bandsBefore = Set.of();

    LibraryLink(JobTables tables) {
        this.tables = tables;
    }

    /** The remnants are in millimetres. */
    public void use(Library shops, List<Stock> remnants) {
        library = shops;
        remnantsInTheRoom = remnants;
    }

    /** In the job's unit. */
    public Library library() {
        return library.in(tables.rules().unit());
    }

    /** Whether a material or a band was typed or imported, and did not come with the job's file. */
    public boolean wasNamedHere(String name) {
        return namedHere.contains(name);
    }

    public void forgetNames() {
        namedHere.clear();
    }

    /** The job's own go first, and of those its stock's, since items must match that. */
    public List<Suggestion> materialNames() {
        Library shops = library();
        LibraryCaptions words = new LibraryCaptions(shops);
        return Stream.concat(
                        Stream.of(tables.sheets(), tables.remnants(), tables.items())
                                .flatMap(table -> table.distinct("material").stream()),
                        shops.materials().stream().map(LibraryMaterial::name))
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(name -> shops.material(name)
                        .map(known -> new Suggestion(name, words.of(known), known.colour()))
                        .orElseGet(() -> new Suggestion(name, "", "")))
                .toList();
    }

    public List<Suggestion> bandNames() {
        Library shops = library();
        LibraryCaptions words = new LibraryCaptions(shops);
        Map<String, String> details = new LinkedHashMap<>();
        tables.bands().values().forEach(band -> details.putIfAbsent(band.id(), words.of(band)));
        Edge.bandsIn(tables.items()).forEach(name -> details.putIfAbsent(name, ""));
        shops.bands().forEach(band -> details.putIfAbsent(band.id(), words.of(band)));
        return details.entrySet().stream()
                .map(band -> new Suggestion(band.getKey(), band.getValue(), ""))
                .toList();
    }

    /** The names that the items have now are not new after the next edit. */
    void noteNames() {
        materialsBefore = Set.copyOf(tables.items().distinct("material"));
        bandsBefore = Edge.bandsIn(tables.items());
    }

    void bringNewMaterials() {
        newAmong(tables.items().distinct("material"), materialsBefore).forEach(name -> bringMaterial(name, name));
    }

    /** They count as named here from now on. */
    List<String> newBands() {
        return newAmong(Edge.bandsIn(tables.items()), bandsBefore);
    }

    void bringNewBands() {
        newBands().forEach(this::bringBand);
    }

    /** A sheet that has been given nothing but a material of the library takes a size that the job lacks. */
    void sizeNewSheets(Draft before) {
        for (Row<Stock> row : tables.sheets().rows()) {
            String material = row.text("material");
            if (!material.isEmpty()
                    && !row.hasMoreThan(Set.of("id", "material"))
                    && !before.sheets().contains(row.texts())) {
                lackingSizes(material).stream().findFirst().ifPresent(size -> {
                    row.putSize("", size.size());
                    row.put("cost", size.cost());
                });
            }
        }
    }

    /** Gives the items that have the typed name a material of the library: its name, its grain, its sheets unless the job has some, and the room's remnants. */
    public void bringMaterial(String typed, String inTheLibrary) {
        // The job's own stock is found by its spelling, which must then stay.
        library()
                .material(inTheLibrary)
                .filter(known -> known.name().equals(inTheLibrary) || !isStocked(typed))
                .ifPresent(known -> {
                    Stream.of(tables.sheets(), tables.remnants())
                            .forEach(stock -> rename(stock, List.of("material"), typed, known.name()));
                    rename(tables.items(), List.of("material"), typed, known.name());
                    Set<String> ids = Stream.concat(
                                    tables.sheets().cells("id"),
                                    tables.remnants().cells("id"))
                            .collect(Collectors.toCollection(HashSet::new));
                    if (tables.materials().cells("id").noneMatch(known.name()::equals)) {
                        tables.materials().append(List.of(known.material()));
                    }
                    if (tables.sheets().cells("material").noneMatch(known.name()::equals)) {
                        tables.sheets().append(LibraryUse.sheetsOf(known, ids));
                    }
                    tables.remnants()
                            .append(remnantsInTheRoom.stream()
                                    .filter(remnant ->
                                            remnant.material().equals(known.name()) && !ids.contains(remnant.id()))
                                    .map(remnant -> remnant.converted(
                                            Unit.MM, tables.rules().unit()))
                                    .toList());
                });
    }

    /** Those of the library's sizes that the job has no row of. */
    void bringSheets(String material) {
        if (isStocked(material)) {
            // The job's own stock is found by its spelling, which the new sheets must have too.
            Iterator<String> ids = tables.sheets().freeIds();
            tables.sheets()
                    .append(lackingSizes(material).stream()
                            .map(size -> size.asStock(ids.next(), material))
                            .toList());
        } else {
            library().material(material).ifPresent(known -> bringMaterial(material, known.name()));
        }
    }

    private List<SheetSize> lackingSizes(String material) {
        List<Stock> own = tables.sheets().values().stream()
                .filter(sheet -> sheet.material().equals(material))
                .toList();
        return library().material(material).stream()
                .flatMap(known -> known.sheets().stream())
                .filter(size -> own.stream().noneMatch(size::isThatOf))
                .toList();
    }

    private List<String> newAmong(Set<String> names, Set<String> before) {
        List<String> added =
                names.stream().filter(name -> !before.contains(name)).toList();
        namedHere.addAll(added);
        return added;
    }

    private void bringBand(String typed) {
        if (tables.bands().cells("id").noneMatch(typed::equals)) {
            library().band(typed).ifPresent(known -> {
                rename(tables.items(), Stream.of(Edge.values()).map(Edge::key).toList(), typed, known.id());
                if (tables.bands().cells("id").noneMatch(known.id()::equals)) {
                    tables.bands().append(List.of(known));
                }
            });
        }
    }

    private boolean isStocked(String material) {
        return Stream.concat(
                        tables.sheets().cells("material"), tables.remnants().cells("material"))
                .anyMatch(material::equals);
    }

    private static <T> void rename(EntryTable<T> table, List<String> keys, String from, String to) {
        for (Row<T> row : from.equals(to) ? List.<Row<T>>of() : table.rows()) {
            keys.stream().filter(key -> row.text(key).equals(from)).forEach(key -> row.put(key, to));
        }
    }
}
