package nestbench.ui.order;

import static nestbench.words.Words.tr;

/** A column of a table; its key is the field's name in the job file. */
public record Column(String key, String englishTitle, Kind kind, double width, String englishHelp) {
    /** How its cells are shown, edited and sorted. */
    public enum Kind {
        TEXT,
        NUMBER,
        LENGTH,
        TICK,
        DEFECTS
    }

    public String title() {
        return tr(englishTitle);
    }

    public String help() {
        return tr(englishHelp);
    }
}
