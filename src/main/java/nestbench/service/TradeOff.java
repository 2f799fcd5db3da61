package nestbench.service;

import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;
import nestbench.model.Saw;
import nestbench.model.SawTime;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.rules.Refusals;

/** A few plans from the least material to the least time at the saw. They come from pricing that time ever higher. */
final class TradeOff {
    /** What a usual cycle is made to cost, as a multiple of a usual sheet. */
    private static final List<Double> CYCLE_PRICES = List.of(0.0, 0.15, 0.7, 5.0);

    private TradeOff() {}

    /** Throws {@link BadInputException} if the job cannot be timed. */
    static List<Contest.Entry> entriesFor(Job job) {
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
                .mapToObj(index -> new Contest.Entry(
                        tr("Try {0}", index + 1),
                        Methods.usual(),
                        job.withRules(job.rules()
                                .withSaw(job.rules()
                                        .timing()
                                        .withRate(
                                                BigDecimal.valueOf(CYCLE_PRICES.get(index) * sheet * cyclesAnHour))))))
                .toList();
    }

    /** Those that no other beats on both, the least material first. A plan that leaves out more parts than another is dropped. */
    static List<Trial> frontOf(List<Trial> trials) {
        List<Trial> rivals = Trial.rivalsAmong(trials).stream()
                .sorted(Comparator.<Trial, BigDecimal>comparing(
                                trial -> trial.plan().orElseThrow().summary().cost())
                        .thenComparingDouble(Trial::sawSeconds))
                .toList();
        List<Trial> front = new ArrayList<>();
        for (Trial trial : rivals) {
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

    private static String nameOf(int index, int plans) {
        if (plans == 1) {
            return tr("best on both");
        }
        return index == 0 ? tr("least material") : index == plans - 1 ? tr("least time") : tr("between {0}", index);
    }
}
