package nestbench.solver.auto;

import java.util.SplittableRandom;
import nestbench.solver.recreate.Aim;
import nestbench.solver.recreate.Attempt;
import nestbench.solver.rules.Score;
import nestbench.solver.search.Crew;
import org.jspecify.annotations.Nullable;

/** One thread's share of a phase: takes a window of sheets, makes an attempt on it, hands back the result, and again. */
final class Reworker implements Crew.Worker {
    private static final int PARTS_A_TURN = 20_000;
    private static final int MOST_STEPS_A_TURN = 100;
    private static final long STEPS_A_PART_IN_A_WINDOW = 100;
    private static final long STEPS_A_PART_IN_A_WHOLE_PLAN = 3000;

    private final Phase phase;
    private final SplittableRandom random;
    private @Nullable Window window;
    private @Nullable Attempt attempt;

    Reworker(Phase phase, SplittableRandom random) {
        this.phase = phase;
        this.random = random;
    }

    @Override
    public boolean takeTurn() {
        if (window == null || attempt == null) {
            window = Window.choose(phase.current(), phase.aim, random);
            if (window == null) {
                return false;
            }
            attempt = window.attempt(phase.aim, random.nextLong());
        }
        long parts = window.sheets().parts() + 10;
        long limit = parts * (window.isWholePlan() ? STEPS_A_PART_IN_A_WHOLE_PLAN : STEPS_A_PART_IN_A_WINDOW);
        int steps = (int) Math.max(1, Math.min(MOST_STEPS_A_TURN, PARTS_A_TURN / parts));
        attempt.run(steps);
        phase.allowance.spend(steps);
        boolean overtaken = window.isWholePlan()
                && Score.BY_MATERIAL.compare(
                                phase.current().score(), window.origin().score())
                        < 0;
        if (attempt.hasReachedAim() || attempt.steps() >= limit || overtaken) {
            finish();
        }
        return true;
    }

    /** Hands back what the attempt in hand has found. */
    void finish() {
        if (window != null && attempt != null) {
            if (phase.aim == Aim.MORE_ON_REMNANTS) {
                // Any new sheet may have lost parts to the remnants, so they are all planned afresh.
                phase.offer(
                        window.origin().plus(window.sheets(), -1).onRemnants().plus(attempt.best(), 1));
            } else if (window.isWholePlan()) {
                phase.offer(window.origin().plus(window.sheets(), -1).plus(attempt.best(), 1));
            } else {
                phase.exchange(window.sheets(), attempt.best());
            }
        }
        attempt = null;
    }
}
