package nestbench.ui.order;

import java.util.Optional;
import nestbench.model.Unit;
import org.jspecify.annotations.Nullable;

/** What the forms and tables need of the job that they belong to. */
interface Editor {
    Unit unit();

    /** The first of the items' materials of which the job has no sheet. */
    Optional<String> materialWithoutSheets();

    /** Whether the sheets are taken in the order of their rows. */
    boolean hasListedPile();

    boolean confirm(String question, String detail, String yes);

    /** Makes some changes as one step of undo, and judges the job again afterwards. Calls may nest. */
    void change(@Nullable Object cause, Runnable changes);
}
