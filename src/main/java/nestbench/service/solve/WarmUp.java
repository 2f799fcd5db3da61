package nestbench.service.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Bands;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.Rules;
import nestbench.solver.Budget;
import nestbench.solver.Planner;
import nestbench.solver.SolveOptions;
import nestbench.solver.search.ColdStart;

/**
 * Plans made-up orders on a spare core, so that Java has loaded and compiled the searches before the planner's first click. It
 * ends for good when a real order is planned.
 */
public final class WarmUp {
    private static final double SECONDS_AN_ORDER = 0.2;
    private static final int ORDERS = 16;
    private static final long MILLIS_BETWEEN_LOOKS = 100;

    /** Sizes, parts of each, and the longest side in mm: one for each kind of order that has searches of its own. */
    private record Kind(int sizes, int copies, int longest) {}

    private static final List<Kind> KINDS =
            List.of(new Kind(25, 12, 1300), new Kind(90, 1, 700), new Kind(40, 1, 1500), new Kind(20, 30, 2700));

    private static volatile boolean needless;

    private WarmUp() {}

    /** Works only while the planner is idle, which it asks often and from another thread. */
    public static void start(BooleanSupplier idle) {
        Thread thread = new Thread(() -> run(idle), "nestbench-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    static void end() {
        needless = true;
    }

    private static void run(BooleanSupplier idle) {
        try {
            int done = 0;
            while (done < ORDERS && !needless) {
                if (!idle.getAsBoolean()) {
                    Thread.sleep(MILLIS_BETWEEN_LOOKS);
                } else if (plan(order(done), () -> needless || !idle.getAsBoolean())) {
                    done++;
                }
            }
            if (done == ORDERS) {
                ColdStart.end();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says whether it had all its time. */
    private static boolean plan(Job job, BooleanSupplier stopped) {
        Planner planner = new Planner(
                job, Methods.usual(), new SolveOptions(Budget.seconds(SECONDS_AN_ORDER), 1, 1), stopped, () -> {});
        planner.search();
        return !stopped.getAsBoolean();
    }

    static Job order(int index) {
        Kind kind = KINDS.get(index % KINDS.size());
        SplittableRandom random = new SplittableRandom(index);
        List<Item> items = new ArrayList<>();
        for (int row = 0; row < kind.sizes(); row++) {
            Size size = new Size(
                    Lengths.ONE * random.nextInt(kind.longest() / 4, kind.longest()),
                    Lengths.ONE * random.nextInt(kind.longest() / 6, kind.longest() * 2 / 3));
            items.add(Item.of(Integer.toString(row), "", "", new Finish(size, row % 4 > 0, Bands.NONE, null))
                    .withQuantity(kind.copies()));
        }
        Stock sheet = new Stock(
                Stock.Kind.SHEET,
                "S",
                "",
                new Size(2800 * Lengths.ONE, 2070 * Lengths.ONE),
                null,
                null,
                null,
                "",
                null,
                List.of(),
                ExtraFields.NONE);
        return Job.EMPTY
                .withRules(Rules.DEFAULT
                        .withKerf(4 * Lengths.ONE)
                        .withStages(index / KINDS.size() % 2 == 0 ? null : 3, FirstCut.ANY))
                .withRows(List.of(sheet), List.of(), items);
    }
}
