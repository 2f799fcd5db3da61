package nestbench.solver.auto;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import nestbench.solver.recreate.RuinAndRecreate;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Pattern;
import org.jspecify.annotations.Nullable;

/** One thread's share of a phase: takes a subproblem of sheets, makes an attempt on it, hands back the result, and again. */
final class SubproblemWorker implements Workers.Worker {
    private static final int PARTS_A_TURN = 20_000;
    private static final int MOST_STEPS_A_TURN = 100;
    private static final long STEPS_A_PART_IN_A_SUBPROBLEM = 100;
    private static final long LEAST_STEPS_A_PART = 10;
    private static final long STEPS_A_PART_IN_A_WHOLE_PLAN = 3000;

    /** An attempt seldom leaves the mix of stock that it starts on, so a hopeless mix must not have all the time. */
    private static final long STEPS_A_PART_ON_MIXED_STOCK = 500;

    private final Phase phase;
    private final SplittableRandom random;
    private @Nullable Subproblem subproblem;
    private @Nullable RuinAndRecreate attempt;
    private long parts;
    private long stepsAPart;

    SubproblemWorker(Phase phase, SplittableRandom random) {
        this.phase = phase;
        this.random = random;
    }

    @Override
    public boolean takeTurn() {
        if (subproblem == null || attempt == null) {
            subproblem = phase.takeSubproblem(random);
            if (subproblem == null) {
                return false;
            }
            attempt = subproblem.attempt(phase.objective, random.nextLong());
            stepsAPart = stepsAPartFor(subproblem);
            parts = 10
                    + phase.objective.booksOf(subproblem.sheets()).stream()
                            .mapToLong(book -> requireNonNull(book.pattern()).parts())
                            .sum();
        }

        long limit = parts * stepsAPart;
        int steps = (int) Math.max(1, Math.min(MOST_STEPS_A_TURN, PARTS_A_TURN / parts));
        // Only a long attempt has time to recover from a hot start.
        double heat = Math.log(2.0 * stepsAPart / LEAST_STEPS_A_PART)
                / Math.log(2.0 * STEPS_A_PART_IN_A_SUBPROBLEM / LEAST_STEPS_A_PART);
        attempt.setHeat(heat * (1 - (double) attempt.steps() / limit));
        attempt.run(steps);
        phase.termination.spend(steps);
        if (subproblem.isWholePlan() && !attempt.isDone()) {
            phase.noteShortfall(attempt.shortfall());
        }
        boolean overtaken = subproblem.isWholePlan()
                && phase.current().score().compareTo(subproblem.origin().score()) < 0;
        if (attempt.isDone() || attempt.steps() >= limit || overtaken) {
            finish();
        }
        return true;
    }

    /** Where every sheet has something to gain, short attempts first go over them all, and then longer ones. */
    private long stepsAPartFor(Subproblem chosen) {
        if (!phase.objective.isWonSheetBySheet()) {
            if (!chosen.isWholePlan()) {
                return STEPS_A_PART_IN_A_SUBPROBLEM;
            }
            return chosen.origin().problem().supplies().size() > 1
                    ? STEPS_A_PART_ON_MIXED_STOCK
                    : STEPS_A_PART_IN_A_WHOLE_PLAN;
        }
        long spentAPart = phase.termination.stepsSpent()
                / chosen.origin().counts().keySet().stream()
                        .mapToLong(Pattern::parts)
                        .sum();
        return Math.max(LEAST_STEPS_A_PART, Math.min(STEPS_A_PART_IN_A_SUBPROBLEM, spentAPart / 8));
    }

    /** Hands back what the attempt in hand has found. */
    void finish() {
        if (subproblem != null && attempt != null) {
            if (phase.objective.takesFromOtherSheets()) {
                // Any new sheet may have lost parts to the remnants, so they are all planned afresh.
                phase.offer(subproblem
                        .origin()
                        .plus(subproblem.sheets(), -1)
                        .onRemnants()
                        .plus(attempt.best(), 1));
            } else if (subproblem.isWholePlan()) {
                phase.offer(subproblem.origin().plus(subproblem.sheets(), -1).plus(attempt.best(), 1));
            } else {
                phase.exchange(subproblem.sheets(), attempt.best());
            }
        }
        attempt = null;
    }
}
