package nestbench.typed.library;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Job;
import nestbench.model.job.Material;
import nestbench.model.job.QuoteTerms;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.NamedMachine;
import nestbench.model.library.SheetSize;
import nestbench.model.pricing.Logo;
import nestbench.model.pricing.NumberStyle;
import nestbench.model.pricing.Shop;
import nestbench.model.rules.Rules;

/** One reading of a library's cells: the library, with stand-ins for whatever cannot be read, and the faults. */
public final class LibraryReading {
    private static final List<String> OF_THE_MATERIAL = List.of("thickness", "colour", "other_names", "band");

    private final LibraryCells cells;
    private final List<LibraryFault> faults = new ArrayList<>();
    private final Library library;

    /** The unit is that of the shop's row, or this one if that gives none. */
    public LibraryReading(LibraryCells cells, Unit usualUnit) {
        this.cells = cells;
        RowReader shop = new RowReader(
                LibraryTable.SHOP,
                0,
                cells.rows(LibraryTable.SHOP).stream().findFirst().orElse(Map.of()),
                usualUnit,
                faults);
        Unit unit = shop.unit();
        library = new Library(
                unit,
                materials(unit),
                eachOnce(LibraryTable.BANDS, unit, row -> band(row).converted(row.unit(), unit)),
                eachOnce(LibraryTable.MACHINES, unit, row -> machine(row).converted(row.unit(), unit)),
                shop(shop));
    }

    public Library library() {
        return library;
    }

    public List<LibraryFault> faults() {
        return List.copyOf(faults);
    }

    private List<RowReader> rows(LibraryTable table, Unit unit) {
        List<RowReader> rows = IntStream.range(0, cells.rows(table).size())
                .mapToObj(index -> new RowReader(table, index, cells.rows(table).get(index), unit, faults))
                .toList();
        rows.stream()
                .filter(row -> !row.has("name"))
                .forEach(row -> row.fault("name", tr("the name is empty; give every row one")));
        return rows;
    }

    private <T> List<T> eachOnce(LibraryTable table, Unit unit, Function<RowReader, T> reader) {
        Set<String> names = new HashSet<>();
        List<T> entries = new ArrayList<>();
        for (RowReader row : rows(table, unit)) {
            if (!names.add(Library.key(row.text("name")))) {
                row.fault("name", takenName(row.text("name")));
            }
            entries.add(reader.apply(row));
        }
        return entries;
    }

    private List<LibraryMaterial> materials(Unit unit) {
        Map<String, List<RowReader>> byName = rows(LibraryTable.MATERIALS, unit).stream()
                .collect(Collectors.groupingBy(
                        row -> Library.key(row.text("name")), LinkedHashMap::new, Collectors.toList()));
        Map<String, String> owners = new HashMap<>();
        byName.keySet().forEach(key -> owners.put(key, key));
        List<LibraryMaterial> materials = new ArrayList<>();
        byName.forEach((key, rows) -> {
            LibraryMaterial material = material(rows, unit);
            material.otherNames().stream()
                    .filter(name -> !owners.computeIfAbsent(Library.key(name), free -> key)
                            .equals(key))
                    .forEach(name -> saying("other_names", rows).fault("other_names", takenName(name)));
            materials.add(material);
        });
        return materials;
    }

    /** What is true of the material may stand on any of its rows, or on all. */
    private static LibraryMaterial material(List<RowReader> rows, Unit unit) {
        for (String column : OF_THE_MATERIAL) {
            String first = saying(column, rows).text(column);
            rows.stream()
                    .filter(row -> row.has(column) && !row.text(column).equals(first))
                    .forEach(row -> row.fault(
                            column,
                            tr(
                                    "an earlier row of this material has {0}; make them alike, or give this one a name of its own",
                                    Numbers.shortened(first))));
        }
        RowReader thick = saying("thickness", rows);
        Material material = new Material(
                rows.get(0).text("name"),
                thick.lengthOrNull("thickness"),
                rows.stream().filter(row -> row.flag("grain", false)).count() > 0,
                ExtraFields.NONE);
        thick.judge(Job.EMPTY.withUnit(thick.unit()).withCatalogue(new Catalogue(List.of(material), List.of())));
        List<String> otherNames = Stream.of(
                        saying("other_names", rows).text("other_names").split("[;；]", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return new LibraryMaterial(
                material.converted(thick.unit(), unit),
                saying("colour", rows).text("colour"),
                otherNames,
                saying("band", rows).text("band"),
                sheets(rows, unit));
    }

    private static List<SheetSize> sheets(List<RowReader> rows, Unit unit) {
        boolean priced = rows.stream().anyMatch(row -> row.has("cost"));
        List<SheetSize> sheets = new ArrayList<>();
        for (RowReader row : rows) {
            Size size = row.size("");
            if (size == null && row.has("cost")) {
                row.fault("length", tr("a price needs its sheet size; give the length and the width"));
            }
            if (size != null) {
                SheetSize sheet = new SheetSize(size, row.decimal("cost"));
                row.judge(Job.EMPTY.withUnit(row.unit()).withStock(List.of(sheet.asStock("S", ""))));
                if (priced && !row.has("cost")) {
                    row.fault("cost", tr("another size of this material has a price; price them all, or none"));
                }
                SheetSize converted = sheet.converted(row.unit(), unit);
                if (sheets.stream().anyMatch(other -> other.size().equals(converted.size()))) {
                    row.fault("length", tr("this material has that size already; keep one of the two rows"));
                }
                sheets.add(converted);
            }
        }
        return sheets;
    }

    private static RowReader saying(String column, List<RowReader> rows) {
        return rows.stream().filter(row -> row.has(column)).findFirst().orElse(rows.get(0));
    }

    private static Band band(RowReader row) {
        if (!row.has("thickness")) {
            row.fault("thickness", tr("a band needs its thickness; give 0 if it is to change no size"));
        }
        Band band = new Band(
                row.text("name"),
                row.length("thickness", 0),
                row.length("premill", 0),
                row.length("overhang", 0),
                row.decimal("cost"),
                ExtraFields.NONE);
        row.judge(Job.EMPTY.withUnit(row.unit()).withCatalogue(new Catalogue(List.of(), List.of(band))));
        return band;
    }

    private static NamedMachine machine(RowReader row) {
        Rules rules = MachineCells.read(row);
        row.judge(Job.EMPTY.withUnit(row.unit()).withRules(rules));
        return new NamedMachine(row.text("name"), row.flag("example", false), rules);
    }

    private static Shop shop(RowReader row) {
        QuoteTerms terms = new QuoteTerms(
                "",
                row.text("currency"),
                Objects.requireNonNullElse(row.decimal("markup"), BigDecimal.ZERO),
                Objects.requireNonNullElse(row.decimal("tax"), BigDecimal.ZERO));
        row.judge(Job.EMPTY.withQuote(terms));
        return new Shop(
                row.text("name"),
                row.text("address"),
                row.text("contact"),
                row.text("note"),
                row.read("logo", Logo::new),
                terms,
                row.choice("numbers", NumberStyle.POINT));
    }

    private static String takenName(String name) {
        return tr("\"{0}\" already names another row; choose a different name", Numbers.shortened(name));
    }
}
