package nestbench.ui.plan;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.quote.QuoteOptions;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.plan.Plan;
import nestbench.service.files.JobFiles;
import nestbench.service.output.Exports;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;

/** Writes the plan on show to a file of the planner's choice, in the background, with progress and a way to cancel. */
public final class ExportViewModel {
    private final PlanViewModel plans;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final ObjectProperty<PaperSize> paper = new SimpleObjectProperty<>(ExportOptions.USUAL.paper());
    private final ObjectProperty<PaperLanguage> paperLanguage = new SimpleObjectProperty<>(PaperLanguage.OF_THE_WINDOW);
    private final ObjectProperty<LabelStock> labelStock = new SimpleObjectProperty<>(LabelOptions.USUAL.stock());
    private final ObjectProperty<LabelScope> labelScope = new SimpleObjectProperty<>(LabelOptions.USUAL.scope());
    private final ObjectProperty<QuoteOptions> quote = new SimpleObjectProperty<>(QuoteOptions.USUAL);
    private final IntegerProperty writing = new SimpleIntegerProperty();
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private volatile boolean cancelled;

    public ExportViewModel(PlanViewModel plans, Dialogs dialogs, Tasks tasks, Consumer<String> status) {
        this.plans = plans;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
    }

    public ObjectProperty<PaperSize> paper() {
        return paper;
    }

    public ObjectProperty<PaperLanguage> paperLanguage() {
        return paperLanguage;
    }

    public ObjectProperty<LabelStock> labelStock() {
        return labelStock;
    }

    public ObjectProperty<LabelScope> labelScope() {
        return labelScope;
    }

    public BooleanBinding isWriting() {
        return writing.greaterThan(0);
    }

    public ReadOnlyDoubleProperty progress() {
        return progress;
    }

    public void cancel() {
        cancelled = true;
    }

    public ObjectProperty<QuoteOptions> quote() {
        return quote;
    }

    public ExportOptions optionsFor(Plan plan, LabelOptions labels, DoubleConsumer onProgress) {
        return new ExportOptions(
                paper.get(), paperLanguage.get().language(), plans.tintingFor(plan), labels, quote.get(), onProgress);
    }

    public void export(ExportFormat format) {
        planToUse().ifPresent(plan -> export(plan, format));
    }

    public void export(Plan plan, ExportFormat format) {
        labelOptions(format).ifPresent(labels -> {
            ExportOptions options = optionsFor(plan, labels, this::advance);
            String name = Exports.suggestedName(plan.job(), format, options);
            (format.writesAFolder()
                            ? dialogs.chooseFolder(format.title())
                            : dialogs.chooseFileToSave(format.title(), name, List.of(format.extension())))
                    .ifPresent(target -> write(format.title(), target, () -> {
                        List<String> warnings = Exports.write(plan, Map.of(format, target), options);
                        // A quote's window shows them before it is saved.
                        warn(format.title(), format == ExportFormat.QUOTE ? List.of() : warnings);
                    }));
        });
    }

    public void savePlan() {
        planToUse()
                .ifPresent(plan -> write(
                        tr("Plan"),
                        Captions.title(plan.job()) + "-plan",
                        "json",
                        file -> JobFiles.savePlan(plan, file)));
    }

    /** The plan on show; if it is out of date, only after a warning. */
    public Optional<Plan> planToUse() {
        return plans.plan()
                .get()
                .filter(plan -> !plans.outOfDate().get()
                        || dialogs.confirm(
                                tr("Use a plan that is out of date?"),
                                tr(
                                        "The job has changed since this plan was made, and the plan shows the job as it was. Optimize again to bring it up to date."),
                                tr("Use it anyway")))
                .map(plans::onTodaysTerms);
    }

    /** Asks for a file, and has the writer fill it in the background. */
    public void write(String what, String suggestedName, String extension, Consumer<Path> writer) {
        dialogs.chooseFileToSave(what, suggestedName, List.of(extension))
                .ifPresent(file -> write(what, file, () -> writer.accept(file)));
    }

    private void write(String what, Path target, Runnable writer) {
        runWithProgress(
                tr("Writing {0}…", target),
                tr("{0} written to {1}", what, target),
                tr("The export was not finished"),
                unused -> writer.run());
    }

    /** Does slow work in the background, with the status line saying how it stands. The work is given a listener for its progress, which throws on Cancel. */
    public void runWithProgress(String doing, String done, String notDone, Consumer<DoubleConsumer> work) {
        cancelled = false;
        progress.set(0);
        writing.set(writing.get() + 1);
        status.accept(doing);
        tasks.run(
                () -> {
                    work.accept(this::advance);
                    return done;
                },
                this::finish,
                failure -> {
                    finish(notDone);
                    if (!(failure instanceof CancellationException)) {
                        dialogs.showFailure(failure);
                    }
                });
    }

    private void warn(String heading, List<String> warnings) {
        if (!warnings.isEmpty()) {
            tasks.window().execute(() -> dialogs.showWarning(heading, String.join("\n", warnings)));
        }
    }

    private void finish(String message) {
        writing.set(writing.get() - 1);
        status.accept(message);
    }

    private void advance(double share) {
        if (cancelled) {
            throw new CancellationException();
        }
        tasks.window().execute(() -> progress.set(share));
    }

    private Optional<LabelOptions> labelOptions(ExportFormat format) {
        int places = labelStock.get().perPage();
        Optional<String> first = format != ExportFormat.LABELS || places == 1
                ? Optional.of("1")
                : dialogs.askForText(tr("Start at which label of the first page, from 1 to {0}?", places), "1");
        try {
            return first.map(
                    text -> new LabelOptions(labelStock.get(), labelScope.get(), Numbers.whole(Numbers.parse(text))));
        } catch (BadValueException | BadInputException e) {
            dialogs.showFailure(new BadInputException(requireNonNull(e.getMessage()), e));
            return Optional.empty();
        }
    }
}
