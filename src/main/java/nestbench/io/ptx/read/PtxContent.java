package nestbench.io.ptx.read;

import java.util.List;
import java.util.Optional;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;

/**
 * What a PTX file holds.
 *
 * @param layouts its patterns, not yet checked; none if it has none, or if they have a fault
 * @param fault why its patterns could not be read
 */
public record PtxContent(Job job, List<Layout> layouts, Optional<String> fault, List<String> warnings) {}
