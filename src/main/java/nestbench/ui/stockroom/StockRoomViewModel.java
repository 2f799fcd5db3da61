package nestbench.ui.stockroom;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.choices.Target;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.service.stock.StockKeeping;
import nestbench.stock.Change;
import nestbench.stock.ShownStock;
import nestbench.typed.Draft;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.importing.ImportViewModel;
import nestbench.ui.order.OrderViewModel;
import org.jspecify.annotations.Nullable;

/** The stock room's window: its stock in tables like a job's, in the shop's unit, and its history. */
public final class StockRoomViewModel {
    private record Contents(List<Stock> stock, List<Change> history) {}

    private final Supplier<StockKeeping> room;
    private final Supplier<Unit> unitOfTheJob;
    private final OrderViewModel tables;
    private final ImportViewModel importer;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final ObservableList<Change> history = FXCollections.observableArrayList();
    private final ObservableList<String> details = FXCollections.observableArrayList();
    private final ObjectProperty<Draft> saved;
    private List<Stock> loaded = List.of();
    private @Nullable Unit chosenUnit;
    private @Nullable Change chosen;

    /**
     * @param room asked for only when it is needed, since opening it loads a native library
     * @param unitOfTheJob what an empty room is shown in
     */
    public StockRoomViewModel(
            Supplier<StockKeeping> room,
            Supplier<Unit> unitOfTheJob,
            UserFolder folder,
            Dialogs dialogs,
            Tasks tasks,
            Consumer<String> status) {
        this.room = room;
        this.unitOfTheJob = unitOfTheJob;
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

    /** The newest first. */
    public ObservableList<Change> history() {
        return history;
    }

    /** What the chosen change did, a line for each row. */
    public ObservableList<String> details() {
        return details;
    }

    public BooleanBinding hasUnsavedEdits() {
        return tables.draft().isNotEqualTo(saved);
    }

    public void reload() {
        if (mayLeave()) {
            load();
        }
    }

    /** Shows the sizes in another unit. The file is the same in any. */
    public void showIn(Unit unit) {
        if (unit != unit() && mayLeave()) {
            chosenUnit = unit;
            show(new Contents(loaded, List.copyOf(history)));
        }
    }

    /** Says whether the edits are now in the file. */
    public boolean save() {
        try {
            room.get().edit(new ShownStock(loaded, unit()), tables.validJob().stock());
            chosenUnit = unit();
            show(read());
            return true;
        } catch (BadInputException e) {
            dialogs.showFailure(e);
            return false;
        }
    }

    public void choose(@Nullable Change change) {
        chosen = change;
        details.clear();
        if (change != null) {
            Unit unit = unit();
            tasks.run(
                    () -> room.get().describe(change, unit),
                    lines -> {
                        if (change.equals(chosen)) {
                            details.setAll(lines);
                        }
                    },
                    dialogs::showFailure);
        }
    }

    /** Takes a release, an addition or an edit back, if the planner agrees. */
    public void undo(Change change) {
        if (mayLeave()
                && dialogs.confirm(
                        tr("Undo this change: {0}?", change.title()),
                        tr("What it took out comes back, and what it brought in goes out. Later changes stay."),
                        tr("Undo the change"))) {
            tasks.run(
                    () -> room.get().undo(change.number()),
                    undone -> {
                        status.accept(tr("Undone: {0}", undone.title()));
                        load();
                    },
                    dialogs::showFailure);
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

    Unit unit() {
        return tables.rules().unit();
    }

    private void load() {
        tasks.run(
                this::read,
                contents -> {
                    if (!hasUnsavedEdits().get()) {
                        show(contents);
                    }
                },
                dialogs::showFailure);
    }

    private Contents read() {
        StockKeeping opened = room.get();
        return new Contents(opened.contents(), opened.history());
    }

    private void show(Contents contents) {
        loaded = contents.stock();
        ShownStock shown = chosenUnit == null && !loaded.isEmpty()
                ? ShownStock.inTheShopsUnit(loaded)
                : new ShownStock(loaded, Objects.requireNonNullElseGet(chosenUnit, unitOfTheJob));
        tables.load(Job.EMPTY.withUnit(shown.unit()).withStock(shown.rows()));
        saved.set(tables.draft().get());
        history.setAll(contents.history());
    }
}
