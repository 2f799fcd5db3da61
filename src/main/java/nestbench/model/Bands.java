package nestbench.model;

import java.util.List;

/** The edge band on each edge of a part; empty text is a bare edge. */
public record Bands(String length1, String length2, String width1, String width2) {
    public static final Bands NONE = new Bands("", "", "", "");

    /** As the window, the drawings and the labels call the edges, in the order of the fields. */
    public static final List<String> EDGE_NAMES = List.of("L1", "L2", "W1", "W2");

    public boolean isBare() {
        return length1.isEmpty() && length2.isEmpty() && width1.isEmpty() && width2.isEmpty();
    }

    /** In the order of the fields. */
    public List<String> all() {
        return List.of(length1, length2, width1, width2);
    }
}
