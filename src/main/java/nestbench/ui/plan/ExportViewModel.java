package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import nestbench.drawing.Captions;
import nestbench.io.export.ExportFormat;
import nestbench.io.json.JsonFiles;
import nestbench.model.Plan;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;

/** Writes the plan on show to a file of the planner's choice, in the background. */
public final class ExportViewModel {
    private final PlanViewModel plans;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;

    public ExportViewModel(PlanViewModel plans, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.plans = plans;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
    }

    public void export(ExportFormat format) {
        writePlan(format.title(), "", format.extension(), format::write);
    }

    public void savePlan() {
        writePlan(tr("Plan"), "-plan", "json", JsonFiles::save);
    }

    private void writePlan(String what, String nameSuffix, String extension, BiConsumer<Plan, Path> writer) {
        Plan plan = plans.plan().get().orElse(null);
        if (plan == null
                || (plans.outOfDate().get()
                        && !dialogs.confirm(
                                tr("Export a plan that is out of date?"),
                                tr(
                                        "The job has changed since this plan was made, and the plan shows the job as it was. Optimize again to bring it up to date."),
                                tr("Export anyway")))) {
            return;
        }
        write(what, Captions.title(plan.job()) + nameSuffix, extension, file -> writer.accept(plan, file));
    }

    /** Asks for a file, and has the writer fill it in the background. */
    public void write(String what, String suggestedName, String extension, Consumer<Path> writer) {
        dialogs.chooseFileToSave(what, suggestedName, extension).ifPresent(file -> {
            status.accept(tr("Writing {0}…", file));
            tasks.run(
                    () -> {
                        writer.accept(file);
                        return file;
                    },
                    written -> status.accept(tr("{0} written to {1}", what, written)),
                    failure -> {
                        status.accept(tr("Nothing was written"));
                        dialogs.showFailure(failure);
                    });
        });
    }
}
