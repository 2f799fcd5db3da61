package nestbench.service.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import nestbench.Fixtures;
import nestbench.RandomJobs;
import nestbench.check.PlanChecker;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What must hold for every method, on jobs drawn over all the rules. */
class EveryMethodTest {
    @Provide
    Arbitrary<Job> jobs() {
        return Arbitraries.oneOf(
                RandomJobs.jobs(),
                RandomJobs.jobs(),
                RandomJobs.jobsWithASaw(),
                RandomJobs.jobsWithMachineRules(),
                RandomJobs.jobs(0.4),
                RandomJobs.jobs(1));
    }

    @Property(tries = 300, seed = "1")
    void everyPlanPassesTheCheckerAndNoBoundIsBeaten(@ForAll("jobs") Job job) {
        List<Plan> plans = Methods.all().stream()
                .filter(method -> method.refusal(job).isEmpty())
                .map(method -> Fixtures.solve(job, method.id(), 1_500))
                .toList();
        assertThat(plans)
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(PlanChecker.firstViolation(plan)).isEmpty());
        for (BigDecimal bound : plans.stream()
                .map(plan -> plan.summary().bound())
                .filter(Objects::nonNull)
                .toList()) {
            for (Plan plan : plans) {
                if (job.goal() == Goal.FILL) {
                    assertThat(plan.summary().value()).isLessThanOrEqualTo(bound);
                } else if (plan.unplaced().isEmpty()) {
                    assertThat(plan.summary().costInAll()).isGreaterThanOrEqualTo(bound);
                }
            }
        }
    }

    @Property(tries = 30, seed = "2")
    void countedStepsRepeatTheirLayouts(@ForAll("jobs") Job job) {
        Methods.all().stream()
                .filter(method -> method.refusal(job).isEmpty())
                .forEach(method -> assertThat(
                                Fixtures.solve(job, method.id(), 1_500).layouts())
                        .isEqualTo(Fixtures.solve(job, method.id(), 1_500).layouts()));
    }
}
