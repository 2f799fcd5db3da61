package nestbench.typed.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Material;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.SheetSize;
import nestbench.model.pricing.Shop;

/** A library as rows of text by column, valid or not. Any row may name a {@code unit} of its own, and the shop's may hold a {@code logo}. */
public record LibraryCells(Map<LibraryTable, List<Map<String, String>>> tables) {
    public LibraryCells {
        tables = Map.copyOf(tables);
    }

    public static LibraryCells of(Library library) {
        Unit unit = library.unit();
        return new LibraryCells(Map.of(
                LibraryTable.MATERIALS,
                        library.materials().stream()
                                .flatMap(material -> rowsOf(material, unit).stream())
                                .toList(),
                LibraryTable.BANDS,
                        library.bands().stream().map(band -> rowOf(band, unit)).toList(),
                LibraryTable.MACHINES,
                        library.machines().stream()
                                .map(machine -> new RowWriter(unit)
                                        .put("name", machine.name())
                                        .put("example", machine.example() ? "yes" : "")
                                        .putAll(MachineCells.of(machine.rules(), unit))
                                        .cells())
                                .toList(),
                LibraryTable.SHOP, List.of(rowOf(library.shop(), unit))));
    }

    public List<Map<String, String>> rows(LibraryTable table) {
        return tables.getOrDefault(table, List.of());
    }

    /** Only the first has what is true of the material. */
    private static List<Map<String, String>> rowsOf(LibraryMaterial entry, Unit unit) {
        Material material = entry.material();
        List<Map<String, String>> rows = new ArrayList<>();
        RowWriter row = new RowWriter(unit)
                .put("name", material.id())
                .length("thickness", material.thickness())
                .put("grain", material.grain() ? "yes" : "")
                .put("colour", entry.colour())
                .put("other_names", String.join("; ", entry.otherNames()))
                .put("band", entry.band());
        for (SheetSize sheet : entry.sheets()) {
            rows.add(row.length("length", sheet.size().length())
                    .length("width", sheet.size().width())
                    .put("cost", sheet.cost())
                    .cells());
            row = new RowWriter(unit).put("name", material.id());
        }
        return rows.isEmpty() ? List.of(row.cells()) : rows;
    }

    private static Map<String, String> rowOf(Band band, Unit unit) {
        return new RowWriter(unit)
                .put("name", band.id())
                .length("thickness", band.thickness())
                .length("premill", band.premill())
                .length("overhang", band.overhang())
                .put("cost", band.cost())
                .cells();
    }

    private static Map<String, String> rowOf(Shop shop, Unit unit) {
        return new RowWriter(unit)
                .put("name", shop.name())
                .put("address", shop.address())
                .put("contact", shop.contact())
                .put("note", shop.note())
                .put("currency", shop.terms().currency())
                .put("numbers", shop.numbers())
                .put("markup", shop.terms().markup())
                .put("tax", shop.terms().tax())
                .put("unit", unit)
                .put("logo", shop.logo() == null ? "" : shop.logo().base64())
                .cells();
    }
}
