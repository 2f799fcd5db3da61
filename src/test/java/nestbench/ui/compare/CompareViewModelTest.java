package nestbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.Fixtures;
import nestbench.drawing.comparison.Comparison.Entrant;
import nestbench.io.UserFolder;
import nestbench.io.export.ExportFormat;
import nestbench.model.plan.Plan;
import nestbench.service.compare.MethodTrial;
import nestbench.service.solve.Methods;
import nestbench.ui.ScriptedDialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.main.MainViewModel;
import nestbench.ui.order.OrderViewModel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareViewModelTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final BooleanProperty inFront = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private OrderViewModel order;
    private CompareViewModel model;

    @BeforeEach
    void start() {
        MainViewModel window = new MainViewModel(
                dialogs, new Tasks(waiting::add, waiting::add), new UserFolder(folder.resolve("home")));
        settle();
        order = window.order();
        model = window.comparison();
        model.follow(plan, inFront);
        order.load(Fixtures.knownCase("decimal-near-miss"));
        model.ticks()
                .forEach((method, ticked) ->
                        ticked.set(Set.of("two-stage", "bsdbf", "circles").contains(method.id())));
    }

    private void settle() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private List<String> names() {
        settle();
        return model.comparison().get().withPlans().stream().map(Entrant::name).toList();
    }

    @Test
    void firstPlansAppearWhenThePageDoesAndFollowTheTicksAndTheJob() {
        assertThat(names()).isEmpty();
        inFront.set(true);
        assertThat(names()).containsExactly("Mixed parts", "Plain strips");
        assertThat(model.running().get()).isFalse();

        MethodTrial known = model.trials().get().get(0);
        model.ticks().get(Methods.byId("layer")).set(true);
        assertThat(names()).containsExactly("Layers", "Mixed parts", "Plain strips");
        assertThat(model.trials().get()).contains(known);

        order.load(Fixtures.knownCase("circles-order"));
        assertThat(names()).containsExactly("Circles both ways");
        order.rules().edit("kerf", "wide");
        assertThat(names()).isEmpty();
        assertThat(dialogs.shown).isEmpty();
    }

    @Test
    void everyMethodHasAPlanBeforeAnySearches() {
        List<List<MethodTrial>> seen = new ArrayList<>();
        model.trials().addListener((property, before, now) -> seen.add(now));
        model.compare();
        settle();
        assertThat(seen)
                .filteredOn(trials -> trials.stream().anyMatch(MethodTrial::hasSearched))
                .isNotEmpty()
                .allSatisfy(trials -> assertThat(trials)
                        .hasSize(2)
                        .allMatch(trial -> trial.plan().isPresent()));
    }

    @Test
    void stoppingKeepsTheFirstPlans() {
        inFront.set(true);
        settle();
        model.compare();
        model.stop();
        assertThat(names()).containsExactly("Mixed parts", "Plain strips");
        assertThat(model.running().get()).isFalse();
    }

    @Test
    void onlyMethodsThatCanTakeTheJobAreOffered() {
        assertThat(model.offered()).doesNotContain(Methods.byId("circles"));
        assertThat(model.whyOthersAreNotOffered())
                .singleElement()
                .asString()
                .contains("is a rectangle, not a circle", "Circles both ways");
        order.load(Fixtures.knownCase("rules/defect-dodged"));
        assertThat(model.offered()).containsExactly(Methods.usual());
        model.compare();
        assertThat(dialogs.shown).singleElement().asString().startsWith("No method that can take this job is ticked");
    }

    @Test
    void aSearchOutlastsAChangeToTheJobAndCanBeKept() {
        inFront.set(true);
        model.keepsEarlier().set(true);
        model.compare();
        assertThat(names()).containsExactly("Mixed parts", "Plain strips");
        order.rules().edit("kerf", "3");
        assertThat(names()).hasSize(2);
        assertThat(model.outOfDate().get()).isTrue();
        model.compare();
        assertThat(names()).containsExactly("Mixed parts", "Plain strips", "Mixed parts (2)", "Plain strips (2)");
        assertThat(model.outOfDate().get()).isFalse();
        assertThat(model.comparison().get().advice().caveats()).contains("the best plan saves one sheet");
    }

    @Test
    void theExportHasTheCurrentPlanTheRecommendationAndNoId() throws IOException {
        plan.set(Optional.of(Fixtures.solve(order.validJob())));
        inFront.set(true);
        assertThat(names()).startsWith("Current plan");
        dialogs.file = folder.resolve("comparison.pdf");
        model.export(ExportFormat.PDF);
        settle();
        try (PDDocument pdf = Loader.loadPDF(dialogs.file.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("beats the current plan", "Mixed parts")
                    .doesNotContain("bsdbf", "two-stage", "*");
        }
    }
}
