package nestbench.model.library;

import java.math.BigDecimal;
import java.util.List;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import org.jspecify.annotations.Nullable;

/** A size in which a material is bought. */
public record SheetSize(Size size, @Nullable BigDecimal cost) {
    /** Converting between units moves a length by less than this many millionths. */
    private static final long CONVERSION_NOISE = 26;

    public boolean isThatOf(Stock sheet) {
        return !sheet.isRemnant()
                && Math.abs(sheet.size().length() - size.length()) <= CONVERSION_NOISE
                && Math.abs(sheet.size().width() - size.width()) <= CONVERSION_NOISE;
    }

    /** As many as are needed. */
    public Stock asStock(String id, String material) {
        return new Stock(Stock.Kind.SHEET, id, material, size, null, cost, null, "", null, List.of(), ExtraFields.NONE);
    }

    public SheetSize converted(Unit from, Unit to) {
        return new SheetSize(size.converted(from, to), cost);
    }
}
