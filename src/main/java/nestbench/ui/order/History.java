package nestbench.ui.order;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undo and redo, as a line of states. Rows that have not changed are shared between states, so a step costs little. */
final class History<T> {
    private static final int MOST_STEPS = 500;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private @Nullable Object lastCause;

    /** Remembers the state before a change. Changes with the same cause in a row, such as keys typed in one box, are one step. */
    void record(T before, @Nullable Object cause) {
        if (cause == null || !cause.equals(lastCause)) {
            past.push(before);
        }
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        lastCause = cause;
        future.clear();
    }

    Optional<T> undo(T now) {
        return move(past, future, now);
    }

    Optional<T> redo(T now) {
        return move(future, past, now);
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void clear() {
        past.clear();
        future.clear();
        lastCause = null;
    }

    private Optional<T> move(Deque<T> from, Deque<T> to, T now) {
        lastCause = null;
        if (!from.isEmpty()) {
            to.push(now);
        }
        return Optional.ofNullable(from.poll());
    }
}
