package nestbench.ui.order;

import static nestbench.words.Words.tr;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.job.Item;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;

/** The edges of a part, in the order of its bands' fields. Unturned, L1 is at the bottom and W1 at the left. */
public enum Edge {
    L1("length1", "1"),
    L2("length2", "2"),
    W1("width1", "3"),
    W2("width2", "4");

    private final String key;
    private final String digit;

    Edge(String field, String digit) {
        this.digit = digit;
        key = "bands." + field;
    }

    /** That of its cell. */
    public String key() {
        return key;
    }

    /** The one that is pressed to band it. */
    public String digit() {
        return digit;
    }

    public String title() {
        return name() + ", "
                + switch (this) {
                    case L1 -> tr("bottom");
                    case L2 -> tr("top");
                    case W1 -> tr("left");
                    case W2 -> tr("right");
                };
    }

    /** The names on a row's edges, each once. */
    public static List<String> bandsOf(Row<Item> row) {
        return Stream.of(values())
                .map(edge -> row.text(edge.key))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The names on the edges of all the rows, each once. */
    public static Set<String> bandsIn(EntryTable<Item> items) {
        return Stream.of(values())
                .flatMap(edge -> items.distinct(edge.key).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
