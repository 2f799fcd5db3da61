package nestbench.ui.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import nestbench.Fixtures;
import nestbench.model.plan.Layout;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.PlanViewModel;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;

class MethodsWindowTest extends ApplicationTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final OrderViewModel order = new OrderViewModel(dialogs);
    private final PlanViewModel plans = new PlanViewModel(order.job(), order.history());
    private final OptimizeViewModel model =
            new OptimizeViewModel(order, plans, dialogs, new Tasks(waiting::add, waiting::add), status -> {});
    private OptimizeBar bar;
    private Stage stage;

    @Override
    public void start(Stage primary) {
        stage = primary;
        order.load(Fixtures.knownCase("decimal-near-miss"));
        bar = new OptimizeBar(model, model::optimize);
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        stage.setScene(new Scene(new HBox(bar), 1000, 700));
        stage.show();
    }

    @Test
    void theBarKeepsItsWidthWhileASearchRuns() {
        double idle = bar.getWidth();
        clickOn("#optimize");
        assertThat(model.running().get()).isTrue();
        assertThat(bar.getWidth()).isEqualTo(idle).isLessThanOrEqualTo(430);
        interact(model::abandon);
    }

    @Test
    void methodsThatCanTakeTheJobAreListedFirstAndTheChoiceStays() {
        interact(() -> {
            model.method().set(Methods.byId("layer"));
            order.load(Fixtures.knownCase("circles-order"));
        });
        clickOn("#method");
        assertThat(lookup("#method").<Solver>queryComboBox().getItems())
                .extracting(Solver::id)
                .startsWith("auto", "circles");
        assertThat(model.method().get().id()).isEqualTo("layer");
        clickOn("Circles crosswise");
        assertThat(model.method().get().id()).isEqualTo("circles-y");
    }

    @Test
    void everyMethodHasItsDetailsAndOneThatCanTakeTheJobIsChosenThere() {
        clickOn("#about-method");
        ListView<Solver> list = lookup("#method-list").queryListView();
        for (Solver method : Methods.all()) {
            interact(() -> list.getSelectionModel().select(method));
            assertThat(lookup(Methods.noteOn(method).paper()).tryQuery()).isPresent();
            assertThat(lookup("#use-method").query().isDisabled())
                    .isEqualTo(method.id().startsWith("circles"));
        }
        clickOn("Layers").clickOn("#use-method");
        assertThat(model.method().get().id()).isEqualTo("layer");
        assertThat(listWindows()).hasSize(1);
    }

    @Test
    void aMistakeInASettingIsGoneToAndMended() {
        interact(() -> order.rules().edit("population", "many"));
        String key = order.mistakes().get(0).key();
        assertThat(MethodsWindow.hasSetting(key)).isTrue();
        assertThat(MethodsWindow.hasSetting("kerf")).isFalse();
        interact(() -> MethodsWindow.showSetting(stage, model, key));
        TextInputControl box = lookup("#rule-population").queryTextInputControl();
        assertThat(box.getScene().getFocusOwner()).isEqualTo(box);
        interact(() -> box.setText("30"));
        assertThat(order.rules().stripGa().population()).isEqualTo(30);
        clickOn("#close-methods");
    }

    @Test
    void aRefusalNamesNoId() {
        interact(() -> {
            model.method().set(Methods.byId("circles-x"));
            model.optimize();
        });
        assertThat(dialogs.shown).containsExactly(model.refusal().get());
        assertThat(dialogs.shown.get(0))
                .startsWith("Circles lengthwise cannot take this job")
                .endsWith("Choose Automatic, which takes any job.");
    }

    @Test
    void givenLayoutsAreKept() {
        Layout kept =
                Fixtures.solve(order.validJob(), "strip-ga", 100).layouts().get(0);
        interact(() -> {
            model.optimize(List.of(kept));
            while (!waiting.isEmpty()) {
                waiting.remove().run();
            }
        });
        assertThat(plans.plan().get().orElseThrow().layouts()).contains(kept);
    }
}
