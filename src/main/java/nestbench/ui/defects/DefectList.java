package nestbench.ui.defects;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The defects by number, and boxes for the exact figures of the chosen one. */
final class DefectList extends VBox {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private final DefectsViewModel model;
    private final ListView<String> list = styled(new ListView<String>(), "dense");
    private final Map<Figure, TextField> boxes = new EnumMap<>(Figure.class);

    /** While the controls are being set from the model, their changes are not the planner's. */
    private boolean showing;

    DefectList(DefectsViewModel model) {
        this.model = model;
        getStyleClass().add("defect-list");
        list.setId("defect-list");
        list.setAccessibleText(tr("Defects"));
        list.setPlaceholder(styled(new Label(tr("No defects")), "text-muted"));
        list.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> {
            if (!showing) {
                model.choose(index.intValue());
            }
        });
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                model.deleteChosen();
            }
        });
        setVgrow(list, Priority.ALWAYS);

        GridPane figures = styled(new GridPane(), "rules");
        for (Figure figure : Figure.values()) {
            Label title = new Label(figure.title());
            title.setMinWidth(USE_PREF_SIZE);
            GridPane.setHgrow(title, Priority.ALWAYS);
            figures.addRow(figures.getRowCount(), title, box(figure));
        }
        Button delete = button(
                "delete-defect", tr("Delete"), Feather.TRASH_2, tr("Delete the chosen defect"), model::deleteChosen);
        delete.disableProperty().bind(model.state().map(state -> state.chosen() < 0));
        figures.disableProperty().bind(delete.disableProperty());
        getChildren()
                .addAll(
                        new HBox(
                                button(
                                        "add-defect",
                                        tr("Add"),
                                        Feather.PLUS,
                                        tr("Add a defect, and type its figures (Insert)"),
                                        this::add),
                                Controls.spacer(),
                                delete),
                        list,
                        figures);
        model.state().subscribe(this::show);
    }

    void add() {
        model.add();
        focus(Figure.X);
    }

    void focus(Figure figure) {
        TextField box = requireNonNull(boxes.get(figure));
        box.requestFocus();
        box.selectAll();
    }

    private TextField box(Figure figure) {
        TextField box = new TextField();
        box.setId("defect-" + figure.field());
        box.setAccessibleText(figure.title());
        box.setPrefColumnCount(7);
        box.setAlignment(Pos.CENTER_RIGHT);
        box.textProperty().subscribe((before, text) -> {
            if (!showing) {
                model.type(figure, text);
            }
        });
        boxes.put(figure, box);
        return box;
    }

    private void show(DefectsViewModel.State state) {
        showing = true;
        List<String> lines = IntStream.range(0, state.entries().size())
                .mapToObj(index ->
                        (index + 1) + ".   " + state.entries().get(index).label())
                .toList();
        if (!lines.equals(list.getItems())) {
            list.getItems().setAll(lines);
        }
        if (state.chosen() < 0) {
            list.getSelectionModel().clearSelection();
        } else {
            list.getSelectionModel().select(state.chosen());
            Controls.bringIntoView(list, state.chosen());
        }
        Optional<Figure> atFault = model.problem()
                .filter(problem -> problem.index() == state.chosen())
                .map(DefectsViewModel.Problem::figure);
        boxes.forEach((figure, box) -> {
            String text = state.chosenEntry().map(entry -> entry.text(figure)).orElse("");
            if (!text.equals(box.getText())) {
                box.setText(text);
            }
            box.pseudoClassStateChanged(INVALID, atFault.equals(Optional.of(figure)));
        });
        showing = false;
    }
}
