package nestbench.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import nestbench.drawing.captions.Captions;
import nestbench.model.plan.Plan;

/** One line on a terminal, rewritten as the search goes, and wiped at its end. */
final class ProgressLine implements Consumer<Plan>, AutoCloseable {
    private static final long MILLIS_BETWEEN_TICKS = 200;

    private final PrintWriter terminal;
    private final long began = System.nanoTime();
    private final Timer clock = new Timer("nestbench-progress", true);
    private String best = "starting";
    private int shownLength;
    private boolean closed;

    ProgressLine(PrintWriter terminal) {
        this.terminal = terminal;
        clock.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        tick();
                    }
                },
                0,
                MILLIS_BETWEEN_TICKS);
    }

    @Override
    public synchronized void accept(Plan plan) {
        best = Captions.figures(plan);
        tick();
    }

    @Override
    public synchronized void close() {
        clock.cancel();
        closed = true;
        show("");
        terminal.print('\r');
        terminal.flush();
    }

    private synchronized void tick() {
        if (!closed) {
            show(String.format(Locale.ROOT, "%5.1f s  %s", (System.nanoTime() - began) / 1e9, best));
        }
    }

    private void show(String text) {
        terminal.print("\r" + text + " ".repeat(Math.max(0, shownLength - text.length())));
        terminal.flush();
        shownLength = text.length();
    }
}
