package nestbench.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.MachinePlans;
import nestbench.model.geometry.Lengths;
import nestbench.model.plan.Plan;
import nestbench.ui.common.UndoHistory;
import org.junit.jupiter.api.Test;

class PlanViewModelTest {
    private final Plan plan = MachinePlans.glass();
    private final PlanViewModel model =
            new PlanViewModel(new SimpleObjectProperty<>(Optional.of(plan.job())), new UndoHistory());

    private String describePartAt(int x, int y) {
        return model.describe(model.partAt(x * Lengths.ONE, y * Lengths.ONE).orElseThrow());
    }

    @Test
    void aPartIsDescribedWithItsRackAndItsTurn() {
        model.load(Optional.of(plan));
        assertThat(describePartAt(2500, 100)).contains("1 Door", "Rack A, 2 of 8", "comes off 3 of 3");
        model.chooseLayout(1);
        assertThat(describePartAt(100, 100)).contains("2 Light", "Rack A, 3 of 8", "comes off 1 of 3");
        assertThat(describePartAt(100, 2500))
                .contains("4 Strip", "comes off 3 of 3")
                .doesNotContain("Rack");
    }

    @Test
    void outOfViewItCatchesUpWithTheLitItemOnlyWhenShown() {
        model.load(Optional.of(plan));
        String strip = plan.job().items().get(3).id();
        model.inView().set(false);
        model.litItem().set(strip);
        assertThat(model.chosen().get().orElseThrow().labelled()).isZero();
        model.inView().set(true);
        assertThat(model.chosen().get().orElseThrow().labelled()).isEqualTo(1);
        assertThat(model.litItems().get()).containsExactly(strip);
    }
}
