package nestbench.ui.order;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.model.job.Item;
import nestbench.model.library.LibraryMaterial;
import nestbench.ui.table.Row;

/** Puts bands on the edges of many rows at once, and takes them off. */
public final class Banding {
    private final OrderViewModel order;
    private final StringProperty chosen = new SimpleStringProperty("");

    public Banding(OrderViewModel order) {
        this.order = order;
    }

    /** The band to put on, or empty text for the one that is usual for each row. */
    public StringProperty chosen() {
        return chosen;
    }

    /**
     * Bands these edges, or bares them if all have their band already.
     *
     * @param forTheRest for the rows that have no usual band; may be empty
     * @return false, with nothing changed, if a row has no band to take
     */
    public boolean toggle(List<Row<Item>> rows, Set<Edge> edges, String forTheRest) {
        Map<String, String> usual = new HashMap<>();
        Map<Row<Item>, String> bands = new LinkedHashMap<>();
        rows.stream()
                .filter(Row::isFilled)
                .forEach(row -> bands.put(
                        row,
                        Stream.of(
                                        chosen.get(),
                                        Edge.bandsOf(row).stream().findFirst().orElse(""),
                                        usual.computeIfAbsent(row.text("material"), this::usualFor),
                                        forTheRest)
                                .filter(name -> !name.isEmpty())
                                .findFirst()
                                .orElse("")));
        if (bands.containsValue("")) {
            return false;
        }
        boolean banded = bands.entrySet().stream()
                .allMatch(band -> edges.stream()
                        .map(edge -> band.getKey().text(edge.key()))
                        .allMatch(name -> chosen.get().isEmpty() ? !name.isEmpty() : name.equals(band.getValue())));
        order.change(
                null,
                () -> bands.forEach((row, band) -> edges.stream()
                        .filter(edge -> banded || !chosen.get().isEmpty() || row.isBlank(edge.key()))
                        .forEach(edge -> row.edit(edge.key(), banded ? "" : band))));
        return true;
    }

    public void bare(List<Row<Item>> rows) {
        order.change(
                null, () -> rows.forEach(row -> Stream.of(Edge.values()).forEach(edge -> row.edit(edge.key(), ""))));
    }

    /** That of the job's last banded item of this material, or else the library's; empty text if there is neither. */
    private String usualFor(String material) {
        return order.asRead().items().stream()
                .filter(item -> item.material().equals(material))
                .flatMap(item -> item.bands().all().stream())
                .filter(name -> !name.isEmpty())
                .reduce((earlier, later) -> later)
                .or(() -> order.library().library().material(material).map(LibraryMaterial::band))
                .orElse("");
    }
}
