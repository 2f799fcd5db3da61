package nestbench.ui.order;

import nestbench.model.Unit;
import org.jspecify.annotations.Nullable;

/** What the forms and tables need of the job that they belong to. */
interface Editor {
    Unit unit();

    /** Makes some changes as one step of undo, and judges the job again afterwards. Calls may nest. */
    void change(@Nullable Object cause, Runnable changes);
}
