package nestbench.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs workers side by side until the search is over. */
public final class Workers {
    /** A share of a search, done in short turns. */
    @FunctionalInterface
    public interface Worker {
        /** Does some work, and says whether there is more. A long turn must watch the termination itself. */
        boolean takeTurn();
    }

    private Workers() {}

    /**
     * Against the clock, each worker has a thread. When steps are counted they take turns on this one, so that what they
     * tell each other arrives in the same order on every run; {@link SeparateSearches} is for those that can do without.
     */
    public static void run(List<? extends Worker> workers, Termination termination) {
        if (termination.countsSteps()) {
            List<Worker> busy = new ArrayList<>(workers);
            while (!busy.isEmpty() && !termination.isOver()) {
                busy.removeIf(worker -> !worker.takeTurn());
            }
            return;
        }
        AtomicBoolean oneHasEnded = new AtomicBoolean();
        inParallel(workers.size(), index -> {
            ColdStart.giveWay(index, oneHasEnded::get);
            try {
                boolean more = true;
                while (more && !termination.isOver()) {
                    more = workers.get(index).takeTurn();
                }
            } finally {
                oneHasEnded.set(true);
            }
        });
    }

    /** Runs a task once for each index, each on a thread of its own, and waits for them all. */
    public static void inParallel(int tasks, IntConsumer task) {
        CompletableFuture<?>[] others = IntStream.range(1, tasks)
                .mapToObj(index -> CompletableFuture.runAsync(() -> task.accept(index), Workers::startThread))
                .toArray(CompletableFuture<?>[]::new);
        try {
            task.accept(0);
        } finally {
            join(CompletableFuture.allOf(others));
        }
    }

    private static void join(CompletableFuture<?> work) {
        try {
            work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "nestbench-search");
        thread.setDaemon(true);
        thread.start();
    }
}
