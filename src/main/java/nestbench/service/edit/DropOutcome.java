package nestbench.service.edit;

import java.util.function.Supplier;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Layout;

/** What would come of letting go at one place. */
public sealed interface DropOutcome {
    /**
     * It can be cut there.
     *
     * @param layout the sheet as it would be
     * @param swaps whether it takes the place of other parts
     * @param edit makes the change, or throws {@link BadInputException} if the plan as a whole would not pass
     */
    record Allowed(Rect place, Layout layout, boolean swaps, Supplier<EditResult> edit) implements DropOutcome {}

    /**
     * The parts cannot go there.
     *
     * @param reason a sentence that names the rule
     */
    record Refused(String reason) implements DropOutcome {}

    /** Makes the change, or throws {@link BadInputException} with the reason. */
    default EditResult make() {
        if (this instanceof Allowed allowed) {
            return allowed.edit.get();
        }
        throw new BadInputException(((Refused) this).reason);
    }
}
