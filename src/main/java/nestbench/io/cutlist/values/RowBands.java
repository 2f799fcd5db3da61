package nestbench.io.cutlist.values;

import java.util.List;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.text.EdgeCodes;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.model.job.Bands;

/** A row's edge bands, from a column for each edge, for each pair of edges, or for all four. */
final class RowBands {
    /** For a list that says which edges are banded, but not with what. */
    private static final String UNNAMED = "Band";

    private static final List<Field> EDGES = List.of(Field.LENGTH1, Field.LENGTH2, Field.WIDTH1, Field.WIDTH2);

    private RowBands() {}

    static Bands of(RowCells row) {
        return new Bands(band(row, 0), band(row, 1), band(row, 2), band(row, 3));
    }

    /** A name in a column for several edges is on all of them. */
    private static String band(RowCells row, int edge) {
        String own = row.text(EDGES.get(edge));
        if (!own.isEmpty()) {
            return Vocabulary.means(own, "no") ? "" : own;
        }
        String name = row.text(Field.BAND_NAME).isEmpty() ? UNNAMED : row.text(Field.BAND_NAME);
        String pair = row.text(edge < 2 ? Field.LENGTH_EDGES : Field.WIDTH_EDGES);
        if (!pair.isEmpty()) {
            return EdgeCodes.ofTwoEdges(pair)
                    .map(banded -> banded.get(edge % 2) ? name : "")
                    .orElse(pair);
        }
        String all = row.text(Field.EDGES);
        return all.isEmpty()
                ? ""
                : EdgeCodes.ofAllEdges(all)
                        .map(banded -> banded.get(edge) ? name : "")
                        .orElse(all);
    }
}
