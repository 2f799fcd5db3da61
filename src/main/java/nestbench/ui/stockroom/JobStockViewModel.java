package nestbench.ui.stockroom;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.stock.PendingRelease;
import nestbench.service.stock.StockKeeping;
import nestbench.stock.Change;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;

/** What passes between the open job and the stock room: it supplies the job, takes in the job's stock, and books its plan. */
public final class JobStockViewModel {

    private final Supplier<StockKeeping> room;
    private final OrderViewModel order;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private Runnable onRoomChanged = () -> {};

    public JobStockViewModel(
            Supplier<StockKeeping> room, OrderViewModel order, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.room = room;
        this.order = order;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
    }

    public void whenRoomChanged(Runnable listener) {
        onRoomChanged = listener;
    }

    /** Puts the room's stock in place of the job's own, as a step that can be undone. */
    public void supply() {
        withJob(job -> run(() -> room.get().supply(job), supplied -> {
            if (order.job().get().equals(Optional.of(job))) {
                order.replaceWith(supplied.job());
                String done = tr("The job now has the stock room's sheets and remnants");
                status.accept(done);
                supplied.doubt().ifPresent(text -> dialogs.showWarning(done, text));
            }
        }));
    }

    public void takeIn() {
        withJob(job -> run(() -> room.get().add(job), receipt -> {
            String done =
                    tr("Added {0} to the stock room", counted(receipt.rows().size(), "{0} row", "{0} rows"));
            status.accept(done);
            onRoomChanged.run();
            if (!receipt.warnings().isEmpty()) {
                dialogs.showWarning(done, Dialogs.abridged(receipt.warnings()));
            }
        }));
    }

    /** Asks about any earlier release of the job, shows what will change, and books the plan if the planner agrees. */
    public void release(Plan plan) {
        run(() -> room.get().startRelease(plan), release -> {
            Dialogs.Choice choice = release.earlier().map(this::askAbout).orElse(Dialogs.Choice.SECOND);
            if (choice != Dialogs.Choice.CANCEL) {
                previewAndBook(plan, release, choice == Dialogs.Choice.FIRST);
            }
        });
    }

    private Dialogs.Choice askAbout(Change earlier) {
        return dialogs.choose(
                tr("This job was released before, as plan {0} on {1}.", earlier.plan(), earlier.when()),
                tr(
                        "If that plan was never cut, replace it: its sheets come back, and its offcuts go out. If it was cut, this is a second run, and both are booked."),
                tr("Replace that release"),
                tr("Book a second run"));
    }

    private void previewAndBook(Plan plan, PendingRelease release, boolean replacing) {
        run(() -> release.preview(replacing).describe(), changes -> {
            String question = !replacing
                    ? tr("Release plan {0}?", plan.id())
                    : tr(
                            "Release plan {0} in place of {1}?",
                            plan.id(), release.earlier().orElseThrow().plan());
            if (dialogs.confirm(question, Dialogs.abridged(changes), tr("Release"))) {
                run(() -> release.book(replacing), booking -> {
                    status.accept(tr(
                            "Released plan {0}, and took in {1}",
                            plan.id(), counted(booking.offcuts().size(), "{0} remnant", "{0} remnants")));
                    onRoomChanged.run();
                });
            }
        });
    }

    private void withJob(Consumer<Job> action) {
        try {
            action.accept(order.validJob());
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    private <T> void run(Supplier<T> work, Consumer<T> onResult) {
        tasks.run(work, onResult, dialogs::showFailure);
    }
}
