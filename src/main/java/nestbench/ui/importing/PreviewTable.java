package nestbench.ui.importing;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.util.converter.DefaultStringConverter;
import nestbench.drawing.captions.Captions;
import nestbench.io.cutlist.CutList;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Item;
import nestbench.model.job.Stock;
import nestbench.service.lists.ListNames;
import nestbench.ui.common.Controls;
import org.jspecify.annotations.Nullable;

/** The list's cells under what each column is taken for, and beside each row, what is made of it. */
final class PreviewTable extends TableView<Line> {
    private static final int FIXED_COLUMNS = 3;
    private static final int ROWS_MEASURED = 100;
    private static final int LETTERS_FOR_AN_ARROW = 3;
    private static final double LETTER_WIDTH = 7.5;
    private static final double LEAST_WIDTH = 106;
    private static final double MOST_WIDTH = 190;
    private static final double LEAST_WIDTH_OF_AN_OUTCOME = 300;
    private static final double MOST_WIDTH_OF_AN_OUTCOME = 440;

    private final ImportViewModel model;
    private final IdentityHashMap<Line, Supplier<String>> outcomes = new IdentityHashMap<>();
    private final Map<String, String> ourMaterials = new HashMap<>();
    private Map<Integer, List<Note>> notes = Map.of();

