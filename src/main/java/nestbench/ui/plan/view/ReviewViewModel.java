package nestbench.ui.plan.view;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import nestbench.model.Numbers;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.edit.Carryover;
import nestbench.ui.optimize.OptimizeViewModel;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.browse.BrowserViewModel;
import nestbench.ui.plan.edit.EditViewModel;

/** The plan's page as a whole: its list, its edits, and the ways of planning again that keep some of it. */
public final class ReviewViewModel {
    private final PlanViewModel plans;
    private final OrderViewModel order;
    private final OptimizeViewModel optimizer;
    private final Consumer<String> status;
    private final BrowserViewModel browser;
    private final EditViewModel edits;

    public ReviewViewModel(
            PlanViewModel plans, OrderViewModel order, OptimizeViewModel optimizer, Consumer<String> status) {
        this.plans = plans;
        this.order = order;
        this.optimizer = optimizer;
        this.status = status;
        browser = new BrowserViewModel(plans);
        edits = new EditViewModel(plans, this::endSearch, status);
    }

    public PlanViewModel plans() {
        return plans;
    }

    public BrowserViewModel browser() {
        return browser;
    }

    public EditViewModel edits() {
        return edits;
    }

    /** Whether there are pinned layouts, and a search could change something else. */
    public BooleanBinding hasARest() {
        return Bindings.createBooleanBinding(
                () -> !optimizer.running().get()
                        && !plans.outOfDate().get()
                        && plans.plan()
                                .get()
                                .filter(plan -> !plan.unplaced().isEmpty()
                                        ? plan.isByHand()
                                        : !plans.pinned().isEmpty()
                                                && plans.pinned().size()
                                                        < plan.layouts().size())
                                .isPresent(),
                plans.plan(),
                plans.pinned(),
                plans.outOfDate(),
                optimizer.running());
    }

    /** Keeps what was edited or pinned. */
    public void optimizeTheRest() {
        optimizer.optimize();
    }

    /** Keeps nothing. Undo brings the pins back. */
    public void optimizeAll() {
        plans.unpinAll();
        optimizer.optimize();
    }

    /** Whether the job has changed, but so little that most layouts can stay. */
    public BooleanBinding canKeepLayouts() {
        return Bindings.createBooleanBinding(
                () -> plans.outOfDate().get()
                        && plans.plan()
                                .get()
                                .flatMap(plan -> order.job().get().filter(job -> Carryover.suits(plan, job)))
                                .isPresent(),
                plans.outOfDate(),
                plans.plan(),
                order.job());
    }

    /** New parts that find no room on the plan's sheets are planned on further ones. */
    public void keepLayouts() {
        endSearch();
        order.attempt(() -> {
            Plan before = plans.plan().get().orElseThrow();
            Plan kept = Carryover.to(order.validJob(), before);
            plans.show(kept, null);
            Set<List<Part>> old = before.layouts().stream().map(Layout::parts).collect(Collectors.toSet());
            List<Integer> changed = IntStream.range(0, kept.layouts().size())
                    .filter(index -> !old.contains(kept.layouts().get(index).parts()))
                    .boxed()
                    .toList();
            changed.stream().findFirst().ifPresent(plans::chooseLayout);
            status.accept(
                    changed.isEmpty()
                            ? tr("The layouts are as they were")
                            : tr(
                                    "Changed layouts: {0}. The others are as they were",
                                    Numbers.shortened(changed.stream()
                                            .map(index -> String.valueOf(index + 1))
                                            .collect(Collectors.joining(", ")))));
            if (!kept.unplaced().isEmpty()) {
                optimizer.optimize(kept.layouts());
            }
        });
    }

    /** A search that went on would replace the plan. */
    public void endSearch() {
        if (optimizer.running().get()) {
            optimizer.abandon();
            status.accept(tr("The search was stopped"));
        }
    }
}
