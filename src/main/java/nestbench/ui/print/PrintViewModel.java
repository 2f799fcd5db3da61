package nestbench.ui.print;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.labels.LabelOptions;
import nestbench.drawing.surface.Page;
import nestbench.io.export.ExportFormat;
import nestbench.io.export.ExportOptions;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.plan.Plan;
import nestbench.service.output.Exports;
import nestbench.service.output.Printing;
import nestbench.typed.TypedNumber;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.plan.ExportViewModel;
import org.jspecify.annotations.Nullable;

/** The choices in the print preview, and the pages that they give. */
public final class PrintViewModel {
    private static final int MOST_COPIES = 99;

    /** The pages, or why there are none. */
    private record Document(List<Page> pages, String problem, String warning) {
        static final Document NONE = new Document(List.of(), "", "");
    }

    private final ExportViewModel exporter;
    private final Printing printing;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>(ExportFormat.PDF);
    private final ObservableList<String> printers = FXCollections.observableArrayList();
    private final StringProperty printer = new SimpleStringProperty("");
    private final StringProperty pageChoice = new SimpleStringProperty("");
    private final StringProperty copies = new SimpleStringProperty("1");
    private final StringProperty firstLabel = new SimpleStringProperty("1");
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private final ObjectProperty<Document> document = new SimpleObjectProperty<>(Document.NONE);
    private final StringBinding problem;

    private @Nullable Plan plan;
    private int layingOut;

    public PrintViewModel(ExportViewModel exporter, Printing printing, Dialogs dialogs, Tasks tasks) {
        this.exporter = exporter;
        this.printing = printing;
        this.dialogs = dialogs;
        this.tasks = tasks;
        problem = Bindings.createStringBinding(this::firstProblem, document, pageChoice, copies, printers, searching);
        Stream.<ObservableValue<?>>of(
                        format,
                        firstLabel,
                        exporter.paper(),
                        exporter.paperLanguage(),
                        exporter.labelStock(),
                        exporter.labelScope())
                .forEach(choice -> choice.addListener((property, before, now) -> layOut()));
        format.addListener((property, before, now) -> chooseUsualPrinter());
    }

    /** Starts on the plan on show, and says whether there is one to print. */
    public boolean open() {
        Optional<Plan> chosen = exporter.planToUse();
        chosen.ifPresent(shown -> open(shown, format.get() == ExportFormat.QUOTE ? ExportFormat.PDF : format.get()));
        return chosen.isPresent();
    }

    public void open(Plan chosen, ExportFormat kind) {
        format.set(kind);
        copies.set("1");
        firstLabel.set("1");
        plan = chosen;
        layOut();
        findPrinters();
    }

    public void close() {
        plan = null;
        layOut();
    }

    public ObjectProperty<ExportFormat> format() {
        return format;
    }

    public ObservableList<String> printers() {
        return printers;
    }

    public StringProperty printer() {
        return printer;
    }

    /** Empty for all. */
    public StringProperty pageChoice() {
        return pageChoice;
    }

    public StringProperty copies() {
        return copies;
    }

    public StringProperty firstLabel() {
        return firstLabel;
    }

    /** All of them, whichever are chosen; none while they are being laid out. */
    public ObservableValue<List<Page>> pages() {
        return document.map(Document::pages);
    }

    /** What keeps the pages from being printed, or empty text. */
    public StringBinding problem() {
        return problem;
    }

    public ObservableValue<String> warning() {
        return document.map(Document::warning);
    }

    public BooleanBinding canPrint() {
        return Bindings.createBooleanBinding(
                () -> problem.get().isEmpty() && !document.get().pages().isEmpty() && printers.contains(printer.get()),
                problem,
                document,
                printers,
                printer);
    }

    public void print() {
        List<Page> pages = chosenPages();
        exporter.runWithProgress(
                tr("Sending the pages to {0}…", printer.get()),
                tr(
                        "Sent {0} to {1}",
                        counted((long) pages.size() * numberOfCopies(), "{0} page", "{0} pages"), printer.get()),
                tr("The printing was not finished"),
                printing.prepare(printer.get(), requireNonNull(plan).job(), format.get(), pages, numberOfCopies()));
    }

    private void findPrinters() {
        searching.set(true);
        tasks.run(
                printing::printers,
                names -> {
                    printers.setAll(names);
                    chooseUsualPrinter();
                    searching.set(false);
                },
                failure -> {
                    searching.set(false);
                    dialogs.showFailure(failure);
                });
    }

    private void chooseUsualPrinter() {
        printer.set(printing.usualPrinter(format.get(), printers));
    }

    /** Page numbers mean something else in another document, so the choice of them goes too. */
    private void layOut() {
        int turn = ++layingOut;
        Plan shown = plan;
        ExportFormat kind = format.get();
        document.set(Document.NONE);
        pageChoice.set("");
        if (shown == null) {
            return;
        }
        Consumer<Document> show = made -> document.set(turn == layingOut ? made : document.get());
        try {
            ExportOptions options = exporter.optionsFor(shown, labelOptions(), share -> {});
            tasks.run(
                    () -> Exports.printout(shown, kind, options),
                    made -> show.accept(new Document(made.pages(), "", String.join("\n", made.warnings()))),
                    failure -> {
                        if (failure instanceof BadInputException) {
                            show.accept(new Document(List.of(), requireNonNull(failure.getMessage()), ""));
                        } else {
                            dialogs.showFailure(failure);
                        }
                    });
        } catch (BadValueException | BadInputException e) {
            show.accept(new Document(List.of(), requireNonNull(e.getMessage()), ""));
        }
    }

    private LabelOptions labelOptions() {
        return format.get() == ExportFormat.LABELS
                ? new LabelOptions(
                        exporter.labelStock().get(), exporter.labelScope().get(), wholeOrOne(firstLabel.get()))
                : LabelOptions.USUAL;
    }

    private String firstProblem() {
        if (printers.isEmpty() && !searching.get()) {
            return tr("No printer was found. Export a PDF, and print that.");
        }
        try {
            if (!document.get().pages().isEmpty()) {
                chosenPages();
                numberOfCopies();
            }
            return document.get().problem();
        } catch (BadValueException e) {
            return e.getMessage() + ".";
        }
    }

    private List<Page> chosenPages() {
        return PageChoice.of(document.get().pages(), pageChoice.get());
    }

    private int numberOfCopies() {
        int number = wholeOrOne(copies.get());
        if (number < 1 || number > MOST_COPIES) {
            throw new BadValueException(tr("{0} is out of range; give {1} to {2}", number, 1, MOST_COPIES));
        }
        return number;
    }

    private static int wholeOrOne(String typed) {
        return typed.isBlank() ? 1 : Numbers.whole(TypedNumber.parse(typed));
    }
}
