package nestbench.ui.library;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.drawing.captions.Captions;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.order.BandFormat;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;

/** One of the library's tables. Its rows stay text, since the library is read from all of them together. */
record LibraryFormat(LibraryTable table, LibraryEditor editor) implements RowFormat<Map<String, String>> {
    private static final List<Column> MATERIALS = List.of(
            new Column(
                    "name",
                    phrase("Material"),
                    Kind.NAME,
                    150,
                    phrase("Each further sheet size takes another row with the same name")),
            new Column("thickness", phrase("Thickness"), Kind.LENGTH, 76, phrase("It may be empty")),
            new Column(
                    "grain",
                    phrase("Grain"),
                    Kind.TICK,
                    50,
                    phrase("Ticked, its parts keep their length along the sheet's, unless they say otherwise")),
            new Column("length", phrase("Length"), Kind.LENGTH, 70, phrase("Before trimming, along the grain")),
            new Column("width", phrase("Width"), Kind.LENGTH, 70, phrase("Before trimming, across the grain")),
            new Column(
                    "cost",
                    phrase("Price"),
                    Kind.NUMBER,
                    70,
                    phrase("The price of one. With no prices, the least area is used")),
            new Column(
                    "band", phrase("Usual band"), Kind.NAME, 120, phrase("The band that a click on an edge puts on")),
            new Column(
                    "colour", phrase("Colour"), Kind.TEXT, 80, phrase("A name such as tan, or a code such as #c8a165")),
            new Column(
                    "other_names",
                    phrase("Other names"),
                    Kind.TEXT,
                    220,
                    phrase("The names that customers use for it, with semicolons between")));
    private static final List<Column> MACHINES = List.of(
            new Column("name", phrase("Machine"), Kind.NAME, 150, phrase("The name by which it is chosen for a job")),
            new Column("kerf", phrase("Kerf"), Kind.LENGTH, 50, phrase("the width of the cut")),
            new Column("trim.left", phrase("Trim"), Kind.LENGTH, 46, phrase("Trim at the left")),
            new Column("trim.right", phrase("right"), Kind.LENGTH, 46, phrase("Trim at the right")),
            new Column("trim.bottom", phrase("bottom"), Kind.LENGTH, 56, phrase("Trim at the bottom")),
            new Column("trim.top", phrase("top"), Kind.LENGTH, 46, phrase("Trim at the top")),
            new Column("maxStages", phrase("Stages"), Kind.NUMBER, 56, phrase("Most stages")),
            new Column("minOffcut.length", phrase("Offcuts"), Kind.LENGTH, 60, phrase("Least offcut length")),
            new Column("minOffcut.width", "×", Kind.LENGTH, 46, phrase("Least offcut width")),
            new Column("saw.book", phrase("Book"), Kind.NUMBER, 46, phrase("The most sheets that are cut at once")),
            new Column("saw.load", phrase("Load s"), Kind.NUMBER, 56, phrase("Seconds to load a book")),
            new Column("saw.cut", phrase("Cut s"), Kind.NUMBER, 48, phrase("Seconds for a cut")),
            new Column("saw.turn", phrase("Turn s"), Kind.NUMBER, 54, phrase("Seconds to turn a piece")),
            new Column("saw.rate", phrase("Rate"), Kind.NUMBER, 50, phrase("The price of an hour at the saw")),
            new Column(
                    "remarks",
                    phrase("Remarks"),
                    Kind.DERIVED,
                    220,
                    phrase("To change its other rules, set them in a job and choose Save these rules as a machine")));

    @Override
    public String key() {
        return "library-" + table.key();
    }

    @Override
    public String title() {
        return table.title();
    }

    @Override
    public List<Column> columns() {
        return switch (table) {
            case MATERIALS -> MATERIALS;
            case BANDS ->
                Stream.concat(
                                Stream.of(new Column(
                                        "name", phrase("Band"), Kind.NAME, 180, phrase("As the items' edges name it"))),
                                BandFormat.FIGURES.stream())
                        .toList();
            default -> MACHINES;
        };
    }

    @Override
    public void write(Map<String, String> cells, Row<Map<String, String>> row) {
        row.restore(cells);
    }

    @Override
    public Map<String, String> read(Row<Map<String, String>> row) {
        return row.texts();
    }

    @Override
    public List<Suggestion> suggestions(String key) {
        return key.equals("band")
                ? editor.table(LibraryTable.BANDS)
                        .cells("name")
                        .map(name -> new Suggestion(name, "", ""))
                        .toList()
                : List.of();
    }

    @Override
    public String implied(Row<Map<String, String>> row, String key) {
        if (key.equals("remarks")) {
            long others = table.columns().stream()
                    .filter(rule -> !rule.equals("example")
                            && !row.isBlank(rule)
                            && columns().stream()
                                    .noneMatch(column -> column.key().equals(rule)))
                    .count();
            return Captions.joined(
                    row.isBlank("example") ? "" : tr("an example to adjust"),
                    others == 0 ? "" : counted(others, "{0} other rule", "{0} other rules"));
        }
        // A further size has the thickness and the grain of the material's first row.
        return table == LibraryTable.MATERIALS && (key.equals("thickness") || key.equals("grain"))
                ? editor.table(table).rows().stream()
                        .filter(other -> other.text("name").equals(row.text("name")))
                        .findFirst()
                        .map(first -> first.text(key))
                        .orElse("")
                : "";
    }
}
