package nestbench.solver.ordered;

import static org.assertj.core.api.Assertions.assertThat;

import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.check.PlanChecker;
import nestbench.model.job.Job;
import nestbench.service.solve.Methods;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What must hold on jobs that mix all of a machine's rules at random. */
class MachineRulesPropertyTest {
    @Provide
    Arbitrary<Job> jobs() {
        return RandomJobs.jobsWithMachineRules();
    }

    @Property(tries = 400, seed = "15")
    void everyPlanPassesTheChecker(@ForAll("jobs") Job job) {
        Methods.all().stream()
                .filter(method -> method.refusal(job).isEmpty())
                .forEach(method -> assertThat(PlanChecker.firstViolation(Fixtures.solve(job, method.id(), 2_000)))
                        .isEmpty());
    }
}
