package nestbench.ui.common;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs slow work away from the window's thread. Tests give it executors that run everything in place. */
public record Tasks(Executor background, Executor window) {
    /** Does the work in the background, and then exactly one of the two callbacks on the window's thread. */
    public <T> void run(Supplier<T> work, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        background.execute(() -> {
            Runnable outcome;
            try {
                T result = work.get();
                outcome = () -> onResult.accept(result);
            } catch (RuntimeException | Error failure) {
                outcome = () -> onFailure.accept(failure);
            }
            window.execute(outcome);
        });
    }
}
