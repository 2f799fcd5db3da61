package nestbench.service.edit;

import nestbench.model.geometry.Rect;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A plan after an edit, and where to look for what changed.
 *
 * @param layout its index; the plan may have none left
 * @param place of what was put down, if anything was
 */
public record EditResult(Plan plan, int layout, @Nullable Rect place) {}
