package nestbench.drawing.captions;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;
import static nestbench.words.Words.trAs;

import java.math.RoundingMode;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Stock;
import nestbench.model.pricing.CostLine;
import nestbench.model.pricing.Money;
import nestbench.words.LocalNumbers;

/** The words for a line of a plan's costs, in the shop's way of writing numbers. */
public record CostCaptions(Money money, Unit unit) {
    public String name(CostLine line) {
        return switch (line.kind()) {
            case STOCK -> {
                Stock stock = requireNonNull(line.stock());
                yield Captions.joined(
                        line.name(), (stock.isRemnant() ? tr("Remnant") : tr("Sheet")) + " " + size(stock.size()));
            }
            case BAND -> tr("Edge band {0}", line.name());
            case SAW -> tr("Cutting");
        };
    }

    public String quantity(CostLine line) {
        return switch (line.kind()) {
            case STOCK -> money.style().format(line.quantity().setScale(2, RoundingMode.HALF_UP));
            case BAND -> money.style().format(line.quantity(), 2) + " " + unit.runLabel();
            case SAW -> SawCaptions.duration(line.quantity());
        };
    }

    public String rate(CostLine line) {
        if (line.rate() == null) {
            return "";
        }
        return money.formatRate(line.rate())
                + switch (line.kind()) {
                    case STOCK -> "";
                    case BAND -> "/" + unit.runLabel();
                    case SAW -> "/" + trAs("unit", "h");
                };
    }

    public String size(Shape shape) {
        return withDecimalMark(Captions.withUnit(shape, unit));
    }

    /** For a figure in the language's way of writing, which may not be the shop's. */
    public String withDecimalMark(String figure) {
        return LocalNumbers.withOtherMark(figure, money.style().decimalMark());
    }
}
