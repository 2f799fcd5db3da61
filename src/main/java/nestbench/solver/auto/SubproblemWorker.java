package nestbench.solver.auto;

import java.util.SplittableRandom;
import nestbench.solver.recreate.Aim;
import nestbench.solver.recreate.RuinAndRecreate;
import nestbench.solver.search.Workers;
import org.jspecify.annotations.Nullable;

/** One thread's share of a phase: takes a subproblem of sheets, makes an attempt on it, hands back the result, and again. */
final class SubproblemWorker implements Workers.Worker {
    private static final int PARTS_A_TURN = 20_000;
    private static final int MOST_STEPS_A_TURN = 100;
    private static final long STEPS_A_PART_IN_A_SUBPROBLEM = 100;
    private static final long STEPS_A_PART_IN_A_WHOLE_PLAN = 3000;

    private final Phase phase;
    private final SplittableRandom random;
    private @Nullable Subproblem subproblem;
    private @Nullable RuinAndRecreate attempt;

    SubproblemWorker(Phase phase, SplittableRandom random) {
        this.phase = phase;
        this.random = random;
    }

    @Override
    public boolean takeTurn() {
        if (subproblem == null || attempt == null) {
            subproblem = Subproblem.choose(phase.current(), phase.aim, random);
            if (subproblem == null) {
                return false;
            }
            attempt = subproblem.attempt(phase.aim, random.nextLong());
        }
        long parts = subproblem.sheets().parts() + 10;
        long limit = parts * (subproblem.isWholePlan() ? STEPS_A_PART_IN_A_WHOLE_PLAN : STEPS_A_PART_IN_A_SUBPROBLEM);
        int steps = (int) Math.max(1, Math.min(MOST_STEPS_A_TURN, PARTS_A_TURN / parts));
        attempt.run(steps);
        phase.termination.spend(steps);
        boolean overtaken = subproblem.isWholePlan()
                && phase.current().score().compareTo(subproblem.origin().score()) < 0;
        if (attempt.hasReachedAim() || attempt.steps() >= limit || overtaken) {
            finish();
        }
        return true;
    }

    /** Hands back what the attempt in hand has found. */
    void finish() {
        if (subproblem != null && attempt != null) {
            if (phase.aim == Aim.MORE_ON_REMNANTS) {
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
