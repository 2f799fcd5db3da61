package nestbench.model.figures;

import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Plan;

/** What a plan's parts are beyond their items: their turns on racks, their places in sets, and which are extras. */
public record PartMarks(RackOrder racks, SetPlaces sets, ExtraParts extras) {
    /** It takes a pass over the whole plan. */
    public static PartMarks of(Plan plan) {
        return new PartMarks(new RackOrder(plan), new SetPlaces(plan.job(), plan.layouts()), new ExtraParts(plan));
    }
}
