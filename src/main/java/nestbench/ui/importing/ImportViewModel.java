package nestbench.ui.importing;

import static nestbench.words.Words.tr;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.drawing.captions.Captions;
import nestbench.io.UserFolder;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.columns.UnusedColumns;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Line;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.service.lists.ImportMemory;
import nestbench.service.lists.ListNames;
import nestbench.service.lists.ListSource;
import nestbench.service.lists.ListedRows;
import nestbench.service.lists.Preview;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.Tasks;
import nestbench.ui.order.LibraryLink;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.table.Suggestion;
import org.jspecify.annotations.Nullable;

/** Reads a cut list again after each of the planner's choices, and puts it in the job when they agree. */
public final class ImportViewModel {
    public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods");

    private final OrderViewModel order;
    private final List<Target> targets;
    private final ImportMemory memory;
    private final Dialogs dialogs;
    private final Tasks tasks;
    private final Consumer<String> status;
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<ListNames.Name>> names = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty reading = new SimpleBooleanProperty();
    private ListSource file = ListSource.NONE;

    /** The customer's order that the list is added as; empty for none. */
    private String orderName = "";

    private ListNames chosenNames = ListNames.NONE;
    private Framing framing = Framing.UNKNOWN;
    private Target target;
    private boolean replacing;

    /** Counts the readings, so that a slow one that has been overtaken is dropped. */
    private int latest;

    /** The targets are the tables that a list may go into. */
    public ImportViewModel(
            OrderViewModel order,
            List<Target> targets,
            UserFolder folder,
            Dialogs dialogs,
            Tasks tasks,
            Consumer<String> status) {
        this.order = order;
        this.targets = targets;
        this.dialogs = dialogs;
        this.tasks = tasks;
        this.status = status;
        memory = new ImportMemory(folder);
        target = targets.get(0);
        order.whenListPasted(this::paste);
    }

