package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import nestbench.model.job.Material;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;

/** The table of the materials that a job lists. */
record MaterialFormat(OrderViewModel order) implements RowFormat<Material> {
    private static final List<Column> COLUMNS = List.of(
            new Column("id", phrase("Material"), Kind.NAME, 180, phrase("As the items and the sheets name it")),
            new Column("thickness", phrase("Thickness"), Kind.LENGTH, 80, phrase("It may be empty")),
            new Column(
                    "grain",
                    phrase("Grain"),
                    Kind.TICK,
                    50,
                    phrase("Ticked, its parts keep their length along the sheet's, unless they say otherwise")));

    @Override
    public String key() {
        return "materials";
    }

    @Override
    public String title() {
        return tr("Materials");
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Suggestion> suggestions(String key) {
        return key.equals("id") ? order.library().materialNames() : List.of();
    }

    @Override
    public void write(Material material, Row<Material> row) {
        row.put("id", material.id());
        row.putLength("thickness", material.thickness());
        row.put("grain", material.grain());
        row.putExtras(material.extras());
    }

    @Override
    public Material read(Row<Material> row) {
        return new Material(
                row.text("id"), row.lengthOrNull("thickness"), Boolean.TRUE.equals(row.flag("grain")), row.extras());
    }
}
