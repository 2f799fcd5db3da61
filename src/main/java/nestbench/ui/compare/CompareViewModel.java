package nestbench.ui.compare;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.comparison.Comparison;
import nestbench.io.export.ExportFormat;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.compare.ComparisonReport;
import nestbench.service.compare.ComparisonRun;
import nestbench.service.compare.MethodTrial;
import nestbench.service.output.Exports;
import nestbench.service.solve.Methods;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.ExportViewModel;
import org.jspecify.annotations.Nullable;

/** Runs the ticked methods, sets their plans against the current one, and hands an adopted plan to the rest of the window. */
public final class CompareViewModel {
    private static final List<String> UNTICKED_AT_FIRST = List.of("exact", "t-shape", "two-section", "simple-block");

    private record Asked(Job job, List<Solver> methods) {}

    private final OrderViewModel order;
    private final Supplier<Integer> seconds;
    private final Consumer<Plan> adopter;
    private final ExportViewModel exporter;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Map<Solver, BooleanProperty> ticks = new LinkedHashMap<>();
    private final BooleanProperty keepsEarlier = new SimpleBooleanProperty();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final BooleanProperty inFront = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<MethodTrial>> currentPlan = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<MethodTrial>> trials = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Comparison> comparison = new SimpleObjectProperty<>(Comparison.EMPTY);
    private Optional<MethodTrial> rival = Optional.empty();
    private @Nullable ComparisonRun current;
    private @Nullable Asked firstPlansShown;
    private int runs;
    private boolean ranking;

    public CompareViewModel(
            OrderViewModel order,
            Supplier<Integer> seconds,
            Consumer<Plan> adopter,
            ExportViewModel exporter,
            Dialogs dialogs,
            Tasks tasks) {
        this.order = order;
        this.seconds = seconds;
        this.adopter = adopter;
        this.exporter = exporter;
        this.dialogs = dialogs;
        this.tasks = tasks;
        Methods.all()
                .forEach(method ->
                        ticks.put(method, new SimpleBooleanProperty(!UNTICKED_AT_FIRST.contains(method.id()))));
        ticks.values().forEach(tick -> tick.subscribe(ticked -> showFirstPlans()));
        inFront.subscribe(shown -> showFirstPlans());
        order.job().addListener((property, before, now) -> showFirstPlans());
        trials.addListener((property, before, now) -> rank());
        currentPlan.addListener((property, before, now) -> rank());
    }

    /** Follows the window's plan, and whether the comparison is in front. Nothing is worked out for it while it is behind. */
    public void follow(ObservableValue<Optional<Plan>> plan, ObservableValue<Boolean> shown) {
        inFront.bind(shown);
        currentPlan.bind(plan.when(inFront).map(now -> now.map(MethodTrial::ofCurrent)));
    }

    /** Another program's plan, which keeps its row after one of ours has taken its place in the window. */
    public void setAgainst(Optional<Plan> plan) {
        rival = plan.map(MethodTrial::ofRival);
        rank();
    }

    public Map<Solver, BooleanProperty> ticks() {
        return ticks;
    }

    /** The methods that can take the job as it now stands. */
    public List<Solver> offered() {
        return Methods.all().stream()
                .filter(method -> method.refusal(order.asRead()).isEmpty())
                .toList();
    }

