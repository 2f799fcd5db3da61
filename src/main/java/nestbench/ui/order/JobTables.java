package nestbench.ui.order;

import java.math.BigDecimal;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;
import nestbench.typed.Draft;
import nestbench.ui.rules.RulesForm;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;

/** The rules and the tables in which a job is typed. */
record JobTables(
        RulesForm rules,
        EntryTable<Item> items,
        EntryTable<Stock> sheets,
        EntryTable<Stock> remnants,
        EntryTable<Material> materials,
        EntryTable<Band> bands,
        EntryTable<Match> matches) {
    static JobTables of(OrderViewModel order) {
        return new JobTables(
                new RulesForm(order),
                new EntryTable<>(new ItemFormat(order), order),
                new EntryTable<>(new StockFormat(Stock.Kind.SHEET, order), order),
                new EntryTable<>(new StockFormat(Stock.Kind.REMNANT, order), order),
                new EntryTable<>(new MaterialFormat(order), order),
                new EntryTable<>(new BandFormat(order), order),
                new EntryTable<>(new MatchFormat(order), order));
    }

    Stream<EntryTable<?>> all() {
        return Stream.of(items, sheets, remnants, materials, bands, matches);
    }

    void put(Job job) {
        rules.load(job);
        items.load(job.items());
        sheets.load(job.sheets());
        remnants.load(job.remnants());
        materials.load(job.catalogue().materials());
        bands.load(job.catalogue().bands());
        matches.load(job.matches());
    }

    /** With stand-ins for whatever cannot be read. */
    Job read() {
        return new Job(
                rules.text("name"),
                rules.unit(),
                rules.goal(),
                rules.rules(),
                rules.stripGa(),
                sheets.values(),
                remnants.values(),
                items.values(),
                new Catalogue(materials.values(), bands.values()),
                matches.values(),
                rules.quote(),
                rules.extras());
    }

    Draft typed() {
        return new Draft(
                rules.texts(),
                items.texts(),
                sheets.texts(),
                remnants.texts(),
                materials.texts(),
                bands.texts(),
                matches.texts());
    }

    void restore(Draft draft) {
        rules.restore(draft.rules());
        items.restore(draft.items());
        sheets.restore(draft.sheets());
        remnants.restore(draft.remnants());
        materials.restore(draft.materials());
        bands.restore(draft.bands());
        matches.restore(draft.matches());
    }

    /** Converting keeps every length, and the price of every band, what it truly is. */
    void setUnit(Unit unit, boolean convert) {
        Unit before = rules.unit();
        rules.put("unit", unit);
        if (convert && unit != before) {
            rules.convert(before);
            all().forEach(table -> table.convert(before));
            for (Row<Band> band : bands.rows()) {
                BigDecimal price = band.decimal("cost");
                if (price != null) {
                    band.put("cost", Band.convertedPrice(price, before, unit));
                }
            }
        }
    }
}
