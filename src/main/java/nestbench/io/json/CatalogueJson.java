package nestbench.io.json;

import static nestbench.io.json.JsonOutput.number;
import static nestbench.io.json.JsonOutput.putExtras;
import static nestbench.io.json.JsonOutput.word;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.model.job.QuoteTerms;

/** A job's materials, bands, matches and terms of quoting, in JSON. */
final class CatalogueJson {
    private CatalogueJson() {}

    static Catalogue catalogue(Fields job) {
        return new Catalogue(
                job.rows(
                        "materials",
                        Job.MOST_ROWS,
                        row -> new Material(
                                row.text("id"),
                                row.has("thickness") ? row.length("thickness") : null,
                                row.flag("grain", false),
                                row.extras())),
                job.rows(
                        "bands",
                        Job.MOST_ROWS,
                        row -> new Band(
                                row.text("id"),
                                row.length("thickness", 0),
                                row.length("premill", 0),
                                row.length("overhang", 0),
                                row.decimalOrNull("cost"),
                                row.extras())));
    }

    static List<Match> matches(Fields job) {
        return job.rows(
                "matches",
                Job.MOST_ROWS,
                row -> new Match(
                        row.text("id"),
                        row.texts("items"),
                        row.choice("along", Match.Along.LENGTH),
                        Objects.requireNonNullElse(row.wholeOrNull("quantity"), 1),
                        row.extras()));
    }

    static QuoteTerms quote(Fields terms) {
        return new QuoteTerms(
                terms.text("customer", ""),
                terms.text("currency", ""),
                Objects.requireNonNullElse(terms.decimalOrNull("markup"), BigDecimal.ZERO),
                Objects.requireNonNullElse(terms.decimalOrNull("tax"), BigDecimal.ZERO));
    }

    /** Writes only those that the job has. */
    static void put(ObjectNode json, Job job) {
        QuoteTerms quote = job.quote();
        if (quote != null) {
            json.putObject("quote")
                    .put("customer", quote.customer())
                    .put("currency", quote.currency())
                    .put("markup", quote.markup())
                    .put("tax", quote.tax());
        }
        job.catalogue()
                .materials()
                .forEach(material ->
                        putMaterial(json.withArrayProperty("materials").addObject(), material));
        job.catalogue()
                .bands()
                .forEach(band -> putBand(json.withArrayProperty("bands").addObject(), band));
        job.matches()
                .forEach(match -> putMatch(json.withArrayProperty("matches").addObject(), match));
    }

    private static void putMaterial(ObjectNode row, Material material) {
        row.put("id", material.id());
        if (material.thickness() != null) {
            row.put("thickness", number(material.thickness()));
        }
        putExtras(row.put("grain", material.grain()), material.extras());
    }

    private static void putBand(ObjectNode row, Band band) {
        row.put("id", band.id())
                .put("thickness", number(band.thickness()))
                .put("premill", number(band.premill()))
                .put("overhang", number(band.overhang()));
        if (band.cost() != null) {
            row.put("cost", band.cost().stripTrailingZeros());
        }
        putExtras(row, band.extras());
    }

    private static void putMatch(ObjectNode row, Match match) {
        match.items().forEach(row.put("id", match.id()).putArray("items")::add);
        putExtras(row.put("along", word(match.along())).put("quantity", match.quantity()), match.extras());
    }
}
