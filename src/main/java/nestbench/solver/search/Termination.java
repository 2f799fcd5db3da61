package nestbench.solver.search;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Says when a search ends: after some time or steps, or when it is stopped. Safe to share between threads. */
public final class Termination {
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final long began = System.nanoTime();
    private final long nanos;
    private final long steps;
    private final AtomicLong spent = new AtomicLong();
    private final @Nullable Termination whole;
    private final BooleanSupplier stopped;

    private Termination(long nanos, long steps, @Nullable Termination whole, BooleanSupplier stopped) {
        this.nanos = nanos;
        this.steps = steps;
        this.whole = whole;
        this.stopped = stopped;
    }

    public static Termination afterTime(Duration limit, BooleanSupplier stopped) {
        return new Termination(limit.toNanos(), UNLIMITED, null, stopped);
    }

    public static Termination afterSteps(long limit, BooleanSupplier stopped) {
        return new Termination(UNLIMITED, limit, null, stopped);
    }

    public boolean isOver() {
        return stopped.getAsBoolean() || (countsSteps() ? spent.get() >= steps : System.nanoTime() - began >= nanos);
    }

    /** Whether it was ended by something other than its time or its steps. */
    public boolean isStopped() {
        return stopped.getAsBoolean();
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

    /** Against the clock, how many more the time would allow at the rate so far. */
    public double stepsLeft() {
        double progress = progress();
        return countsSteps() ? steps - spent.get() : spent.get() * (1 - progress) / progress;
    }

    /** From 0 at the start to 1 at the end. */
    public double progress() {
        return Math.min(
                1,
                countsSteps()
                        ? (spent.get() + 1.0) / (steps + 1.0)
                        : (System.nanoTime() - began + 1.0) / (nanos + 1.0));
    }

    /** A share of what is left now. What the portion does not use stays with this one. */
    public Termination portion(double share) {
        return countsSteps()
                ? new Termination(UNLIMITED, (long) Math.ceil(share * (steps - spent.get())), this, stopped)
                : new Termination((long) (share * (nanos - (System.nanoTime() - began))), UNLIMITED, this, stopped);
    }

    /** A share of the steps that are left, which are not counted against this one as they are spent. */
    public Termination apart(double share) {
        return afterSteps((long) Math.ceil(share * (steps - spent.get())), stopped);
    }

    /** All that is left, but ending sooner if the condition comes true. */
    public Termination until(BooleanSupplier done) {
        Termination rest = portion(1);
        return new Termination(rest.nanos, rest.steps, this, () -> stopped.getAsBoolean() || done.getAsBoolean());
    }
}
