package nestbench.model.job;

import java.util.List;
import java.util.function.UnaryOperator;

/** The edge band on each edge of a part; empty text is a bare edge. */
public record Bands(String length1, String length2, String width1, String width2) {
    public static final Bands NONE = new Bands("", "", "", "");

    /** As the window, the drawings and the labels call the edges, in the order of the fields. */
    public static final List<String> EDGE_NAMES = List.of("L1", "L2", "W1", "W2");

    public boolean isBare() {
        return length1.isEmpty() && length2.isEmpty() && width1.isEmpty() && width2.isEmpty();
    }

    public Bands renamed(UnaryOperator<String> name) {
        return new Bands(name.apply(length1), name.apply(length2), name.apply(width1), name.apply(width2));
    }

    /** For the part with its length and width exchanged. */
    public Bands turned() {
        return new Bands(width1, width2, length1, length2);
    }

    /** In the order of the fields. */
    public List<String> all() {
        return List.of(length1, length2, width1, width2);
    }
}