    /** Empty while no list is being imported. */
    public ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview;
    }

    /** The list's materials and bands, with the shop's names for them. */
    ReadOnlyObjectProperty<List<ListNames.Name>> names() {
        return names;
    }

    void chooseName(ListNames.Name name, String ours) {
        chosenNames = chosenNames.with(name.kind(), name.theirs(), ours);
        withPreview(this::showNames);
    }

    public BooleanBinding canImport() {
        return Bindings.createBooleanBinding(this::isReady, preview, reading);
    }

    /** True while the preview is behind the planner's last choice. */
    public ReadOnlyBooleanProperty reading() {
        return reading;
    }

    public String fileName() {
        return file.name();
    }

    public List<Target> targets() {
        return targets;
    }

    public Target target() {
        return target;
    }

    /** How many the target has now. */
    int rowsInTarget() {
        return order.table(target).ids().size();
    }

    public void chooseAndOpen(Target into) {
        dialogs.chooseFileToOpen(tr("Import a cut list"), EXTENSIONS).ifPresent(chosen -> open(chosen, into));
    }

    public void open(Path path, Target into) {
        open(path, into, "");
    }

    /** Its items belong to this customer's order, unless the list says otherwise. */
    public void openAsOrder(Path path, String name) {
        open(path, Target.ITEMS, name);
    }

    private void open(Path path, Target into, String asOrder) {
        tasks.run(
                () -> ListSource.of(path, String.valueOf(path.getFileName())),
                read -> {
                    begin(read, into);
                    orderName = asOrder;
                },
                dialogs::showFailure);
    }

    public void paste(String text, Target into) {
        begin(ListSource.pasted(text), into);
    }

    void chooseTarget(Target other) {
        target = other;
        // The worksheet may have been picked to suit the target.
        withPreview(shown -> findCells(shown.cells().worksheets().size() > 1 ? null : shown.cells(), Choices.NONE));
    }

    void chooseReplacing(boolean replace) {
        replacing = replace;
        choose(choices -> choices);
    }

    void chooseWorksheet(String worksheet) {
        reframe(new Framing(worksheet, null, null));
    }

    void chooseEncoding(Charset encoding) {
        reframe(new Framing(null, encoding, framing.delimiter()));
    }

    void chooseDelimiter(Delimiter delimiter) {
        reframe(new Framing(null, framing.encoding(), delimiter));
    }

    /** By its line number, or 0 for none. */
    void chooseHeader(int row) {
        withPreview(shown -> findCells(shown.cells(), new Choices(row, null, false, null, null, null, Map.of())));
    }

    /** A column that had this field gives it up. */
    void chooseField(int column, Field field) {
        withPreview(shown -> {
            List<Field> fields = new ArrayList<>(shown.list().columns());
            Collections.replaceAll(fields, field, Field.IGNORE);
            fields.set(column, field);
            chooseColumns(shown, fields, column);
        });
    }

    /** Answers yes to the question about a column that is left out. */
    void take(UnusedColumns.Suggestion suggestion) {
        withPreview(shown ->
                chooseColumns(shown, suggestion.fields(), suggestion.note().column()));
    }

    /** The questions about other columns stay open. */
    private void chooseColumns(Preview shown, List<Field> fields, int changed) {
        boolean othersInDoubt =
                shown.list().suggestions().stream().anyMatch(open -> open.note().column() != changed);
        choose(choices -> choices.withColumns(fields, othersInDoubt));
    }

    void confirmColumns() {
        withPreview(shown -> choose(choices -> choices.withColumns(shown.list().columns())));
    }

    void chooseRow(int row, boolean read) {
        choose(choices -> choices.withRow(row, read));
    }

    public void choose(UnaryOperator<Choices> change) {
        withPreview(shown -> readAgain(shown.cells(), change.apply(shown.choices()), shown.recalled()));
    }

    /** Corrects a cell for this import. The file stays as it is. */
    void correct(Line line, int column, String text) {
        withPreview(shown -> readAgain(shown.cells().corrected(line, column, text), shown.choices(), shown.recalled()));
    }

    public void finish() {
        if (isReady()) {
            withPreview(shown -> withFinishedSizes(
                            ListNames.renamed(shown.list().job(), names.get()))
                    .ifPresent(list -> {
                        order.replace(() -> {
                            if (!orderName.isEmpty()) {
                                order.nameItsOwnOrder();
                            }
                            order.takeIn(list.withName(file.jobName()).inOrder(orderName), target, replacing);
                        });
                        memory.remember(target, shown.list(), shown.choices(), chosenNames);
                        status.accept(tr("Imported {0}", Captions.contents(list)));
                        cancel();
                    }));
        }
    }

    /** Asks, if it makes a difference, whether the list has them. Nothing on Cancel. */
    private Optional<Job> withFinishedSizes(Job list) {
        Optional<Job> withBandsOn = ListedRows.withBandsPutOn(list, order.asRead());
        if (withBandsOn.isEmpty()) {
            return Optional.of(list);
        }
        return switch (dialogs.choose(
                tr("Are the list's sizes finished sizes, with the bands on?"),
                tr("Finished sizes are cut smaller by their bands. Sizes to cut are cut as they stand."),
                tr("Finished sizes"),
                tr("Sizes to cut"))) {
            case FIRST -> Optional.of(list);
            case SECOND -> withBandsOn;
            case CANCEL -> Optional.empty();
        };
    }

    public void cancel() {
        latest++;
        reading.set(false);
        preview.set(Optional.empty());
        file = ListSource.NONE;
    }

    private void begin(ListSource list, Target into) {
        orderName = "";
        cancel();
        file = list;
        target = targets.contains(into) ? into : targets.get(0);
        replacing = false;
        reframe(Framing.UNKNOWN);
    }

    private void reframe(Framing other) {
        framing = other;
        findCells(null, Choices.NONE);
    }

    /** Starts over from the headings, which may be ones that were seen before. With no cells, it starts from the file. */
    private void findCells(@Nullable Cells known, Choices choices) {
        ListSource source = file;
        Framing frame = framing;
        Destination destination = destination();
        show(() -> memory.recall(
                known == null
                        ? source.read(frame, choices, destination)
                        : ListSource.read(known, choices, destination, false),
                destination));
    }

    private void readAgain(Cells cells, Choices choices, boolean recalled) {
        Destination destination = destination();
        show(() -> ListSource.read(cells, choices, destination, recalled));
    }

    private void show(Supplier<Preview> work) {
        int mine = ++latest;
        reading.set(true);
        tasks.run(
                work,
                result -> {
                    if (mine == latest) {
                        if (preview.get()
                                .filter(shown -> shown.list()
                                        .headings()
                                        .equals(result.list().headings()))
                                .isEmpty()) {
                            chosenNames = memory.namesFor(target, result.list());
                        }
                        showNames(result);
                        preview.set(Optional.of(result));
                        reading.set(false);
                    }
                },
                failure -> {
                    if (mine == latest) {
                        // What is on show no longer matches the choices, so it must not be imported.
                        cancel();
                        dialogs.showFailure(failure);
                    }
                });
    }

    private void showNames(Preview shown) {
        LibraryLink link = order.library();
        names.set(chosenNames.in(
                shown.list().job(),
                kind -> (kind == ListNames.Kind.MATERIAL ? link.materialNames() : link.bandNames())
                        .stream().map(Suggestion::name).toList(),
                link.library()));
    }

    /** A new job takes the list's unit. One that has rows, or whose unit was chosen, keeps its own, as does the stock room. */
    private Destination destination() {
        List<Target> staying = Stream.of(Target.values())
                .filter(table -> !replacing || table != target)
                .toList();
        Unit unit = order.rules().unit();
        boolean isNew = targets.contains(Target.ITEMS)
                && unit == Unit.MM
                && staying.stream().allMatch(table -> order.table(table).ids().isEmpty());
        return new Destination(
                target,
                isNew ? null : unit,
                staying.stream()
                        .filter(table -> (table == Target.ITEMS) == (target == Target.ITEMS))
                        .flatMap(table -> order.table(table).ids().stream())
                        .collect(Collectors.toSet()));
    }

    private boolean isReady() {
        return !reading.get() && preview.get().filter(Preview::isReady).isPresent();
    }

    private void withPreview(Consumer<Preview> action) {
        preview.get().ifPresent(action);
    }
}
