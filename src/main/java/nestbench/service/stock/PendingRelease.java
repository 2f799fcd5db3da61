package nestbench.service.stock;

import java.util.Optional;
import nestbench.model.plan.Plan;
import nestbench.stock.Booking;
import nestbench.stock.Change;
import nestbench.stock.StockRoom;

/** A plan that is about to be booked. If its job was released before, it either replaces that release or is a second run. */
public final class PendingRelease {
    private final StockRoom room;
    private final Plan plan;
    private final Optional<Change> earlier;

    PendingRelease(StockRoom room, Plan plan) {
        this.room = room;
        this.plan = plan;
        earlier = room.earlierReleaseOf(plan);
    }

    /** The last release of another plan for what looks like the same job. */
    public Optional<Change> earlier() {
        return earlier;
    }

    /** What {@link #book} would do now, or why it would be refused. */
    public Booking preview(boolean replacing) {
        return room.preview(plan, replacing ? earlier.orElseThrow() : null);
    }

    public Booking book(boolean replacing) {
        return room.release(plan, replacing ? earlier.orElseThrow() : null);
    }
}