    PreviewTable(ImportViewModel model) {
        this.model = model;
        setId("import-table");
        setAccessibleText(tr("Cut list"));
        getStyleClass().addAll("preview-table", "bordered");
        setFixedCellSize(26);
        setEditable(true);
        setPlaceholder(new Label());
        getSelectionModel().setCellSelectionEnabled(true);
        getColumns().add(tickColumn());
        getColumns().add(column(tr("Row"), 60, line -> String.valueOf(line.number()), -1));
        getColumns()
                .add(column(
                        tr("Read as"),
                        LEAST_WIDTH_OF_AN_OUTCOME,
                        line -> outcomes.getOrDefault(line, () -> "").get(),
                        -1));
        setOnKeyPressed(event -> {
            Line line = getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && line != null && getEditingCell() == null) {
                model.chooseRow(line.number(), isSkipped(line));
            }
        });
    }

    void show(CutList list) {
        notes = list.notes().stream().collect(Collectors.groupingBy(Note::row));
        outcomes.clear();
        List<Stock> stock = list.job().stock();
        for (int index = 0; index < list.sources().size(); index++) {
            int row = index;
            outcomes.put(
                    list.sources().get(row),
                    () -> stock.isEmpty()
                            ? describe(list.job().items().get(row), list.job().unit())
                            : describe(stock.get(row), list.job().unit()));
        }
        widenOutcomes(list);
        showColumns(list);
        int row = getFocusModel().getFocusedIndex();
        int column = getFocusModel().getFocusedCell().getColumn();
        getItems().setAll(list.body());
        if (row >= 0
                && column >= 0
                && row < getItems().size()
                && column < getColumns().size()) {
            getSelectionModel().select(row, getColumns().get(column));
        }
        refresh();
    }

    void showMaterials(List<ListNames.Name> names) {
        ourMaterials.clear();
        names.stream()
                .filter(name ->
                        name.kind() == ListNames.Kind.MATERIAL && !name.ours().isEmpty())
                .forEach(name -> ourMaterials.put(name.theirs(), name.ours()));
        refresh();
    }

    void goTo(Note note) {
        if (note.row() == 0 && note.column() >= 0) {
            scrollToColumn(getColumns().get(FIXED_COLUMNS + note.column()));
        }
        IntStream.range(0, getItems().size())
                .filter(index -> getItems().get(index).number() == note.row())
                .findFirst()
                .ifPresent(index -> {
                    TableColumn<Line, ?> column = getColumns().get(FIXED_COLUMNS + note.column());
                    getSelectionModel().clearAndSelect(index, column);
                    Controls.bringIntoView(this, index);
                });
    }

    private void widenOutcomes(CutList list) {
        int letters = list.sources().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(line -> requireNonNull(outcomes.get(line)).get().length())
                .max()
                .orElse(0);
        TableColumn<Line, ?> column = getColumns().get(FIXED_COLUMNS - 1);
        column.setPrefWidth(
                Math.max(column.getWidth(), Math.min(MOST_WIDTH_OF_AN_OUTCOME, LETTER_WIDTH * (letters + 1))));
    }

    /** Columns are kept where they can be, so that the table stays where it was scrolled to. */
    private void showColumns(CutList list) {
        int wanted = FIXED_COLUMNS + list.columns().size();
        getColumns().remove(Math.min(wanted, getColumns().size()), getColumns().size());
        for (int index = 0; index < list.columns().size(); index++) {
            int place = index;
            if (getColumns().size() == FIXED_COLUMNS + place) {
                int inTheHeading = Math.max(
                        list.headings().get(place).length() + 5,
                        list.columns().get(place).title().length() + LETTERS_FOR_AN_ARROW);
                int letters = list.body().stream()
                        .limit(ROWS_MEASURED)
                        .filter(line -> !isSkipped(line))
                        .mapToInt(line -> line.cell(place).text().length())
                        .reduce(inTheHeading, Math::max);
                getColumns()
                        .add(column(
                                "",
                                Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, LETTER_WIDTH * (letters + 2))),
                                line -> line.cell(place).text(),
                                place));
            }
            TableColumn<Line, ?> column = getColumns().get(FIXED_COLUMNS + place);
            column.setGraphic(heading(list, place));
            column.setVisible(list.columns().get(place) != Field.IGNORE
                    || !list.headings().get(place).isEmpty()
                    || list.body().stream().anyMatch(line -> !line.cell(place).isEmpty()));
        }
    }

    private Node heading(CutList list, int place) {
        String title = (Note.letter(place) + "  " + list.headings().get(place)).strip();
        ChoiceBox<Field> field = Controls.choices(
                Stream.of(Field.values())
                        .filter(one -> one.suits(model.target()))
                        .toList(),
                Field::title);
        field.setId("import-column-" + place);
        field.setAccessibleText(title);
        field.setValue(list.columns().get(place));
        field.setMinWidth(0);
        field.setPrefWidth(MOST_WIDTH);
        boolean asked = list.suggestions().stream().anyMatch(open -> open.note().column() == place);
        field.pseudoClassStateChanged(PseudoClass.getPseudoClass("asked"), asked);
        field.setOpacity(field.getValue() == Field.IGNORE && !asked ? 0.65 : 1);
        field.valueProperty().addListener((property, before, now) -> model.chooseField(place, now));
        Label label = styled(new Label(title), "list-heading");
        label.setMnemonicParsing(false);
        label.setTooltip(new Tooltip(title));
        return styled(new VBox(label, field), "column-choice");
    }

    /** The place is the list's column, or -1 for one of the table's own. */
    private TableColumn<Line, String> column(String title, double width, Function<Line, String> text, int place) {
        TableColumn<Line, String> column = plain(new TableColumn<>(title), width);
        column.setEditable(place >= 0);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setOnEditCommit(edit -> {
            if (!edit.getNewValue().equals(edit.getOldValue())) {
                model.correct(edit.getRowValue(), place, edit.getNewValue());
            }
        });
        column.setCellFactory(unused -> new TextFieldTableCell<>(new DefaultStringConverter()) {
            @Override
            public void startEdit() {
                super.startEdit();
                // JavaFX would throw away what was typed when the planner clicks elsewhere.
                if (getGraphic() instanceof TextField editor) {
                    editor.focusedProperty().subscribe((before, focused) -> {
                        if (!focused && isEditing()) {
                            commitEdit(editor.getText());
                        }
                    });
                }
            }

            @Override
            public void updateItem(@Nullable String item, boolean empty) {
                super.updateItem(item, empty);
                mark(
                        this,
                        empty || getIndex() >= getItems().size()
                                ? List.of()
                                : notesOn(getItems().get(getIndex()), place));
            }
        });
        return column;
    }

    private TableColumn<Line, Line> tickColumn() {
        TableColumn<Line, Line> column = plain(new TableColumn<>(), 34);
        column.setEditable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                setGraphic(line == null ? null : tick(line));
            }
        });
        return column;
    }

    private CheckBox tick(Line line) {
        CheckBox box = new CheckBox();
        box.setAccessibleText(tr("Row {0}", line.number()));
        box.setFocusTraversable(false);
        box.setSelected(!isSkipped(line));
        box.setOnAction(event -> model.chooseRow(line.number(), box.isSelected()));
        return box;
    }

    private boolean isSkipped(Line line) {
        return notesOn(line, -1).stream().anyMatch(note -> note.kind() == Note.Kind.SKIPPED);
    }

    /** A row's own cells carry all its notes. */
    private List<Note> notesOn(Line line, int place) {
        return notes.getOrDefault(line.number(), List.of()).stream()
                .filter(note -> place < 0 || note.column() == place || note.kind() == Note.Kind.SKIPPED)
                .toList();
    }

    private static void mark(Control cell, List<Note> notes) {
        Optional<Note> worst = notes.stream().min(Comparator.comparing(Note::kind));
        NoticeList.mark(cell, worst.map(Note::kind).orElse(null));
        cell.setTooltip(worst.map(note -> new Tooltip(note.text())).orElse(null));
    }

    private static <T> TableColumn<Line, T> plain(TableColumn<Line, T> column, double width) {
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    private static String joined(String... phrases) {
        return Stream.of(phrases).filter(phrase -> !phrase.isEmpty()).collect(Collectors.joining(", "));
    }

    private String describe(Item item, Unit unit) {
        return joined(
                Captions.withUnit(item.shape(), unit),
                counted(item.ordered(), "{0} part", "{0} parts"),
                ourMaterials.getOrDefault(item.material(), item.material()),
                item.rotate() ? "" : tr("grain"));
    }

    private String describe(Stock stock, Unit unit) {
        return joined(
                Captions.withUnit(stock.size(), unit),
                stock.isUnlimited() ? "" : tr("{0} on hand", stock.available()),
                ourMaterials.getOrDefault(stock.material(), stock.material()));
    }
}
