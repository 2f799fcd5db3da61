package nestbench.model.library;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/** A job's prices that differ from the library's. A flawed sheet has a price of its own, and is left alone. */
public final class PriceUpdate {
    /** One price, as the job has it and as the library does. */
    public record Change(String what, @Nullable BigDecimal before, BigDecimal after) {}

    private final List<Change> changes = new ArrayList<>();
    private final Job updated;

    public PriceUpdate(Job job, Library shops) {
        Library library = shops.in(job.unit());
        List<Stock> sheets =
                job.sheets().stream().map(sheet -> update(sheet, job, library)).toList();
        List<Band> bands = job.catalogue().bands().stream()
                .map(band -> band.withCost(
                        newer(band.id(), band.cost(), library.band(band.id()).map(Band::cost))))
                .toList();
        updated = job.withRows(sheets, job.remnants(), job.items())
                .withCatalogue(new Catalogue(job.catalogue().materials(), bands));
    }

    public List<Change> changes() {
        return List.copyOf(changes);
    }

    public Job updated() {
        return updated;
    }

    /** A material's sheets have prices all or none, so an unpriced one stays so unless the library can price them all. */
    private Stock update(Stock sheet, Job job, Library library) {
        boolean leavesOneUnpriced = sheet.cost() == null
                && job.sheets().stream()
                        .anyMatch(other -> other.material().equals(sheet.material())
                                && priceOf(other, library).isEmpty());
        return leavesOneUnpriced
                ? sheet
                : sheet.withCost(newer(
                        sheet.material() + ", " + sheet.size().label(job.unit()),
                        sheet.cost(),
                        priceOf(sheet, library)));
    }

    private static Optional<BigDecimal> priceOf(Stock sheet, Library library) {
        return library.material(sheet.material()).stream()
                .flatMap(material -> material.sheets().stream())
                .filter(size -> !sheet.hasDefects() && size.isThatOf(sheet))
                .findFirst()
                .map(SheetSize::cost);
    }

    private @Nullable BigDecimal newer(String what, @Nullable BigDecimal own, Optional<BigDecimal> listed) {
        if (listed.isEmpty() || (own != null && own.compareTo(listed.get()) == 0)) {
            return own;
        }
        changes.add(new Change(what, own, listed.get()));
        return listed.get();
    }
}
