package nestbench.ui.order;

import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Stream;
import nestbench.model.job.Band;
import nestbench.ui.table.Column;
import nestbench.ui.table.Column.Kind;
import nestbench.ui.table.Row;
import nestbench.ui.table.RowFormat;
import nestbench.ui.table.Suggestion;

/** The table of the bands that a job lists. */
public record BandFormat(OrderViewModel order) implements RowFormat<Band> {
    /** Those after its name, which the library's table has too. */
    public static final List<Column> FIGURES = List.of(
            new Column(
                    "thickness",
                    phrase("Thickness"),
                    Kind.LENGTH,
                    80,
                    phrase("A part is cut this much smaller at each edge that has it")),
            new Column(
                    "premill",
                    phrase("Pre-milling"),
                    Kind.LENGTH,
                    86,
                    phrase("What the bander mills off first. A part is cut this much larger")),
            new Column(
                    "overhang",
                    phrase("Overhang"),
                    Kind.LENGTH,
                    80,
                    phrase("How much longer than its edge each piece of band is")),
            new Column(
                    "cost",
                    phrase("Price"),
                    Kind.NUMBER,
                    70,
                    phrase("Of a metre, or of a foot where sizes are in inches")));

    @Override
    public String key() {
        return "bands";
    }

    @Override
    public String title() {
        return tr("Bands");
    }

    @Override
    public List<Column> columns() {
        return Stream.concat(
                        Stream.of(new Column(
                                "id", phrase("Band"), Kind.NAME, 180, phrase("As the items' edges name it"))),
                        FIGURES.stream())
                .toList();
    }

    @Override
    public List<Suggestion> suggestions(String key) {
        return key.equals("id") ? order.library().bandNames() : List.of();
    }

    @Override
    public void write(Band band, Row<Band> row) {
        row.put("id", band.id());
        row.putLength("thickness", band.thickness());
        row.putLength("premill", band.premill());
        row.putLength("overhang", band.overhang());
        row.put("cost", band.cost());
        row.putExtras(band.extras());
    }

    @Override
    public Band read(Row<Band> row) {
        return new Band(
                row.text("id"),
                row.lengthOrZero("thickness"),
                row.lengthOrZero("premill"),
                row.lengthOrZero("overhang"),
                row.decimal("cost"),
                row.extras());
    }
}
