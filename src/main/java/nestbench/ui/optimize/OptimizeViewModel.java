package nestbench.ui.optimize;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.model.BadInputException;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.service.Methods;
import nestbench.service.Optimization;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.PlanViewModel;
import org.jspecify.annotations.Nullable;

/** Runs one optimization at a time, and hands each better plan to the plan's view model. */
public final class OptimizeViewModel {
    public static final List<Integer> TIME_LIMITS = List.of(1, 3, 10, 30, 60, 300);

    private final OrderViewModel order;
    private final PlanViewModel plans;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final ObjectProperty<Solver> method = new SimpleObjectProperty<>(Methods.usual());
    private final ObjectProperty<Integer> seconds = new SimpleObjectProperty<>(SolveOptions.DEFAULT_SECONDS);
    private final BooleanProperty running = new SimpleBooleanProperty();
    private @Nullable Optimization current;
    private long began;
    private int secondsAllowed;

    public OptimizeViewModel(
            OrderViewModel order, PlanViewModel plans, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.order = order;
        this.plans = plans;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
    }

    public ObjectProperty<Solver> method() {
        return method;
    }

    /** Why a method cannot take the job as it now stands, if it cannot. */
    public Optional<String> refusalOf(Solver solver) {
        return order.job().get().flatMap(solver::refusal).map(reason -> tr("Cannot take this job: {0}.", reason));
    }

    /** The chosen method's refusal, or empty text. */
    public StringBinding refusal() {
        return Bindings.createStringBinding(
                () -> refusalOf(method.get())
                        .map(reason -> method.get().id() + " — " + reason)
                        .orElse(""),
                method,
                order.job());
    }

    public ObjectProperty<Integer> seconds() {
        return seconds;
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    /** The share of the time limit that has gone. */
    public double progress() {
        return Math.min(1, (System.nanoTime() - began) / (secondsAllowed * 1e9));
    }

    public void optimize() {
        if (running.get()) {
            return;
        }
        try {
            start(new Optimization(
                    order.validJob(), plans.pinned(), method.get(), SolveOptions.of(Budget.seconds(seconds.get()))));
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    /** Ends the search and keeps its best plan. */
    public void stop() {
        if (current != null) {
            current.stop();
        }
    }

    /** Ends the search and ignores whatever it still reports, because its job is gone. */
    public void abandon() {
        stop();
        current = null;
        running.set(false);
    }

    private void start(Optimization optimization) {
        current = optimization;
        began = System.nanoTime();
        secondsAllowed = seconds.get();
        running.set(true);
        status.accept(tr("Optimizing; the best plan so far is shown"));
        tasks.run(
                () -> optimization.run(better ->
                        tasks.window().execute(() -> ifCurrent(optimization, () -> plans.show(better)))),
                plan -> ifCurrent(optimization, () -> finish(plan)),
                failure -> ifCurrent(optimization, () -> fail(failure)));
    }

    private void ifCurrent(Optimization optimization, Runnable action) {
        if (optimization.equals(current)) {
            action.run();
        }
    }

    private void finish(Plan plan) {
        plans.show(plan);
        abandon();
        status.accept(tr(
                "Plan {0} by {1}, in {2} s",
                plan.id(), plan.algorithm(), Numbers.oneDecimal(plan.summary().seconds())));
    }

    private void fail(Throwable failure) {
        abandon();
        status.accept(tr("The search failed"));
        dialogs.showFailure(failure);
    }
}
