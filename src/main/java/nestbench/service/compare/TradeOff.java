package nestbench.service.compare;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import nestbench.drawing.comparison.Comparison;
import nestbench.model.BadInputException;
import nestbench.model.figures.PricedTotal;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.model.plan.SawTime;
import nestbench.model.rules.Saw;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.rules.Refusals;
import nestbench.words.Words;

/** A few plans from the least material to the least time at the saw. They come from pricing that time ever higher. */
final class TradeOff {
    /** What a usual cycle is made to cost, as a multiple of a usual sheet. */
    private static final List<Double> CYCLE_PRICES = List.of(0.0, 0.15, 0.7, 5.0);

    private static final double MILLIMETRES_IN_A_FOOT = 304.8;

    private TradeOff() {}

    /** Throws {@link BadInputException} if the job cannot be timed. */
    static List<ComparisonRun.Entry> entriesFor(Job job) {
        Refusals.ofAllButOrdersOfRectangles(job).ifPresent(reason -> {
            throw new BadInputException(
                    tr("The saw is timed only for an order of rectangles, and this job is a fill or has circles."));
        });
        Plan quick = new Optimization(job, Methods.usual(), SolveOptions.of(new Budget.Steps(0))).run();
        SawTime time = SawTime.of(job, quick.layouts());
        double sheet = Math.max(1, quick.summary().cost().doubleValue())
                / Math.max(1, quick.summary().sheets());
        double cyclesAnHour = Saw.SECONDS_AN_HOUR.doubleValue()
                * time.cycles()
                / Math.max(1, time.seconds().doubleValue());
        return IntStream.range(0, CYCLE_PRICES.size())
                .mapToObj(index -> new ComparisonRun.Entry(
                        new MethodTrial.Name(tr("Try {0}", index + 1), tr("Try {0}", index + 1)),
                        Methods.usual(),
                        job.withRules(job.rules()
                                .withSaw(job.rules()
                                        .timing()
                                        .withRate(
                                                BigDecimal.valueOf(CYCLE_PRICES.get(index) * sheet * cyclesAnHour))))))
                .toList();
    }

    /** Those that no other beats on both, the least material first. A plan that leaves out more parts than another is dropped. */
    static List<MethodTrial> frontOf(List<MethodTrial> trials) {
        List<MethodTrial> rivals = MethodTrial.rivalsAmong(trials).stream()
                .sorted(Comparator.<MethodTrial, BigDecimal>comparing(
                                trial -> trial.plan().orElseThrow().summary().cost())
                        .thenComparingDouble(MethodTrial::sawSeconds))
                .toList();
        List<MethodTrial> front = new ArrayList<>();
        for (MethodTrial trial : rivals) {
            if (front.isEmpty()
                    || trial.sawSeconds() < front.get(front.size() - 1).sawSeconds()) {
                front.add(trial);
            }
        }
        return front.isEmpty()
                ? trials
                : IntStream.range(0, front.size())
                        .mapToObj(index -> front.get(index).named(nameOf(index, front.size())))
                        .toList();
    }

    private static MethodTrial.Name nameOf(int index, int plans) {
        String name = plans == 1
                ? tr("best on both")
                : index == 0 ? tr("least material") : index == plans - 1 ? tr("least time") : tr("between {0}", index);
        return new MethodTrial.Name(name, Words.language().capitalised(name));
    }

    /** None until the front is known, and none of a single plan. Material is money if all of it has a price, and otherwise area. */
    static Comparison.Chart chartOf(List<MethodTrial> trials, Function<MethodTrial, String> naming) {
        if (trials.size() < 2
                || !trials.stream()
                        .allMatch(trial -> trial.isOfATradeOff() && trial.state() == MethodTrial.State.SEARCHED)) {
            return Comparison.Chart.NONE;
        }
        boolean priced = trials.stream()
                .allMatch(
                        trial -> PricedTotal.costOf(trial.plan().orElseThrow()).unpriced() == 0);
        Unit unit = trials.get(0).job().unit();
        double side = unit.millimetres().doubleValue() / (unit == Unit.IN ? MILLIMETRES_IN_A_FOOT : 1000);
        return new Comparison.Chart(
                priced ? tr("Cost of the material") : tr("Sheets used, in {0}", unit == Unit.IN ? "ft²" : "m²"),
                trials.stream()
                        .map(trial -> new Comparison.Point(
                                naming.apply(trial),
                                trial.sawSeconds(),
                                priced
                                        ? trial.reading(ComparedFigure.COST).rank()
                                        : side * side * sheetArea(trial.plan().orElseThrow())))
                        .toList());
    }

    private static double sheetArea(Plan plan) {
        return plan.stockUsed().entrySet().stream()
                .filter(used -> !used.getKey().isRemnant())
                .mapToDouble(used -> used.getKey().size().area().doubleValue() * used.getValue())
                .sum();
    }
}
