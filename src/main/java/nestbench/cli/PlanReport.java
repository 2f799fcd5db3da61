package nestbench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.captions.SawCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.model.figures.PricedTotal;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.pricing.Costs;
import nestbench.model.pricing.Shop;
import nestbench.words.LocalNumbers;

/** A plan's summary on the terminal. */
final class PlanReport {
    private PlanReport() {}

    static void print(Plan plan, PrintWriter out) {
        Summary summary = plan.summary();
        Job job = plan.job();
        out.printf(
                Locale.ROOT,
                "%s: plan %s by %s, in %.1f s%n",
                Captions.title(job),
                plan.id(),
                plan.algorithm(),
                summary.seconds());
        row(out, "Stock", Captions.stockUsed(summary) + ", " + Captions.spread(plan));
        row(out, "Parts", FinishCaptions.parts(plan));
        row(out, job.goal() == Goal.FILL ? "Value" : "Cost", WorthCaptions.objective(plan));
        MachineCaptions.charges(plan).forEach(line -> row(out, "By length", line));
        row(out, "Total", SawCaptions.total(plan));
        printOrders(plan, out);
        row(out, "Utilisation", LocalNumbers.percent(summary.utilisation()));
        row(out, "Cuts", SawCaptions.cuts(plan));
        row(out, "Saw", SawCaptions.time(plan));
        row(
                out,
                "Kerf",
                job.rules().kerf() > 0 ? Captions.withUnit(job.rules().kerf(), job.unit()) : Captions.kerfWarning(job));
        row(out, "Bound", WorthCaptions.proof(plan));
        summary.notes().forEach(note -> row(out, "Note", note));
        Captions.unplaced(plan).forEach(line -> row(out, "Unplaced", line));
    }

    private static void printOrders(Plan plan, PrintWriter out) {
        List<String> orders = plan.job().orders();
        if (orders.size() < 2 || PricedTotal.costOf(plan).unpriced() > 0) {
            return;
        }
        Costs costs = Costs.of(plan, Shop.UNNAMED.moneyFor(plan.job()));
        orders.forEach(order -> row(
                out,
                "Share",
                FinishCaptions.order(order) + ": "
                        + costs.money().format(costs.shareOf(order).total())));
    }

    private static void row(PrintWriter out, String label, String text) {
        if (!text.isEmpty()) {
            out.printf("  %-12s %s%n", label, text);
        }
    }
}
