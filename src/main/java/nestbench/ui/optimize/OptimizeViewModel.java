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
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.service.solve.PlanRanking;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.rules.RulesForm;
import nestbench.words.LocalNumbers;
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

    /** The plan that was on show when the search began, if it is for the same job. */
    private Optional<Plan> earlier = Optional.empty();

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
        return order.job()
                .get()
                .flatMap(solver::refusal)
                .map(reason -> tr("Cannot take this job: {0}.", reason.reason()));
    }

    /** The chosen method's refusal, or empty text. */
    public StringBinding refusal() {
        return Bindings.createStringBinding(
                () -> order.job().get().flatMap(this::refusalOfTheChosen).orElse(""), method, order.job());
    }

    private Optional<String> refusalOfTheChosen(Job job) {
        return method.get()
                .refusal(job)
                .map(refusal -> tr(
                        "{0} cannot take this job: {1}. Choose {2}, which takes any job.",
                        Methods.titleOf(method.get().id()),
                        refusal.reason(),
                        Methods.titleOf(Methods.usual().id())));
    }

    /** The job's rules, which hold the methods' settings. */
    RulesForm rules() {
        return order.rules();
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
        optimize(plans.pinned());
    }

    /** Keeps these layouts as they are, in place of the pinned ones, and plans the rest. */
    public void optimize(List<Layout> kept) {
        if (running.get()) {
            return;
        }
        try {
            Job job = order.validJob();
            refusalOfTheChosen(job).ifPresent(refusal -> {
                throw new BadInputException(refusal);
            });
            start(new Optimization(job, kept, method.get(), SolveOptions.of(Budget.seconds(seconds.get()))));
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
        earlier = plans.plan().get().filter(plan -> !plans.outOfDate().get());
        began = System.nanoTime();
        secondsAllowed = seconds.get();
        running.set(true);
        status.accept(tr("Optimizing; the best plan so far is shown"));
        tasks.run(
                () -> optimization.run(better ->
                        tasks.window().execute(() -> ifCurrent(optimization, () -> showProgress(better)))),
                plan -> ifCurrent(optimization, () -> finish(plan)),
                failure -> ifCurrent(optimization, () -> fail(failure)));
    }

    private void ifCurrent(Optimization optimization, Runnable action) {
        if (optimization.equals(current)) {
            action.run();
        }
    }

    private void showProgress(Plan plan) {
        if (betterByTheSameMethod(plan).isEmpty()) {
            plans.show(plan, current);
        }
    }

    /** Each search gives a fresh id even to layouts that it keeps, so that the job can be released a second time. */
    private void finish(Plan plan) {
        Optional<Plan> kept = betterByTheSameMethod(plan);
        plans.show(kept.map(better -> better.withId(plan.id())).orElse(plan), current);
        abandon();
        String found = tr(
                "Plan {0} by {1}, in {2} s",
                plan.id(),
                Methods.titleOf(plan.algorithm()),
                LocalNumbers.oneDecimal(plan.summary().seconds()));
        status.accept(
                kept.isPresent()
                        ? tr("This search found nothing as good, so the layouts are kept, as plan {0}", plan.id())
                        : betterThan(plan)
                                .map(better -> tr(
                                        "{0}. The plan by {1} was better; Undo brings it back",
                                        found, Methods.titleOf(better.algorithm())))
                                .orElse(found));
    }

    /** A planner who chooses another method wants its kind of layout, even at a cost; one who runs the same again wants only a gain. */
    private Optional<Plan> betterByTheSameMethod(Plan found) {
        return betterThan(found).filter(plan -> plan.algorithm().equals(found.algorithm()));
    }

    private Optional<Plan> betterThan(Plan found) {
        return earlier.filter(plan -> PlanRanking.isBetter(plan, found));
    }

    private void fail(Throwable failure) {
        abandon();
        status.accept(tr("The search failed"));
        dialogs.showFailure(failure);
    }
}
