package nestbench.solver.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What is left of a budget. Safe to share between threads. */
public final class Allowance {
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final long began = System.nanoTime();
    private final long nanos;
    private final long steps;
    private final AtomicLong spent = new AtomicLong();
    private final @Nullable Allowance whole;
    private final BooleanSupplier stopped;

    private Allowance(long nanos, long steps, @Nullable Allowance whole, BooleanSupplier stopped) {
        this.nanos = nanos;
        this.steps = steps;
        this.whole = whole;
        this.stopped = stopped;
    }

    public static Allowance afterTime(Duration limit, BooleanSupplier stopped) {
        return new Allowance(limit.toNanos(), UNLIMITED, null, stopped);
    }

    public static Allowance afterSteps(long limit, BooleanSupplier stopped) {
        return new Allowance(UNLIMITED, limit, null, stopped);
    }

    public boolean isOver() {
        return stopped.getAsBoolean() || (countsSteps() ? spent.get() >= steps : System.nanoTime() - began >= nanos);
    }

    /** For code too deep in a table to return by itself. */
    public void requireTime() {
        if (isOver()) {
            throw new OutOfTime();
        }
    }

    /** Whether the result must be repeatable, so that no choice may depend on the clock or on which thread is faster. */
    public boolean countsSteps() {
        return nanos == UNLIMITED;
    }

    public void spend(long moreSteps) {
        spent.addAndGet(moreSteps);
        if (whole != null) {
            whole.spend(moreSteps);
        }
    }

    public long stepsSpent() {
        return spent.get();
    }

    /** From 0 at the start to 1 at the end. */
    public double progress() {
        return Math.min(
                1,
                countsSteps()
                        ? (spent.get() + 1.0) / (steps + 1.0)
                        : (System.nanoTime() - began + 1.0) / (nanos + 1.0));
    }

    /** A share of what is left now. What the portion does not use stays with this allowance. */
    public Allowance portion(double share) {
        return countsSteps()
                ? new Allowance(UNLIMITED, (long) Math.ceil(share * (steps - spent.get())), this, stopped)
                : new Allowance((long) (share * (nanos - (System.nanoTime() - began))), UNLIMITED, this, stopped);
    }

    /** All that is left, but ending sooner if the condition comes true. */
    public Allowance until(BooleanSupplier done) {
        Allowance rest = portion(1);
        return new Allowance(rest.nanos, rest.steps, this, () -> stopped.getAsBoolean() || done.getAsBoolean());
    }
}
