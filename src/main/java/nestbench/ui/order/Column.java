package nestbench.ui.order;

/** A column of a table; its key is the field's name in the job file. */
public record Column(String key, String title, Kind kind, double width, String help) {
    /** How its cells are shown and edited. */
    public enum Kind {
        TEXT,
        NUMBER,
        TICK
    }
}
