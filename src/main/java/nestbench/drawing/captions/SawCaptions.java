package nestbench.drawing.captions;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.Map;
import nestbench.model.figures.CutTotals;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.words.LocalNumbers;

/** What a plan asks of the saw, in words. */
public final class SawCaptions {
    private SawCaptions() {}

    /** "1 h 02 min", "14 min" or "80 s". */
    public static String duration(BigDecimal seconds) {
        long minutes = Math.round(seconds.doubleValue() / 60);
        if (minutes < 5) {
            return tr("{0} s", Math.round(seconds.doubleValue()));
        }
        return minutes < 60
                ? tr("{0} min", minutes)
                : tr("{0} h {1} min", LocalNumbers.grouped(minutes / 60), "%02d".formatted(minutes % 60));
    }

    /** "1,068 cuts and 40 edge trims, 812.5 m in all". */
    public static String cuts(Plan plan) {
        CutTotals totals = CutTotals.of(plan);
        String cuts = counted(totals.cuts(), "{0} cut", "{0} cuts");
        String length = WorthCaptions.run(plan.job().unit(), totals.length().doubleValue() * Lengths.ONE);
        return totals.edgeTrims() == 0
                ? tr("{0}, {1} in all", cuts, length)
                : tr(
                        "{0} and {1}, {2} in all",
                        cuts, counted(totals.edgeTrims(), "{0} edge trim", "{0} edge trims"), length);
    }

    /** "1 h 02 min at the saw, in 15 cycles", or empty text if the job names no saw. */
    public static String time(Plan plan) {
        BigDecimal seconds = plan.summary().sawSeconds();
        return seconds == null
                ? ""
                : tr("{0} at the saw, in {1}", duration(seconds), counted(cycles(plan), "{0} cycle", "{0} cycles"));
    }

    /** "2,588.25 with the saw's time", or empty text if that has no price. */
    public static String total(Plan plan) {
        return plan.job().rules().pricesTime()
                ? tr(
                        "{0} with the saw's time",
                        LocalNumbers.amount(plan.summary().costInAll()))
                : "";
    }

    private static long cycles(Plan plan) {
        Map<String, Stock> stock = plan.job().stockById();
        return Layout.patternsOf(plan.layouts(), plan.job()).stream()
                .mapToLong(pattern -> requireNonNull(stock.get(pattern.stock()))
                        .cyclesFor(pattern.count(), plan.job().rules()))
                .sum();
    }
}
