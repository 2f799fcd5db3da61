package nestbench.io.json;

import java.util.List;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a job or plan file holds.
 *
 * @param plan null for a job file
 * @param warnings things that the user should see, such as unknown fields
 */
public record Opened(Job job, @Nullable Plan plan, List<String> warnings) {}
