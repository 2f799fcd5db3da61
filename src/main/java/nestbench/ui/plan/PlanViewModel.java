package nestbench.ui.plan;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.LayoutPainter;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Plan;
import nestbench.model.Stock;

/** The plan on show, and which of its layouts is drawn large. */
public final class PlanViewModel {
    /** One layout, with what is needed to draw and caption it. */
    public record Shown(Plan plan, int index, LayoutPainter painter) {
        public Layout layout() {
            return plan.layouts().get(index);
        }

        public Stock stock() {
            return painter.stockOf(layout());
        }
    }

    private static final double TEXT_SIZE = 11;

    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Shown> layouts = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Shown>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding outOfDate;

    /** @param job the job as it now stands in the tables */
    public PlanViewModel(ObservableValue<Optional<Job>> job) {
        outOfDate = Bindings.createBooleanBinding(
                () -> plan.get().isPresent() && !plan.get().map(Plan::job).equals(job.getValue()), plan, job);
    }

    public ReadOnlyObjectProperty<Optional<Plan>> plan() {
        return plan;
    }

    public ObservableList<Shown> layouts() {
        return layouts;
    }

    public ReadOnlyObjectProperty<Optional<Shown>> chosen() {
        return chosen;
    }

    /** Whether the job has changed since the plan was made. */
    public BooleanBinding outOfDate() {
        return outOfDate;
    }

    /** Shows a plan, staying at the same place in the list, so that the view does not jump as better plans arrive. */
    public void show(Plan newPlan) {
        int index = chosen.get().map(Shown::index).orElse(0);
        LayoutPainter painter = new LayoutPainter(newPlan.job(), TEXT_SIZE);
        plan.set(Optional.of(newPlan));
        layouts.setAll(IntStream.range(0, newPlan.layouts().size())
                .mapToObj(each -> new Shown(newPlan, each, painter))
                .toList());
        choose(Math.min(index, layouts.size() - 1));
    }

    public void clear() {
        plan.set(Optional.empty());
        layouts.clear();
        choose(-1);
    }

    public void choose(int index) {
        chosen.set(index < 0 ? Optional.empty() : Optional.of(layouts.get(index)));
    }

    /** A text that follows the plan, and is empty while there is none. */
    ObservableValue<String> text(Function<Plan, String> words) {
        return plan.map(shown -> shown.map(words).orElse(""));
    }
}
