package nestbench.io.cutlist.choices;

import static nestbench.words.Words.tr;

import java.util.Locale;

/** The table of a job that a list goes into. */
public enum Target {
    ITEMS(""),
    SHEETS("S"),
    REMNANTS("R");

    private final String idPrefix;

    Target(String idPrefix) {
        this.idPrefix = idPrefix;
    }

    /** What the ids given to new rows start with. */
    public String idPrefix() {
        return idPrefix;
    }

    public String title() {
        return switch (this) {
            case ITEMS -> tr("Items");
            case SHEETS -> tr("Sheets");
            case REMNANTS -> tr("Remnants");
        };
    }

    /** The table's name in a job file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
