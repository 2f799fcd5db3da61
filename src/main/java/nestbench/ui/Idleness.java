package nestbench.ui;

import java.time.Duration;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;

/** Whether the planner has left the keys and the mouse's buttons alone for a moment. Any thread may ask. */
final class Idleness {
    private static final Duration PAUSE = Duration.ofMillis(400);

    private volatile long lastInputAt = System.nanoTime();

    Idleness(Window window) {
        window.addEventFilter(InputEvent.ANY, event -> {
            if (event.getEventType() != MouseEvent.MOUSE_MOVED) {
                lastInputAt = System.nanoTime();
            }
        });
    }

    boolean isIdle() {
        return System.nanoTime() - lastInputAt > PAUSE.toNanos();
    }
}
