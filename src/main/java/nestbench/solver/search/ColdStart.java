package nestbench.solver.search;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Leaves a core to Java's compiler during a program's first moments of searching. With every core busy, the searches' loops
 * stay uncompiled for seconds, and two threads get less done than one.
 */
public final class ColdStart {
    private static final long NANOS = 1_000_000_000;
    private static final long NANOS_BETWEEN_LOOKS = 2_000_000;
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final AtomicLong WAITED = new AtomicLong();

    private ColdStart() {}

    /** Whether the thread with this index would take the last core from a compiler that still has work. */
    public static boolean holdsBack(int thread) {
        return thread > 0 && thread >= CORES - 1 && WAITED.get() < NANOS;
    }

    static void giveWay(int thread, BooleanSupplier workIsDone) {
        while (holdsBack(thread) && !workIsDone.getAsBoolean()) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
            WAITED.addAndGet(NANOS_BETWEEN_LOOKS);
        }
    }

    /** For when the searches have been run beforehand. */
    public static void end() {
        WAITED.set(NANOS);
    }
}
