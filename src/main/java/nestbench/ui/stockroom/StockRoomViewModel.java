package nestbench.ui.stockroom;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.Target;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.model.Stock;
import nestbench.stock.Release;
import nestbench.stock.StockRoom;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.importing.ImportViewModel;
import nestbench.ui.order.Draft;
import nestbench.ui.order.OrderViewModel;

/** Edits the stock room in tables like a job's, supplies jobs from it, and books plans. */
public final class StockRoomViewModel {
    private static final int MOST_LINES_IN_A_QUESTION = 16;

    private final Supplier<StockRoom> room;
    private final OrderViewModel tables;
    private final ImportViewModel importer;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final ObservableList<Release> releases = FXCollections.observableArrayList();
    private final ObjectProperty<Draft> saved;
    private List<Stock> loaded = List.of();

    /** The room is asked for only when it is needed, since opening it loads a native library. */
    public StockRoomViewModel(
            Supplier<StockRoom> room, UserFolder folder, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.room = room;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
        tables = new OrderViewModel(dialogs);
        importer = new ImportViewModel(tables, List.of(Target.SHEETS, Target.REMNANTS), folder, dialogs, tasks, status);
        saved = new SimpleObjectProperty<>(tables.draft().get());
    }

    public OrderViewModel tables() {
        return tables;
    }

    public ImportViewModel importer() {
        return importer;
    }

    public ObservableList<Release> releases() {
        return releases;
    }

    public BooleanBinding hasUnsavedEdits() {
        return tables.draft().isNotEqualTo(saved);
    }

    void reload() {
        if (mayLeave()) {
            load();
        }
    }

    /** Says whether the edits are now in the file. */
    public boolean save() {
        try {
            room.get().edit(loaded, tables.validJob().stock());
            show(room.get().contents(), room.get().releases());
            return true;
        } catch (BadInputException e) {
            dialogs.showFailure(e);
            return false;
        }
    }

    /** Whether the tables may be replaced or closed: they are unchanged, saved, or given up. */
    boolean mayLeave() {
        return !hasUnsavedEdits().get()
                || switch (dialogs.askAboutUnsaved(tr("Stock room"))) {
                    case SAVE -> save();
                    case DISCARD -> {
                        tables.replaceWith(saved.get());
                        yield true;
                    }
                    case CANCEL -> false;
                };
    }

    /** Puts the room's stock in place of a job's own, as a step that can be undone there. */
    public void supply(OrderViewModel order) {
        withJob(
                order,
                job -> tasks.run(
                        () -> room.get().supply(job),
                        supplied -> {
                            if (order.job().get().equals(Optional.of(job))) {
                                order.replaceWith(supplied);
                                status.accept(tr("The job now has the stock room's sheets and remnants"));
                            }
                        },
                        dialogs::showFailure));
    }

    public void takeIn(OrderViewModel order) {
        withJob(
                order,
                job -> change(() -> tr(
                        "Added {0} to the stock room",
                        Numbers.counted(room.get().add(job).size(), "row"))));
    }

    /** Shows what will change, and books the plan if the planner agrees. */
    public void release(Plan plan) {
        if (mayLeave()) {
            tasks.run(
                    () -> room.get().preview(plan).describe(),
                    changes -> {
                        String more = changes.size() > MOST_LINES_IN_A_QUESTION ? "\n… (" + changes.size() + ")" : "";
                        if (dialogs.confirm(
                                tr("Release plan {0}?", plan.id()),
                                changes.stream().limit(MOST_LINES_IN_A_QUESTION).collect(Collectors.joining("\n"))
                                        + more,
                                tr("Release"))) {
                            change(() -> tr(
                                    "Released plan {0}, and took in {1}",
                                    plan.id(),
                                    Numbers.counted(
                                            room.get().release(plan).offcuts().size(), "remnant")));
                        }
                    },
                    dialogs::showFailure);
        }
    }

    void undoLastRelease() {
        if (mayLeave()
                && dialogs.confirm(
                        tr("Undo the last release?"),
                        tr("Its stock comes back, and its offcuts go out."),
                        tr("Undo"))) {
            change(() ->
                    tr("Took back the release of plan {0}", room.get().undo().plan()));
        }
    }

    private void withJob(OrderViewModel order, Consumer<Job> action) {
        try {
            if (mayLeave()) {
                action.accept(order.validJob());
            }
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    private void change(Supplier<String> work) {
        tasks.run(
                work,
                message -> {
                    status.accept(message);
                    load();
                },
                dialogs::showFailure);
    }

    private void load() {
        tasks.run(
                () -> Map.entry(room.get().contents(), room.get().releases()),
                read -> {
                    if (!hasUnsavedEdits().get()) {
                        show(read.getKey(), read.getValue());
                    }
                },
                dialogs::showFailure);
    }

    private void show(List<Stock> contents, List<Release> booked) {
        loaded = contents;
        tables.load(Job.EMPTY.withStock(contents));
        saved.set(tables.draft().get());
        releases.setAll(booked);
    }
}
