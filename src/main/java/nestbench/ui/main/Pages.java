package nestbench.ui.main;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import nestbench.ui.common.Controls;
import nestbench.ui.compare.CompareView;
import nestbench.ui.order.view.OrderView;
import nestbench.ui.plan.edit.UnplacedRemedies;
import nestbench.ui.plan.view.PlanView;
import nestbench.ui.quote.CostsView;
import org.jspecify.annotations.Nullable;

/** The page of each step, of which one is in front, and the ways from one to a place on another. */
final class Pages extends StackPane {
    private static final double WIDTH_FOR_THE_START_PAGE = 420;

    private final MainViewModel model;
    private final OrderView order;
    private final OtherWindows windows;
    private final StringProperty hint = new SimpleStringProperty("");
    private @Nullable PlanView plan;

    Pages(MainViewModel model, OtherWindows windows) {
        this.model = model;
        this.windows = windows;
        order = new OrderView(
                model.order(),
                model.shop().jobLibrary(),
                model.shop().offers(),
                model.plans().litItem());
        order.whenRuleIsElsewhere(windows::methodSetting);
        ObservableValue<Boolean> hasPlan = model.plans().plan().map(Optional::isPresent);
        BooleanBinding onPlan = model.step().isEqualTo(Step.PLAN);
        model.plans().inView().bind(onPlan);
        getChildren()
                .addAll(
                        shownWhen(model.step().isEqualTo(Step.ORDER), orderPage()),
                        shownWhen(
                                onPlan,
                                new StackPane(
                                        shownWhen(hasPlan.map(any -> !any), noPlan()),
                                        Controls.builtWhenShown(hasPlan, this::planPage))),
                        Controls.builtWhenShown(
                                model.step().isEqualTo(Step.COMPARISON), () -> new CompareView(model.comparison())));
        model.step().subscribe((before, now) -> {
            if (now == Step.ORDER) {
                order.tables().inUse().table().resume();
            }
            if (now == Step.PLAN && plan != null) {
                plan.focusSheet();
            }
        });
    }

    OrderView order() {
        return order;
    }

    /** For the status line; usually empty. */
    ObservableValue<String> hint() {
        return Bindings.when(model.step().isEqualTo(Step.PLAN)).then(hint).otherwise("");
    }

    /** The action, after bringing the job forward. */
    Runnable inOrder(Consumer<OrderView> action) {
        return () -> {
            model.step().set(Step.ORDER);
            action.accept(order);
        };
    }

    /** The same for the plan, if there is one. */
    Runnable inPlan(Consumer<PlanView> action) {
        return () -> {
            model.step().set(Step.PLAN);
            if (plan != null) {
                action.accept(plan);
            }
        };
    }

    /** The first row is only where the typing starts, so it is not lit. */
    void focusItems() {
        if (model.step().get() == Step.ORDER) {
            order.focus(model.order().items());
        }
        model.plans().litItem().set("");
    }

    /** The start page gives way to the items' columns, unless its questions are still open. */
    private Node orderPage() {
        HBox page = new HBox();
        ObservableValue<Boolean> hasRoom = Bindings.createBooleanBinding(
                () -> (model.plans().plan().get().isEmpty()
                                && page.getWidth() - order.widthForColumns() >= WIDTH_FOR_THE_START_PAGE)
                        || (!model.shop().isSetUp().get() && model.document().isUntouched()),
                page.widthProperty(),
                model.order().draft(),
                model.plans().plan(),
                model.shop().isSetUp());
        page.getChildren().addAll(order, shownWhen(hasRoom, new StartPage(model, this::focusItems)));
        HBox.setHgrow(order, Priority.ALWAYS);
        order.setMinWidth(0);
        order.setPrefWidth(0);
        return page;
    }

    private Node noPlan() {
        Button optimize = Controls.textButton("first-plan", tr("Optimize"), model.optimizer()::optimize, "accent");
        optimize.disableProperty().bind(model.optimizer().running());
        return styled(new VBox(styled(new Label(tr("No plan yet")), "title-3"), optimize), "no-plan");
    }

    private Node planPage() {
        plan = new PlanView(
                model.review(),
                new CostsView(
                        model.plans(),
                        model.costs(),
                        windows::quote,
                        inOrder(view -> model.order().goToMissingPrice())),
                new UnplacedRemedies(
                        material -> inOrder(view -> view.addSheet(material)).run(),
                        item -> inOrder(view -> view.goToItem(item)).run(),
                        inOrder(view -> view.focusRule("kerf"))));
        hint.bind(plan.hint());
        Platform.runLater(() -> {
            if (model.step().get() == Step.PLAN) {
                requireNonNull(plan).focusSheet();
            }
        });
        return plan;
    }
}
