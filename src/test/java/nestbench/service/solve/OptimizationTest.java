package nestbench.service.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import nestbench.Fixtures;
import nestbench.check.PlanChecker;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.service.order.Sample;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import nestbench.solver.Solver;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Refusal;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class OptimizationTest {
    private static final SolveOptions FOREVER = SolveOptions.of(Budget.seconds(1e6));

    private static Job hardJob() {
        return Fixtures.manySizes("'maxStages': 2");
    }

    @Test
    void reportsBetterPlansAndKeepsTheBestWhenStopped() {
        Optimization optimization = new Optimization(hardJob(), Methods.usual(), FOREVER);
        List<Long> sheets = new CopyOnWriteArrayList<>();
        Plan plan = optimization.run(better -> {
            sheets.add(better.summary().sheets());
            if (better.summary().sheets() < sheets.get(0)) {
                optimization.stop();
            }
        });
        assertThat(sheets).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(plan.summary().sheets()).isLessThanOrEqualTo(sheets.get(sheets.size() - 1));
    }

    @Test
    void stoppedBeforeItStartsItStillGivesACompletePlan() {
        Optimization optimization = new Optimization(hardJob(), Methods.usual(), FOREVER);
        optimization.stop();
        assertThat(optimization.run().placedParts()).isEqualTo(400);
    }

    @Test
    void aProofEndsTheSearch() {
        assertThat(new Optimization(Fixtures.knownCase("large-quantity"), Methods.usual(), FOREVER)
                        .run()
                        .summary()
                        .optimal())
                .isTrue();
    }

    @Test
    void aPlanThatCannotBeCutIsWithheld() {
        Solver careless = new Solver() {
            @Override
            public String id() {
                return "careless";
            }

            @Override
            public String purpose() {
                return "";
            }

            @Override
            public Optional<Refusal> refusal(Job job) {
                return Optional.empty();
            }

            @Override
            public Solution start(Problem problem) {
                return Solution.empty(problem);
            }

            @Override
            public void improve(Search search) {}
        };
        assertThatThrownBy(() -> new Optimization(Fixtures.knownCase("whole-sheet"), careless, FOREVER).run())
                .hasMessageContaining("withheld");
    }

    @Test
    void everySampleOpensWithoutWarningsAndIsPlannedWhole() {
        assertThat(Sample.ALL).allSatisfy(sample -> {
            assertThat(sample.open().warnings()).isEmpty();
            assertThat(Fixtures.solve(sample.open().job(), "auto", 100).unplaced())
                    .isEmpty();
        });
    }

    @Test
    void aLayoutThatHasChangedSinceItWasFoundSoundIsCheckedAgain() {
        Plan plan = Fixtures.solve(hardJob(), "auto", 0);
        List<Layout> layouts = new ArrayList<>(plan.layouts());
        Layout first = layouts.get(0);
        layouts.set(0, first.withParts(layouts.get(1).parts(), first.count()));
        Plan changed = new Plan(
                plan.id(), plan.algorithm(), plan.seed(), plan.job(), layouts, plan.unplaced(), plan.summary());
        assertThat(PlanChecker.firstViolation(changed, Set.copyOf(plan.layouts()))
                        .orElseThrow())
                .startsWith("layout 1:");
    }
}
