package nestbench.ui.frames;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;

/** Does one action a frame, and prints the time from one frame to the next, which is 17 ms at the least. */
final class FrameTimer extends AnimationTimer {
    private static final int WARM_UP_FRAMES = 20;
    private static final int MEASURED_FRAMES = 60;

    record Action(String name, IntConsumer atFrame) {}

    private final Iterator<Action> actions;
    private final Runnable done;
    private final long[] times = new long[WARM_UP_FRAMES + MEASURED_FRAMES + 1];
    private Action action;
    private int frame;

    FrameTimer(List<Action> actions, Runnable done) {
        this.actions = actions.iterator();
        this.done = done;
        action = this.actions.next();
        System.out.printf(Locale.ROOT, "%-28s %8s %8s %8s%n", "ms a frame", "median", "95%", "most");
    }

    @Override
    public void handle(long pulse) {
        times[frame] = System.nanoTime();
        if (frame < times.length - 1) {
            action.atFrame().accept(frame++);
            return;
        }
        report();
        frame = 0;
        if (actions.hasNext()) {
            action = actions.next();
        } else {
            stop();
            done.run();
        }
    }

    private void report() {
        double[] sorted = IntStream.range(WARM_UP_FRAMES, times.length - 1)
                .mapToDouble(each -> (times[each + 1] - times[each]) / 1e6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%-28s %8.0f %8.0f %8.0f%n",
                action.name(),
                sorted[sorted.length / 2],
                sorted[sorted.length * 95 / 100],
                sorted[sorted.length - 1]);
    }
}