    /** A sentence for each reason that keeps methods out, with their names. */
    public List<String> whyOthersAreNotOffered() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        Methods.all()
                .forEach(method -> method.refusal(order.asRead())
                        .ifPresent(refusal -> byReason.computeIfAbsent(refusal.reason(), absent -> new ArrayList<>())
                                .add(Methods.titleOf(method.id()))));
        return byReason.entrySet().stream()
                .map(group -> tr("Not offered, because {0}: {1}.", group.getKey(), String.join(", ", group.getValue())))
                .toList();
    }

    /** Such as "7 of 11 methods". */
    ObservableValue<String> tally() {
        return Bindings.createStringBinding(
                () -> tr("{0} of {1}", chosen().size(), counted(offered().size(), "{0} method", "{0} methods")),
                Stream.concat(Stream.<Observable>of(order.job()), ticks.values().stream())
                        .toArray(Observable[]::new));
    }

    BooleanBinding canTradeOff() {
        return Bindings.createBooleanBinding(
                () -> !running.get() && ComparisonRun.canTradeOff(order.asRead()), running, order.job());
    }

    /** Whether the job has changed since the last trial was made. */
    public BooleanBinding outOfDate() {
        return Bindings.createBooleanBinding(
                () -> hasSearched()
                        && order.job().get().filter(latestJob()::isSameAs).isEmpty(),
                trials,
                order.job());
    }

    /** Whether a new run is added to the earlier ones, to show what a change to the job would save. */
    public BooleanProperty keepsEarlier() {
        return keepsEarlier;
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    public ReadOnlyObjectProperty<List<MethodTrial>> trials() {
        return trials;
    }

    /** The trials and the current plan, as they are shown and exported. */
    public ReadOnlyObjectProperty<Comparison> comparison() {
        return comparison;
    }

    public void compare() {
        attempt(() -> {
            Job job = order.validJob();
            if (chosen().isEmpty()) {
                throw new BadInputException(tr("No method that can take this job is ticked; tick those to compare."));
            }
            List<MethodTrial> known = trials.get();
            List<MethodTrial> earlier = keepsEarlier.get() && hasSearched() ? known : List.of();
            int run = earlier.isEmpty() ? 1 : runs + 1;
            ComparisonRun comparisonRun =
                    ComparisonRun.ofMethods(job, chosen(), options(), run == 1 ? "" : " (" + run + ")");
            runs = run;
            running.set(true);
            start(
                    comparisonRun,
                    earlier,
                    listener -> comparisonRun.run(comparisonRun.firstPlans(known, listener), listener));
        });
    }

    /** In place of the trials on show: a few plans, from the least material to the least time at the saw. */
    public void tradeOff() {
        attempt(() -> {
            ComparisonRun comparisonRun = ComparisonRun.ofTradeOff(order.validJob(), options());
            running.set(true);
            start(comparisonRun, List.of(), comparisonRun::run);
        });
    }

    public void stop() {
        if (current != null && running.get()) {
            current.stop();
        }
    }

    /** Ends any run, and forgets every trial. */
    public void clear() {
        abandon();
        firstPlansShown = null;
        running.set(false);
        trials.set(List.of());
    }

    public void adopt(Plan plan) {
        adopter.accept(plan);
    }

    public void export(ExportFormat format) {
        Comparison shown = comparison.get();
        Job job = latestJob();
        exporter.write(
                tr("Comparison"),
                tr("{0} comparison", Captions.title(job)),
                format.extension(),
                file -> Exports.write(shown, job, Map.of(format, file)));
    }

    /** They give way to a search, but never replace one, since the planner may want to keep that. */
    private void showFirstPlans() {
        if (!inFront.get() || running.get() || hasSearched()) {
            return;
        }
        Job job = order.job().get().orElse(Job.EMPTY);
        Asked asked = new Asked(job, chosen());
        if (asked.equals(firstPlansShown)) {
            return;
        }
        try {
            ComparisonRun comparisonRun = ComparisonRun.ofMethods(job, asked.methods(), options(), "");
            List<MethodTrial> known = trials.get();
            start(comparisonRun, List.of(), listener -> comparisonRun.firstPlans(known, listener));
            firstPlansShown = asked;
        } catch (BadInputException nothingToPlan) {
            clear();
        }
    }

    private void attempt(Runnable search) {
        try {
            if (!running.get()) {
                search.run();
            }
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    private void start(
            ComparisonRun comparisonRun,
            List<MethodTrial> earlier,
            Function<Consumer<List<MethodTrial>>, List<MethodTrial>> work) {
        abandon();
        current = comparisonRun;
        firstPlansShown = null;
        Consumer<List<MethodTrial>> show = latest -> {
            if (comparisonRun.equals(current)) {
                trials.set(Stream.concat(earlier.stream(), latest.stream()).toList());
            }
        };
        Runnable end = () -> running.set(running.get() && !comparisonRun.equals(current));
        tasks.run(
                () -> work.apply(sofar -> tasks.window().execute(() -> show.accept(sofar))),
                result -> {
                    show.accept(result);
                    end.run();
                },
                failure -> {
                    end.run();
                    dialogs.showFailure(failure);
                });
    }

    private void abandon() {
        if (current != null) {
            current.stop();
        }
        current = null;
    }

    /** Large plans take too long to measure on the window's thread. One ranking runs at a time, and the next takes up all that came meanwhile. */
    private void rank() {
        List<MethodTrial> ranked = trials.get();
        Optional<MethodTrial> against = currentPlan.get();
        if (ranked.isEmpty()) {
            comparison.set(Comparison.EMPTY);
        } else if (!ranking) {
            ranking = true;
            Optional<MethodTrial> other = rival;
            tasks.run(
                    () -> ComparisonReport.of(ranked, against, other),
                    result -> {
                        ranking = false;
                        comparison.set(result);
                        if (!ranked.equals(trials.get()) || !against.equals(currentPlan.get())) {
                            rank();
                        }
                    },
                    failure -> {
                        ranking = false;
                        dialogs.showFailure(failure);
                    });
        }
    }

    private List<Solver> chosen() {
        return offered().stream()
                .filter(method -> requireNonNull(ticks.get(method)).get())
                .toList();
    }

    private boolean hasSearched() {
        return trials.get().stream().anyMatch(MethodTrial::hasSearched);
    }

    private Job latestJob() {
        return trials.get().get(trials.get().size() - 1).job();
    }

    private SolveOptions options() {
        return SolveOptions.of(Budget.seconds(seconds.get()));
    }
}
