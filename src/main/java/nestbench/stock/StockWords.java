package nestbench.stock;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.words.LocalNumbers;

/** How the stock room's messages speak of a row. */
public final class StockWords {
    private StockWords() {}

    /** "S1 Oak, 96 × 48 in", for a row in the room's millimetres. */
    static String name(Stock stock, Unit unit) {
        return (stock.id() + " " + stock.material()).strip() + ", "
                + stock.converted(Unit.MM, unit).size().label(unit) + " " + unit.label()
                + (stock.hasDefects() ? ", " + counted(stock.defects().size(), "{0} defect", "{0} defects") : "");
    }

    public static String onHand(Stock stock) {
        return stock.isUnlimited() ? tr("unlimited") : tr("{0} on hand", LocalNumbers.grouped(stock.available()));
    }

    static String price(Stock stock) {
        return stock.cost() == null ? tr("no price") : tr("price {0}", LocalNumbers.amount(stock.cost()));
    }
}
