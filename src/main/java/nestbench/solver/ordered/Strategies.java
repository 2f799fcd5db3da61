package nestbench.solver.ordered;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes each strategy of one worker from the plans that its earlier ones gave, and remembers which did best. */
final class Strategies {
    /** The bonus is 1 at this much waste for the parts' area, and grows with this power of it. */
    private static final double USUAL_WASTE = 0.07;

    private static final double BONUS_POWER = 0.3;

    private static final double BONUS_SPREAD = 0.5;

    /** A part is hard if it lay in so many times the plan's waste. The waste around the others is chance. */
    private static final double HARD = 2;

    private static final double LEARNING_RATE = 0.3;
    private static final double FORGETTING_RATE = 0.1;

    private final OrderedProblem problem;
    private final SplittableRandom random;
    private double[] difficulty;
    private double bonus = 1;
    private Strategy best;
    private Front bestPlan;

    Strategies(OrderedProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        best = Strategy.usual(problem);
        bestPlan = problem.emptyPlan();
        difficulty = best.difficulty();
    }

    /** One luckily chosen bonus says little, so it is not kept. */
    Strategy best() {
        return new Strategy(best.wantedStock(), bonus, best.difficulty());
    }

    Strategy next() {
        if (bestPlan.parts == 0) {
            return best;
        }
        long seed = random.nextLong();
        return new Strategy(
                random.nextBoolean() ? best.wantedStock() : supply -> new SplittableRandom(seed + supply).nextBoolean(),
                bonus * Math.exp(random.nextDouble(-BONUS_SPREAD, BONUS_SPREAD)),
                difficulty);
    }

    void learn(Strategy strategy, Front plan) {
        if (plan.parts == 0) {
            return;
        }
        double[] waste = new double[difficulty.length];
        double mean = addWasteAroundParts(plan, waste) / plan.area;
        if (plan.isBetterThan(bestPlan)) {
            best = strategy;
            bestPlan = plan;
            bonus = Math.pow(Math.max(0.01, Math.min(1, mean)) / USUAL_WASTE, BONUS_POWER);
        }
        double[] before = difficulty;
        // A part in a rack cannot be brought forward alone.
        difficulty = IntStream.range(0, before.length)
                .mapToDouble(demand -> problem.isInOrder[demand]
                        ? 0
                        : (1 - FORGETTING_RATE) * before[demand]
                                + LEARNING_RATE * Math.max(0, waste[demand] - HARD * mean))
                .toArray();
    }

    /** Gives each demand the mean waste of its strips and sheets, for their parts' area. Returns the plan's waste. */
    private double addWasteAroundParts(Front plan, double[] waste) {
        double inAll = 0;
        for (List<Front> sheet : SheetTrees.split(plan.steps(), Front.Opening.SHEET)) {
            Front end = sheet.get(sheet.size() - 1);
            Board board = end.slot.board;
            double parts = areaOf(sheet);
            double onSheet = (end.parts == plan.parts ? end.usedOfBoard() : board.area()) - parts;
            inAll += onSheet;
            for (List<Front> strip : SheetTrees.split(sheet, Front.Opening.STRIP)) {
                Front last = strip.get(strip.size() - 1);
                double inStrip = (double) (last.stripEnd - last.stripStart) * board.height / areaOf(strip) - 1;
                double around = Math.min(1, (inStrip + onSheet / parts) / 2);
                strip.forEach(step -> waste[step.demand] +=
                        around / problem.plain.demand(step.demand).quantity());
            }
        }
        return inAll;
    }

    private double areaOf(List<Front> steps) {
        return steps.stream().mapToDouble(step -> problem.area[step.demand]).sum();
    }
}
