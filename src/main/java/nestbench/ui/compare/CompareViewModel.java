package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.drawing.Captions;
import nestbench.drawing.Comparison;
import nestbench.io.export.ExportFormat;
import nestbench.model.BadInputException;
import nestbench.model.Plan;
import nestbench.service.Contest;
import nestbench.service.Methods;
import nestbench.service.Trial;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.ExportViewModel;
import org.jspecify.annotations.Nullable;

/** Runs the ticked methods, keeps their trials, and hands an adopted plan to the rest of the window. */
public final class CompareViewModel {
    private static final List<String> TICKED_AT_FIRST =
            List.of("auto", "three-stage", "two-stage", "bsdbf", "strip-ga");

    private final OrderViewModel order;
    private final Supplier<Integer> seconds;
    private final Consumer<Plan> adopter;
    private final ExportViewModel exporter;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Map<Solver, BooleanProperty> ticks = new LinkedHashMap<>();
    private final BooleanProperty keepsEarlier = new SimpleBooleanProperty();
    private final BooleanProperty running = new SimpleBooleanProperty();
    private final ObjectProperty<List<Trial>> trials = new SimpleObjectProperty<>(List.of());
    private @Nullable Contest current;
    private int runs;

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
                .forEach(method -> ticks.put(method, new SimpleBooleanProperty(TICKED_AT_FIRST.contains(method.id()))));
    }

    public Map<Solver, BooleanProperty> ticks() {
        return ticks;
    }

    /** Whether a new run is added to the earlier ones, to show what a change to the job would save. */
    public BooleanProperty keepsEarlier() {
        return keepsEarlier;
    }

    public ReadOnlyBooleanProperty running() {
        return running;
    }

    public ReadOnlyObjectProperty<List<Trial>> trials() {
        return trials;
    }

    public void compare() {
        List<Solver> methods = ticks.entrySet().stream()
                .filter(tick -> tick.getValue().get())
                .map(Map.Entry::getKey)
                .toList();
        try {
            if (methods.isEmpty()) {
                throw new BadInputException(tr("No method is ticked; tick those to compare."));
            }
            if (!running.get()) {
                List<Trial> earlier = keepsEarlier.get() ? trials.get() : List.of();
                int run = earlier.isEmpty() ? 1 : runs + 1;
                Contest contest = Contest.ofMethods(
                        order.validJob(),
                        methods,
                        SolveOptions.of(Budget.seconds(seconds.get())),
                        run == 1 ? "" : " (" + run + ")");
                runs = run;
                start(contest, earlier);
            }
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    /** In place of the trials on show: a few plans, from the least material to the least time at the saw. */
    public void tradeOff() {
        try {
            if (!running.get()) {
                start(Contest.ofTradeOff(order.validJob(), SolveOptions.of(Budget.seconds(seconds.get()))), List.of());
            }
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    public void stop() {
        if (current != null) {
            current.stop();
        }
    }

    /** Ends any run, and forgets every trial. */
    public void clear() {
        stop();
        current = null;
        running.set(false);
        trials.set(List.of());
    }

    public void adopt(Plan plan) {
        adopter.accept(plan);
    }

    public void export(ExportFormat format) {
        Comparison comparison = Trial.compare(trials.get());
        exporter.write(
                tr("Comparison"),
                tr(
                        "{0} comparison",
                        Captions.title(trials.get().get(trials.get().size() - 1).job())),
                format.extension(),
                file -> format.write(comparison, file));
    }

    private void start(Contest contest, List<Trial> earlier) {
        current = contest;
        running.set(true);
        Consumer<List<Trial>> show = latest -> {
            if (contest.equals(current)) {
                trials.set(Stream.concat(earlier.stream(), latest.stream()).toList());
            }
        };
        tasks.run(
                () -> contest.run(sofar -> tasks.window().execute(() -> show.accept(sofar))),
                result -> {
                    show.accept(result);
                    running.set(running.get() && !contest.equals(current));
                },
                failure -> {
                    running.set(false);
                    dialogs.showFailure(failure);
                });
    }
}
