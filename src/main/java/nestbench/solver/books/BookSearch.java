package nestbench.solver.books;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.recreate.RuinAndRecreate;
import nestbench.solver.recreate.Target;
import nestbench.solver.rules.Score;
import nestbench.solver.search.Search;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Looks for fewer sheets and fewer cycles together, from two ends. One descent starts in full books and gives up one sheet after
 * another, parting books where it must. Once that falters, another starts from the least material. Both then join books.
 * Plans are judged here by their stock and cycles alone, since the cuts and turns of a cycle are for a later phase to lower.
 */
public final class BookSearch {
    private static final Target PLACE_ALL =
            new Target(Target.Mode.PLACE_ALL_NEATLY, Target.Limit.NO_MORE, Target.Limit.NO_MORE);
    private static final int STEPS_A_TURN = 100;
    private static final long STEPS_A_PART = 40;
    private static final int FAILURES_BEFORE_THE_OTHER_END = 4;
    private static final double CHANCE_OF_A_SHEET_FEWER = 0.75;

    /** So many failures in a row end the search; a small job gets there in a moment. */
    private static final int MOST_FAILURES = 150;

    private final Search search;
    private final Problem problem;
    private final BigDecimal leastStockCost;
    private final Descent fromBooks;
    private final Descent fromMaterial;

    /** What a usual cycle costs; 0 if time has no price. */
    private final double cyclePrice;

    /** @param leastMaterial the best plan of a search that had no regard for books; no less stock is tried for */
    public BookSearch(Search search, Solution leastMaterial) {
        this.search = search;
        problem = search.problem();
        leastStockCost = leastMaterial.stockCost();
        fromMaterial = new Descent(leastMaterial.in(problem));
        Solution start = BookedStart.plans(problem, largestBook(problem))
                .takeWhile(plan -> !search.termination().isOver())
                .reduce((best, next) -> isABetterStart(next, best) ? next : best)
                .filter(plan ->
                        plan.score().gain().compareTo(leastMaterial.score().gain()) >= 0)
                .orElse(fromMaterial.current());
        search.incumbent().offer(start);
        fromBooks = new Descent(start);
        cyclePrice = start.score().cost().subtract(start.stockCost()).doubleValue() / Math.max(1, cyclesOf(start));
    }

    public static boolean appliesTo(Problem problem) {
        return largestBook(problem) > 1;
    }

    /** Returns the most promising plan, which need not be the best until its cuts have been worked on. */
    public Solution run(SplittableRandom random) {
        Workers.run(
                Stream.generate(() -> new Worker(random.split()))
                        .limit(search.threads())
                        .toList(),
                search.termination());
        return Collections.min(
                List.of(fromBooks.current(), fromMaterial.current()),
                Comparator.comparing(this::scoreByCycles).thenComparingLong(this::cyclesOf));
    }

    /** With no price on time the score would favour small books, and sheets are given up more easily than cycles. */
    private boolean isABetterStart(Solution plan, Solution other) {
        boolean placeAlike = plan.score().gain().compareTo(other.score().gain()) == 0;
        return (placeAlike && !problem.costing().pricesTime())
                ? cyclesOf(plan) < cyclesOf(other)
                : plan.isBetterThan(other);
    }

    private Score scoreByCycles(Solution plan) {
        Score score = plan.score();
        return new Score(
                score.gain(),
                score.gainOnRemnants(),
                plan.stockCost().add(BigDecimal.valueOf(cyclePrice * cyclesOf(plan))),
                score.remnantArea());
    }

    private long cyclesOf(Solution plan) {
        return plan.counts().entrySet().stream()
                .mapToLong(run -> problem.supply(run.getKey().supply())
                        .stock()
                        .cyclesFor(run.getValue(), problem.job().rules()))
                .sum();
    }

    private static int largestBook(Problem problem) {
        int mostParts =
                problem.demands().stream().mapToInt(Demand::quantity).max().orElse(1);
        return IntStream.range(0, problem.supplies().size())
                .map(supply -> Math.min(
                        problem.bookOf(supply),
                        Math.min(mostParts, problem.supply(supply).quantity())))
                .max()
                .orElse(1);
    }

