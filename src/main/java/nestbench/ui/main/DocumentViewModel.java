package nestbench.ui.main;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.drawing.Captions;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.service.Documents;
import nestbench.service.Sample;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import org.jspecify.annotations.Nullable;

/** The job's file: New, Open and Save, with a question before unsaved work would be lost. */
public final class DocumentViewModel {
    private final OrderViewModel order;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final List<Consumer<Opened>> onReplaced = new ArrayList<>();
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Job> saved = new SimpleObjectProperty<>(Job.EMPTY);
    private final BooleanBinding changed;

    DocumentViewModel(OrderViewModel order, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.order = order;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;

        changed = Bindings.createBooleanBinding(
                () -> !order.job().get().equals(Optional.of(saved.get())), order.job(), saved);
    }

    /** "kitchen.json* — Nestbench", with the star while there are unsaved changes. */
    public StringBinding title() {
        return Bindings.createStringBinding(
                () -> name() + (changed.get() ? "*" : "") + " — Nestbench", file, saved, changed);
    }

    /** Adds a listener that hears of each job that takes the place of the one in the tables. */
    void whenReplaced(Consumer<Opened> listener) {
        onReplaced.add(listener);
    }

    public void startNew() {
        if (mayClose()) {
            replace(new Opened(Job.EMPTY, null, List.of()), null, "New job");
        }
    }

    public void open(Sample sample) {
        if (mayClose()) {
            replace(sample.open(), null, "Opened a sample; click Optimize");
        }
    }

    public void chooseAndOpen() {
        dialogs.chooseFileToOpen().ifPresent(this::open);
    }

    public void open(Path chosen) {
        tasks.run(
                () -> Documents.open(chosen),
                opened -> {
                    if (mayClose()) {
                        // Save writes a job, so it must never go to the file that a plan came from.
                        replace(opened, opened.plan() == null ? chosen : null, "Opened " + chosen);
                    }
                },
                dialogs::showFailure);
    }

    /** Says whether the job is now on disk. */
    public boolean save() {
        return save(() -> file.get().or(this::chooseFile));
    }

    public boolean saveAs() {
        return save(this::chooseFile);
    }

    /** Whether the job may go: it is unchanged, or the planner has saved it or given it up. */
    public boolean mayClose() {
        return !changed.get()
                || switch (dialogs.askAboutUnsaved(name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private boolean save(Supplier<Optional<Path>> destination) {
        try {
            Job job = order.validJob();
            Optional<Path> target = destination.get();
            target.ifPresent(path -> {
                JsonFiles.save(job, path);
                file.set(target);
                saved.set(job);
                status.accept("Saved " + path);
            });
            return target.isPresent();
        } catch (BadInputException e) {
            dialogs.showError("The job was not saved", requireNonNull(e.getMessage()));
            return false;
        }
    }

    private Optional<Path> chooseFile() {
        return dialogs.chooseFileToSave("Save the job", Captions.title(order.validJob()), "json");
    }

    private void replace(Opened opened, @Nullable Path from, String message) {
        order.load(opened.job());
        saved.set(opened.job());
        file.set(Optional.ofNullable(from));
        onReplaced.forEach(listener -> listener.accept(opened));
        status.accept(message);
    }

    private String name() {
        return file.get().map(path -> path.getFileName().toString()).orElseGet(() -> Captions.title(saved.get()));
    }
}
