package nestbench.solver.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Gives each of many tasks a turn on the cores, as long as its weight deserves. What one leaves goes to those after it. */
public final class Turns<T> {
    private static final double URGENT_SHARE = 0.4;

    public record Turn(Termination time, int threads) {}

    private record Task<T>(T subject, double weight) {}

    private final Termination time;
    private final int cores;
    private final Deque<Task<T>> waiting = new ArrayDeque<>();
    private double weightWaiting;

    /** For each core, the progress at which its turn is to end. */
    private final double[] busyUntil;

    public Turns(List<T> subjects, ToDoubleFunction<T> weight, Termination time, int cores) {
        this.time = time;
        this.cores = cores;
        busyUntil = new double[cores];
        List<Task<T>> tasks = subjects.stream()
                .map(subject -> new Task<>(subject, weight.applyAsDouble(subject)))
                .sorted(Comparator.comparingDouble(Task::weight))
                .toList();
        weightWaiting = tasks.stream().mapToDouble(Task::weight).sum();
        waiting.addAll(tasks);
    }

    public void take(BiConsumer<T, Turn> action) {
        Workers.inParallel(Math.max(1, Math.min(cores, waiting.size())), core -> {
            ColdStart.giveWay(core, this::isDone);
            for (Runnable turn = next(core, action); turn != null; turn = next(core, action)) {
                turn.run();
            }
        });
    }

    private synchronized boolean isDone() {
        return waiting.isEmpty() || time.isStopped();
    }

    private synchronized @Nullable Runnable next(int core, BiConsumer<T, Turn> action) {
        if (isDone()) {
            return null;
        }
        double now = time.progress();
        busyUntil[core] = now;
        double free =
                Arrays.stream(busyUntil).map(until -> 1 - Math.max(now, until)).sum();
        // Light tasks go first, since they often end early, until the heaviest needs most of the time that is left.
        boolean isUrgent = free * waiting.getLast().weight() > URGENT_SHARE * (1 - now) * weightWaiting;
        Task<T> task = isUrgent ? waiting.removeLast() : waiting.removeFirst();
        double due = free * task.weight() / Math.max(weightWaiting, task.weight()) / Math.max(1e-9, 1 - now);
        weightWaiting -= task.weight();
        busyUntil[core] = now + Math.min(1, due) * (1 - now);
        Turn turn = new Turn(time.portion(Math.min(1, due)), (int) Math.max(1, Math.min(cores, due)));
        return () -> action.accept(task.subject(), turn);
    }
}
