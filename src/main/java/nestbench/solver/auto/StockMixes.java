package nestbench.solver.auto;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import nestbench.solver.ordered.OrderedSearch;
import nestbench.solver.pattern.SheetBySheet;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Book;
import nestbench.solver.recreate.RuinAndRecreate;
import nestbench.solver.recreate.SheetPricer;
import nestbench.solver.recreate.Target;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the stock first, and then tries to get the order onto it. With a few sheets of several sizes the mix decides the
 * cost, and a search that opens sheets as it goes seldom ends on a good one. Each mix is the roomiest for a cost between the
 * best plan's and the last that failed.
 */
final class StockMixes {
    private static final double SHARE_FOR_A_MIX = 0.15;
    private static final double SHARE_FOR_THE_START = 0.4;

    /** A failure may have been bad luck, so the costs below it come back into play. */
    private static final double FORGETTING = 0.25;

    /** On a fixed stock, a large part that is left to the end has nowhere to go. */
    private static final double AREA_POWER = 1.2;

    /** As a share of the best plan's cost. Starting near the bound spares many easy mixes. */
    private static final double LONGEST_STEP = 0.05;

    private static final double ROUNDING = 1e-9;
    private static final int DRAWS = 60;
    private static final int MOST_FRUITLESS_MIXES = 60;
    private static final int STEPS_A_TURN = 50;
    private static final int MOST_STEPS_A_PART = 300;
    private static final Target ON_THIS_STOCK = new Target(Target.Mode.PLACE_ALL, Target.Limit.ANY, Target.Limit.ANY);

    private final Search search;
    private final Problem problem;
    private final SplittableRandom random;
    private final double partArea;
    private final SheetBySheet sheetBySheet;

    /** Beams win where parts are alike in size, and prices where they are not. Each is kept until it fails. */
    private boolean startsWithBeams;

    StockMixes(Search search) {
        this.search = search;
        problem = search.problem();
        random = new SplittableRandom(search.seed());
        partArea = problem.partArea();
        sheetBySheet = new SheetBySheet(search, AREA_POWER);
    }

    static boolean applyTo(Problem problem) {
        return !problem.remnantsFirst()
                && SheetPricer.canTake(problem)
                && problem.supplies().stream()
                                .filter(supply ->
                                        supply.quantity() > 0 && supply.cost().signum() > 0)
                                .count()
                        > 1;
    }

    void run() {
        BigDecimal bound = search.incumbent().bound();
        double least = bound == null ? 0 : bound.doubleValue();
        double failed = least;
        for (int fruitless = 0;
                fruitless < MOST_FRUITLESS_MIXES && !search.termination().isOver();
                fruitless++) {
            double best = search.incumbent().best().score().cost().doubleValue();
            failed = Math.min(failed, best);
            double step = Math.min(best - failed, LONGEST_STEP * best) * random.nextDouble(0.3, 1.2);
            double budget = Math.min(best * (1 - ROUNDING), failed + step);
            int[] mix = roomiestWithin(budget);
            if (mix != null && placesAll(mix)) {
                fruitless = 0;
                failed = least + (1 - FORGETTING) * (failed - least);
            } else {
                failed = budget - FORGETTING * (budget - failed);
            }
        }
    }

    /** Null if none that is drawn has room for the parts. */
    private int @Nullable [] roomiestWithin(double budget) {
        int[] roomiest = null;
        double mostRoom = partArea;
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] mix = drawWithin(budget);
            double room = 0;
            for (int supply = 0; supply < mix.length; supply++) {
                room += mix[supply] * problem.supply(supply).area();
            }
            if (room >= mostRoom && takesEverySize(mix)) {
                mostRoom = room;
                roomiest = mix;
            }
        }
        return roomiest;
    }

    /** Adds pieces at random while any is within the budget. */
    private int[] drawWithin(double budget) {
        int[] mix = new int[problem.supplies().size()];
        List<Integer> open = new ArrayList<>();
        for (int supply = 0; supply < mix.length; supply++) {
            open.add(supply);
        }
        double left = budget;
        while (!open.isEmpty()) {
            int drawn = random.nextInt(open.size());
            int supply = open.get(drawn);
            double cost = problem.supply(supply).cost().doubleValue();
            long most = Math.min(
                    Math.min(problem.supply(supply).quantity(), problem.partCount()) - mix[supply],
                    cost == 0 ? Long.MAX_VALUE : (long) (left / cost));
            if (most <= 0) {
                open.remove(drawn);
            } else {
                int pieces = 1 + random.nextInt((int) most);
                mix[supply] += pieces;
                left -= pieces * cost;
            }
        }
        return mix;
    }

    private boolean takesEverySize(int[] mix) {
        List<Supply> chosen = IntStream.range(0, mix.length)
                .filter(supply -> mix[supply] > 0)
                .mapToObj(problem::supply)
                .toList();
        return problem.demands().stream().allMatch(demand -> chosen.stream().anyMatch(demand::fits));
    }

    private boolean placesAll(int[] mix) {
        Problem limited =
                problem.withQuantities(demand -> problem.demand(demand).quantity(), supply -> mix[supply]);
        double share = SHARE_FOR_A_MIX
                / Math.max(SHARE_FOR_A_MIX, 1 - search.termination().progress());
        Termination time = search.termination().portion(share);
        Solution start;
        if (startsWithBeams) {
            Incumbent fullest = new Incumbent(Solution.empty(limited), better -> {});
            OrderedSearch.improveOnce(
                    new Search(fullest, search.termination(), random.nextLong(), 1), SHARE_FOR_THE_START * share);
            start = fullest.best();
        } else {
            start = sheetBySheet.pass(mix, time.portion(SHARE_FOR_THE_START)).in(limited);
        }
        Solution plan = start.placesEverything() ? start : withTheRest(start, time);
        // One that leaves parts out may also leave stock that would take them.
        if (plan.placesEverything()) {
            search.incumbent().offer(plan.in(problem));
        }
        startsWithBeams ^= !plan.placesEverything();
        return plan.placesEverything();
    }

    private Solution withTheRest(Solution start, Termination time) {
        if (start.sheets() == 0) {
            return start;
        }
        RuinAndRecreate attempt = new RuinAndRecreate(
                start.problem(),
                Book.singlesOf(start),
                start.wanted(),
                start.spare(),
                ON_THIS_STOCK,
                random.nextLong());
        while (!attempt.isDone() && !time.isOver() && attempt.steps() < MOST_STEPS_A_PART * problem.partCount()) {
            attempt.run(STEPS_A_TURN);
            time.spend(STEPS_A_TURN);
        }
        return attempt.best();
    }
}