    /** The one that has failed less of late is the likelier. */
    private Descent chooseDescent(SplittableRandom random) {
        int failures = fromBooks.failures();
        boolean otherHasLess =
                fromMaterial.current().stockCost().compareTo(fromBooks.current().stockCost()) < 0;
        boolean otherIsAhead = scoreByCycles(fromMaterial.current()).isBetterThan(scoreByCycles(fromBooks.current()));
        return (otherIsAhead || (otherHasLess && failures >= FAILURES_BEFORE_THE_OTHER_END))
                        && random.nextInt(failures + fromMaterial.failures() + 2) <= failures
                ? fromMaterial
                : fromBooks;
    }

    /** With no price on time, only sheets count until there are as few as any plan has. */
    private Optional<Regrouping> regroup(Solution base, int failures, SplittableRandom random) {
        boolean priced = problem.costing().pricesTime();
        double sheet = base.stockCost().doubleValue() / Math.max(1, base.sheets());

        if (base.stockCost().compareTo(leastStockCost) > 0
                && (!priced || random.nextDouble() < CHANCE_OF_A_SHEET_FEWER)) {
            int splitsThatPay = priced ? (int) (sheet / cyclePrice) : Integer.MAX_VALUE;
            return Regrouping.withASheetFewer(base, random.nextInt(1 + Math.min(splitsThatPay, 1 + failures)), random);
        }
        int sheetsThatPay = sheet == 0 ? 0 : (int) Math.min(largestBook(problem), cyclePrice / sheet);
        return Regrouping.withACycleFewer(base, random.nextInt(1 + sheetsThatPay), random);
    }

    private final class Worker implements Workers.Worker {
        private record Attempt(
                Descent descent, Solution base, Regrouping regrouping, RuinAndRecreate run, long patience) {}

        private final SplittableRandom random;
        private @Nullable Attempt attempt;
        private double leastShortfall;
        private long lastGainAt;

        Worker(SplittableRandom random) {
            this.random = random;
        }

        @Override
        public boolean takeTurn() {
            search.termination().spend(STEPS_A_TURN);
            if (attempt == null) {
                start();
            } else {
                goOn(attempt);
            }
            // Where time has no price, a proof says nothing of the cycles.
            boolean proved =
                    problem.costing().pricesTime() && search.incumbent().isProved();
            return !proved && fromBooks.failures() + fromMaterial.failures() < MOST_FAILURES;
        }

        private void start() {
            Descent descent = chooseDescent(random);
            Solution base = descent.current();
            Regrouping regrouping = regroup(base, descent.failures(), random)
                    .filter(each -> isInStock(each, base))
                    .orElse(null);
            if (regrouping == null) {
                descent.fail();
                return;
            }
            long parts = regrouping.before().counts().keySet().stream()
                    .mapToLong(Pattern::parts)
                    .sum();
            int[] noMoreStock = new int[problem.supplies().size()];
            RuinAndRecreate run = new RuinAndRecreate(
                    problem, regrouping.books(), regrouping.displaced(), noMoreStock, PLACE_ALL, random.nextLong());
            attempt = new Attempt(
                    descent, base, regrouping, run, (long) (STEPS_A_PART * parts * (1 + descent.failures() * 0.1)));
            leastShortfall = Double.POSITIVE_INFINITY;
            lastGainAt = 0;
        }

        /** An attempt goes on for as long as it keeps leaving less out. */
        private void goOn(Attempt inHand) {
            RuinAndRecreate run = inHand.run();
            run.run(STEPS_A_TURN);
            if (run.shortfall() < leastShortfall) {
                leastShortfall = run.shortfall();
                lastGainAt = run.steps();
            }
            if (run.isDone() || run.steps() - lastGainAt > inHand.patience()) {

                finish(inHand);
                attempt = null;
            } else if (!inHand.base().equals(inHand.descent().current())) {
                attempt = null;
            }
        }

        private void finish(Attempt done) {
            if (!done.run().isDone()) {
                done.descent().fail();
                return;
            }
            Solution changed = done.base()
                    .plus(done.regrouping().before(), -1)
                    .plus(done.run().best(), 1);
            search.incumbent().offer(changed);
            int order = scoreByCycles(changed).compareTo(scoreByCycles(done.base()));
            if (order < 0 || (order == 0 && cyclesOf(changed) < cyclesOf(done.base()))) {
                done.descent().advance(done.base(), changed);
            } else {
                done.descent().fail();
            }
        }

        private boolean isInStock(Regrouping regrouping, Solution base) {
            int[] spare = base.plus(regrouping.before(), -1).spare();
            regrouping.books().forEach(book -> spare[book.supply()] -= book.sheets());
            return Arrays.stream(spare).allMatch(left -> left >= 0);
        }
    }
}
