package nestbench.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.check.PlanChecker;
import nestbench.model.BadInputException;
import nestbench.model.faults.JobFaults;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.edit.Carryover;
import nestbench.service.edit.EditResult;
import nestbench.service.edit.RandomEdits;
import nestbench.ui.common.UndoHistory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EditsPropertyTest {
    private static final int STEPS = 12;

    @Property(tries = 70, seed = "17")
    void everyEditAndUndoLeavesAPlanThatCanBeCut(@ForAll("jobs") Job job, @ForAll long seed) {
        UndoHistory history = new UndoHistory();
        PlanViewModel plans = new PlanViewModel(new SimpleObjectProperty<>(Optional.of(job)), history);
        Deque<Plan> expected = new ArrayDeque<>(List.of(Fixtures.solve(job, "auto", 20)));
        plans.load(Optional.of(expected.element()));
        RandomEdits edits = new RandomEdits(seed);
        SplittableRandom random = new SplittableRandom(seed);
        for (int step = 0; step < STEPS; step++) {
            if (expected.size() > 1 && random.nextInt(4) == 0) {
                history.undo();
                expected.pop();
            } else {
                try {
                    EditResult edited = edits.of(expected.element());
                    plans.show(edited);
                    expected.push(edited.plan());
                } catch (BadInputException refused) {
                    // An edit must name its rule itself; only an extra beside a set in the tray is left to the checker.
                    assertThat(refused.getMessage()).doesNotContain("layout ", "summary.", "on hand");
                }
            }
            Plan shown = plans.plan().get().orElseThrow();
            assertThat(shown).isEqualTo(expected.element());
            assertThat(PlanChecker.firstViolation(shown)).isEmpty();
            assertThat(shown.layouts()).containsAll(plans.pinned());
        }
    }

    @Property(tries = 40, seed = "18")
    void aPlanCarriedToOtherQuantitiesCanBeCut(@ForAll("jobs") Job job, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Job changed = job.withItems(job.items().stream()
                .map(item -> item.withQuantity(Math.max(0, item.ordered() + random.nextInt(-2, 3))))
                .toList());
        Plan plan = Fixtures.solve(job, "auto", 20);
        if (JobFaults.of(changed).isEmpty() && Carryover.suits(plan, changed) && !job.fixesCuttingOrder()) {
            Plan kept = Carryover.to(changed, plan);
            assertThat(kept.job()).isEqualTo(changed);
            assertThat(PlanChecker.firstViolation(kept)).isEmpty();
        }
    }

    @Provide
    Arbitrary<Job> jobs() {
        return Arbitraries.oneOf(
                RandomJobs.jobsWithFinishes(), RandomJobs.jobsWithMachineRules(), RandomJobs.jobs(0.3));
    }
}
