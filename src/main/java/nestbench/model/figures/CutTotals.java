package nestbench.model.figures;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Map;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;

/**
 * What a cutting service charges for, counted sheet by sheet whatever the book.
 *
 * @param cuts those in the layouts, which include every cut that trims a part or takes off waste
 * @param edgeTrims those that trim the sheets' own edges, which the layouts do not list
 * @param length of both kinds together, in the job's unit
 */
public record CutTotals(long cuts, long edgeTrims, BigDecimal length) {
    public static CutTotals of(Plan plan) {
        Map<String, Stock> stockById = plan.job().stockById();
        long cuts = 0;
        long edgeTrims = 0;
        BigDecimal length = BigDecimal.ZERO;
        for (Layout layout : plan.layouts()) {
            Stock stock = requireNonNull(stockById.get(layout.stock()));
            Rect trimmed = stock.usable(plan.job().rules());
            // The long edges go first, at the sheet's full length.
            int along = trimmedEdges(trimmed, stock.size(), Axis.Y);
            int across = trimmedEdges(trimmed, stock.size(), Axis.X);
            long each = along * stock.size().length()
                    + across * trimmed.width()
                    + layout.cuts().stream()
                            .mapToLong(cut -> cut.to() - cut.from())
                            .sum();
            cuts += (long) layout.count() * layout.cuts().size();
            edgeTrims += (long) layout.count() * (along + across);
            length = length.add(Lengths.toDecimal(each).multiply(BigDecimal.valueOf(layout.count())));
        }
        return new CutTotals(cuts, edgeTrims, length);
    }

    private static int trimmedEdges(Rect trimmed, Size sheet, Axis axis) {
        return (trimmed.start(axis) > 0 ? 1 : 0) + (trimmed.end(axis) < sheet.along(axis) ? 1 : 0);
    }
}
