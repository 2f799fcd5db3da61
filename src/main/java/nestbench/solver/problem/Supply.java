package nestbench.solver.problem;

import java.math.BigDecimal;
import nestbench.model.geometry.Axis;
import nestbench.model.job.Stock;

/**
 * A stock in whole numbers: trimmed, then grown by one kerf each way.
 *
 * @param quantity pieces on hand, or {@link Stock#UNLIMITED}
 */
public record Supply(Stock stock, long length, long width, int quantity, BigDecimal cost) {
    public long along(Axis axis) {
        return axis.of(length, width);
    }

    /** The room that one offers. */
    public double area() {
        return (double) length * width;
    }

    public double costPerArea() {
        return cost.doubleValue() / area();
    }

    public boolean isRemnant() {
        return stock.isRemnant();
    }

    public boolean hasDefects() {
        return stock.hasDefects();
    }

    Supply withQuantity(int newQuantity) {
        return new Supply(stock, length, width, newQuantity, cost);
    }
}
