package nestbench.ui.main;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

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
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import nestbench.drawing.captions.Captions;
import nestbench.io.FileNames;
import nestbench.io.json.Opened;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.files.FileStamp;
import nestbench.service.files.JobFiles;
import nestbench.service.files.PtxFiles;
import nestbench.service.order.Sample;
import nestbench.typed.Draft;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.rules.RulesForm;
import org.jspecify.annotations.Nullable;

/** The job's file: New, Open and Save, with a question before any work would be lost, on disk or here. */
public final class DocumentViewModel {

    private final OrderViewModel order;
    private final PlanViewModel plans;
    private final SettingsViewModel settings;
    private final UsualJob usual;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final List<Consumer<Opened>> onReplaced = new ArrayList<>();
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Draft> saved;
    private final StringProperty savedPlanId = new SimpleStringProperty("");
    private final BooleanBinding changed;
    private Optional<FileStamp> stamp = Optional.empty();

    DocumentViewModel(
            OrderViewModel order,
            PlanViewModel plans,
            SettingsViewModel settings,
            UsualJob usual,
            Dialogs dialogs,
            Tasks tasks,
            Consumer<String> status) {
        this.order = order;
        this.plans = plans;
        this.settings = settings;
        this.usual = usual;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
        order.load(usual.job());
        saved = new SimpleObjectProperty<>(order.draft().get());
        // Merely trying a sample leaves nothing worth asking about, so a new plan counts only for a job that has a
        // file.
        changed = Bindings.createBooleanBinding(
                () -> hasUnsavedEdits() || (file.get().isPresent() && !planId().equals(savedPlanId.get())),
                order.draft(),
                saved,
                plans.plan(),
                savedPlanId,
                file);
    }

    /** "kitchen.json* — Nestbench", with the star while there are unsaved changes. */
    public StringBinding title() {
        return Bindings.createStringBinding(
                () -> name() + (changed.get() ? "*" : "") + " — Nestbench", file, order.draft(), changed);
    }

    /** Adds a listener that hears of each job that takes the place of the one in the tables. */
    void whenReplaced(Consumer<Opened> listener) {
        onReplaced.add(listener);
    }

    /** Keeps the recovery file in step with whatever is unsaved. */
    void backUpTo(Recovery recovery) {
        Runnable backUp = () -> {
            if (hasUnsavedEdits()) {
                recovery.keep(order.draft().get(), file.get().orElse(null));
            } else {
                recovery.forget();
            }
        };
        order.draft().addListener((property, before, now) -> backUp.run());
        saved.addListener((property, before, now) -> backUp.run());
    }

    void startNew() {
        if (mayClose()) {
            replace(new Opened(usual.job(), null, List.of()), null, tr("New job"));
        }
    }

    /** Whether the job has no file and no row, so that it can be started afresh with nothing lost. */
    boolean isUntouched() {
        return file.get().isEmpty() && !hasUnsavedEdits() && order.items().ids().isEmpty();
    }

    public void open(Sample sample) {
        if (mayClose()) {
            replace(sample.open(), null, tr("Opened a sample; click Optimize"));
        }
    }

    public void open(Path chosen) {
        if (!mayClose()) {
            return;
        }
        Draft answeredFor = order.draft().get();
        tasks.run(
                () -> read(chosen),
                opened -> {
                    if (order.draft().get().equals(answeredFor) || mayClose()) {
                        // Save writes a job, so it must never go to a plan's file, or to a saw's.
                        replace(
                                JobFiles.withKeptPlan(opened),
                                opened.plan() == null && !PtxFiles.isPtx(chosen) ? chosen : null,
                                tr("Opened {0}", chosen));
                        settings.remember(chosen);
                    }
                },
                dialogs::showFailure);
    }

