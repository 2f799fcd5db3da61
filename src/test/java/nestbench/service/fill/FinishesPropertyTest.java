package nestbench.service.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.check.PlanChecker;
import nestbench.io.json.JsonFiles;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What must hold on jobs that mix bands, allowances, extras and matches with all the other rules at random. */
class FinishesPropertyTest {
    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobsWithFinishes();
    }

    @Property(tries = 100, seed = "16")
    void everyPlanPassesTheChecker(@ForAll("jobs") Job job) {
        Methods.all().stream()
                .filter(method -> method.refusal(job).isEmpty())
                .forEach(method -> assertThat(PlanChecker.firstViolation(Fixtures.solve(job, method.id(), 1_000)))
                        .isEmpty());
    }

    @Property(tries = 60, seed = "17")
    void extrasNeverAddToTheCost(@ForAll("jobs") Job job) {
        Job without = job.withItems(
                job.items().stream().map(item -> item.withExtra(0)).toList());
        assertThat(Fixtures.solve(job, "auto", 500).summary().costInAll())
                .isLessThanOrEqualTo(
                        Fixtures.solve(without, "auto", 500).summary().costInAll());
    }

    @Property(tries = 150, seed = "18")
    void aJobComesBackFromItsFile(@ForAll("jobs") Job job) {
        assertThat(JsonFiles.open("job", JsonFiles.bytesOf(job)).job()).isEqualTo(job);
    }

    @Property(tries = 60, seed = "19")
    void aPinnedLayoutIsKeptWithItsSetsAndExtras(@ForAll("jobs") Job job) {
        List<Layout> pinned = Fixtures.solve(job, "auto", 200).layouts().stream()
                .limit(job.fixesCuttingOrder() ? 0 : 1)
                .toList();
        Plan plan = new Optimization(job, pinned, Methods.usual(), new SolveOptions(new Budget.Steps(200), 2, 1)).run();
        assertThat(plan.layouts())
                .extracting(Layout::parts)
                .containsAll(pinned.stream().map(Layout::parts).toList());
    }
}
