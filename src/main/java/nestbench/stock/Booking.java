package nestbench.stock;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;

/**
 * What releasing a plan changes. Rows are as the stock room holds them, in millimetres.
 *
 * @param taken pieces of each stock
 * @param offcuts the remnants that come in
 * @param unit the plan's, in which it is described
 */
public record Booking(Map<Stock, Long> taken, List<Stock> offcuts, Unit unit) {
    /** A line for each change. */
    public List<String> describe() {
        return Stream.concat(
                        taken.entrySet().stream()
                                .map(out -> tr("Out: {0} × {1}", out.getValue(), StockWords.name(out.getKey(), unit))),
                        offcuts.stream().map(offcut -> tr("In: {0}", StockWords.name(offcut, unit))))
                .toList();
    }
}
