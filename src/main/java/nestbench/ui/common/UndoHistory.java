package nestbench.ui.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** Undo and redo for one window. The tables, the plan and the pins all record their steps here, so they are undone in the order in which they were made. */
public final class UndoHistory {
    private static final int MOST_STEPS = 500;

    private record Step(Runnable undo, Runnable redo) {
        Step then(Step next) {
            return new Step(
                    () -> {
                        next.undo.run();
                        undo.run();
                    },
                    () -> {
                        redo.run();
                        next.redo.run();
                    });
        }
    }

    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();
    private final BooleanProperty canUndo = new SimpleBooleanProperty();
    private final BooleanProperty canRedo = new SimpleBooleanProperty();
    private @Nullable Object lastCause;
    private @Nullable List<Step> group;

    /**
     * Remembers a change that has been made.
     *
     * @param cause changes with the same cause in a row, such as keys typed in one box, are one step
     * @param undo puts back the whole state of whatever changed
     */
    public void record(@Nullable Object cause, Runnable undo, Runnable redo) {
        if (group != null) {
            group.add(new Step(undo, redo));
            return;
        }
        past.push(new Step(cause != null && cause.equals(lastCause) ? past.pop().undo() : undo, redo));
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        lastCause = cause;
        future.clear();
        updateFlags();
    }

    /** Makes one step of all that these changes record. */
    public void asOneStep(Runnable changes) {
        List<Step> steps = new ArrayList<>();
        group = steps;
        try {
            changes.run();
        } finally {
            group = null;
            steps.stream().reduce(Step::then).ifPresent(step -> record(null, step.undo(), step.redo()));
        }
    }

    public void undo() {
        move(past, future, Step::undo);
    }

    public void redo() {
        move(future, past, Step::redo);
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo;
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo;
    }

    public void clear() {
        past.clear();
        future.clear();
        lastCause = null;
        updateFlags();
    }

    private void move(Deque<Step> from, Deque<Step> to, Function<Step, Runnable> direction) {
        lastCause = null;
        Step step = from.poll();
        if (step != null) {
            to.push(step);
            direction.apply(step).run();
            updateFlags();
        }
    }

    private void updateFlags() {
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
