package nestbench.ui.order;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.drawing.LibraryCaptions;
import nestbench.model.Stock;
import nestbench.model.Unit;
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
                                .flatMap(table -> table.cells("material")),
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
        bandsIn(tables.items().texts()).forEach(name -> details.putIfAbsent(name, ""));
        shops.bands().forEach(band -> details.putIfAbsent(band.id(), words.of(band)));
        return details.entrySet().stream()
                .map(band -> new Suggestion(band.getKey(), band.getValue(), ""))
                .toList();
    }

    void bringMaterialsNamedSince(Draft before) {
        namedSince(before, LibraryLink::materialsIn).forEach(name -> bringMaterial(name, name));
    }

    /** They count as named here from now on. */
    Set<String> bandsNamedSince(Draft before) {
        return namedSince(before, LibraryLink::bandsIn);
    }

    void bringBandsNamedSince(Draft before) {
        bandsNamedSince(before).forEach(this::bringBand);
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
        library().material(material).ifPresent(known -> {
            if (!isStocked(material)) {
                bringMaterial(material, known.name());
                return;
            }
            List<Stock> own = tables.sheets().values().stream()
                    .filter(sheet -> sheet.material().equals(material))
                    .toList();
            List<SheetSize> lacking = known.sheets().stream()
                    .filter(size -> own.stream().noneMatch(size::isThatOf))
                    .toList();
            // The job's own stock is found by its spelling, which the new sheets must have too.
            Iterator<String> ids = tables.sheets().freeIds();
            tables.sheets()
                    .append(lacking.stream()
                            .map(size -> size.asStock(ids.next(), material))
                            .toList());
        });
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

    private Set<String> namedSince(Draft before, Function<List<Map<String, String>>, Set<String>> namesIn) {
        Set<String> names = namesIn.apply(tables.items().texts());
        names.removeAll(namesIn.apply(before.items()));
        namedHere.addAll(names);
        return names;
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

    private static Set<String> materialsIn(List<Map<String, String>> items) {
        return textsIn(items, List.of("material"));
    }

    private static Set<String> bandsIn(List<Map<String, String>> items) {
        return textsIn(items, Stream.of(Edge.values()).map(Edge::key).toList());
    }

    private static Set<String> textsIn(List<Map<String, String>> rows, List<String> keys) {
        Set<String> texts = new LinkedHashSet<>();
        rows.forEach(row -> keys.forEach(key -> texts.add(row.getOrDefault(key, ""))));
        texts.remove("");
        return texts;
    }
}
