package nestbench.ui.plan;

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
        write(format.title(), "", format.extension(), format::write);
    }

    public void savePlan() {
        write("Plan", " plan", "json", JsonFiles::save);
    }

    private void write(String what, String nameSuffix, String extension, BiConsumer<Plan, Path> writer) {
        Plan plan = plans.plan().get().orElse(null);
        if (plan == null
                || (plans.outOfDate().get()
                        && !dialogs.confirm(
                                "Export a plan that is out of date?",
                                "The job has changed since this plan was made, and the plan shows the job as it was. Optimize again to bring it up to date.",
                                "Export anyway"))) {
            return;
        }
        dialogs.chooseFileToSave(what, Captions.title(plan.job()) + nameSuffix, extension)
                .ifPresent(file -> {
                    status.accept("Writing " + file + "…");
                    tasks.run(
                            () -> {
                                writer.accept(plan, file);
                                return file;
                            },
                            written -> status.accept(what + " written to " + written),
                            failure -> {
                                status.accept("Nothing was written");
                                dialogs.showFailure(failure);
                            });
                });
    }
}
