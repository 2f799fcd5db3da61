package nestbench.typed.library;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Locale;

/** The tables of a library, and their columns. The names are those of its spreadsheet, in every language. */
public enum LibraryTable {
    /** A row for each sheet size of each material. */
    MATERIALS("name thickness grain colour other_names band length width cost"),
    BANDS("name thickness premill overhang cost"),
    MACHINES(
            "name example kerf trim.left trim.right trim.bottom trim.top maxStages firstCut minOffcut.length minOffcut.width allowance saw.book saw.load saw.cut saw.turn saw.rate trimming strips.first.min strips.first.max strips.second.min strips.second.max minWaste cutThroughDefects stockOrder charge"),
    /** One row. */
    SHOP("name address contact note currency numbers markup tax unit");

    private final String columns;

    LibraryTable(String columns) {
        this.columns = columns;
    }

    public List<String> columns() {
        return List.of(columns.split(" ", -1));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return switch (this) {
            case MATERIALS -> tr("Materials");
            case BANDS -> tr("Bands");
            case MACHINES -> tr("Machines");
            case SHOP -> tr("Shop");
        };
    }
}