    /** Opens the file that the work came from, if it is still there, and lays the work over it as an edit. */
    void recover(Recovery.Unsaved work) {
        Path from;
        Opened base;
        try {
            from = work.file() == null ? null : FileNames.parse(work.file());
            base = from == null ? new Opened(Job.EMPTY, null, List.of()) : JobFiles.withKeptPlan(read(from));
        } catch (BadInputException unreadable) {
            base = new Opened(Job.EMPTY, null, List.of());
            from = null;
        }
        replace(base, from, tr("Recovered the unsaved work"));
        order.replaceWith(work.draft());
    }

    /** Says whether the job is now on disk. */
    public boolean save() {
        return file.get().isEmpty() ? saveAs() : save(() -> file.get().filter(this::mayOverwrite));
    }

    boolean saveAs() {
        return save(() -> dialogs.chooseFileToSave(
                tr("Save the job"),
                Captions.title(Job.EMPTY.withName(order.rules().text("name"))),
                FileNames.JOB_EXTENSIONS));
    }

    /** Whether the job may go: it is unchanged, or the planner has saved it or given it up. */
    boolean mayClose() {
        return !changed.get()
                || switch (dialogs.askAboutUnsaved(name())) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private static Opened read(Path path) {
        Opened opened = JobFiles.open(path);
        if (JobFiles.unfinishedIn(opened.job())
                .filter(draft -> !RulesForm.canHold(draft.rules()))
                .isPresent()) {
            throw new BadInputException(tr("The unfinished work in {0} is damaged; open an earlier copy.", path));
        }
        return opened;
    }

    private boolean mayOverwrite(Path path) {
        Optional<FileStamp> now = FileStamp.of(path);
        return now.isEmpty()
                || now.equals(stamp)
                || dialogs.confirm(
                        tr("{0} has been changed by something else.", path.getFileName()),
                        tr("Saving would replace those changes with yours. To keep both, cancel and use Save as."),
                        tr("Replace"));
    }

    private boolean save(Supplier<Optional<Path>> destination) {
        try {

            Optional<Path> target = destination.get();
            target.ifPresent(path -> {
                boolean whole = write(path);
                markSaved(path);
                settings.remember(path);
                status.accept(savedMessage(path, whole));
            });
            return target.isPresent();
        } catch (BadInputException e) {
            dialogs.showError(tr("The job was not saved"), requireNonNull(e.getMessage()));
            return false;
        }
    }

    private boolean write(Path path) {
        Plan plan = plans.plan().get().orElse(null);
        return order.job()
                .get()
                .map(job -> JobFiles.save(job, plan, path))
                .orElseGet(() -> JobFiles.saveUnfinished(
                        order.draft().get(), order.mistakes().get(0).description(), plan, path));
    }

    private String savedMessage(Path path, boolean withItsPlan) {
        if (!withItsPlan) {
            return tr("Saved {0} without its plan, which is too large; export that as a plan file", path);
        }
        return order.job().get().isPresent()
                ? tr("Saved {0}", path)
                : tr("Saved {0} as unfinished work; it cannot be planned until what is marked in red is mended", path);
    }

    private void replace(Opened opened, @Nullable Path from, String message) {
        JobFiles.unfinishedIn(opened.job()).ifPresentOrElse(draft -> order.load(draft), () -> order.load(opened.job()));
        onReplaced.forEach(listener -> listener.accept(opened));
        markSaved(from);
        status.accept(message);
    }

    private void markSaved(@Nullable Path path) {
        file.set(Optional.ofNullable(path));
        stamp = file.get().flatMap(FileStamp::of);
        savedPlanId.set(planId());
        saved.set(order.draft().get());
    }

    private boolean hasUnsavedEdits() {
        return !order.draft().get().equals(saved.get());
    }

    private String planId() {
        return plans.plan().get().map(Plan::id).orElse("");
    }

    private String name() {
        String typed = order.rules().text("name");
        return file.get()
                .map(path -> path.getFileName().toString())
                .orElse(typed.isBlank() ? Captions.title(Job.EMPTY) : typed);
    }
}
