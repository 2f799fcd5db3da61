package nestbench.stock;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nestbench.model.Stock;
import nestbench.model.Unit;

/**
 * What releasing a plan changes.
 *
 * @param taken pieces of each stock, as the stock room holds it
 * @param offcuts the remnants that come in
 */
public record Booking(Map<Stock, Long> taken, List<Stock> offcuts) {
    /** A line for each change. */
    public List<String> describe() {
        return Stream.concat(
                        taken.entrySet().stream().map(out -> tr("Out: {0} × {1}", out.getValue(), name(out.getKey()))),
                        offcuts.stream().map(offcut -> tr("In: {0}", name(offcut))))
                .toList();
    }

    static String name(Stock stock) {
        return (stock.id() + " " + stock.material()).strip() + ", "
                + stock.size().label() + " " + Unit.MM.symbol();
    }
}
