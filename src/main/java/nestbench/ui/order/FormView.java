package nestbench.ui.order;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import nestbench.ui.common.Controls;

/** A pane of titled rows, whose boxes are bound to a form's entries. */
abstract class FormView extends ScrollPane {
    private final Form form;
    private final GridPane grid = Controls.styled(new GridPane(), "rules");
    private final Map<String, Control> controls = new HashMap<>();

    FormView(Form form) {
        this.form = form;
        setContent(grid);
        setFitToWidth(true);
    }

    Optional<Control> control(String key) {
        return Optional.ofNullable(controls.get(key));
    }

    void row(String title, Node... fields) {
        Label label = Controls.styled(new Label(title), "rule-title");
        label.setMinWidth(USE_PREF_SIZE);
        row(label, Controls.styled(new HBox(fields), "rule-row"));
    }

    void row(Node left, Node right) {
        grid.addRow(grid.getRowCount(), left, right);
    }

    /** A pane does not scroll by itself to a control that is given the focus from outside. */
    void focus(Control control) {
        control.requestFocus();
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        double hidden = grid.getHeight() - getViewportBounds().getHeight();
        double middle = grid.sceneToLocal(control.localToScene(control.getLayoutBounds()))
                .getCenterY();
        if (hidden > 0) {
            setVvalue(Math.max(0, Math.min(1, (middle - getViewportBounds().getHeight() / 2) / hidden)));
        }
    }

    static Label caption(String text) {
        return Controls.styled(new Label(text), "text-muted");
    }

    TextField number(String key, String name, String whenEmpty) {
        TextField box = box(key, name, whenEmpty);
        box.setPrefColumnCount(4);
        box.setAlignment(Pos.CENTER_RIGHT);
        return box;
    }

    TextField box(String key, String name, String whenEmpty) {
        TextField box = register(key, name, new TextField(form.text(key)));
        box.setPromptText(whenEmpty);
        box.textProperty().addListener((property, before, now) -> form.edit(key, now));
        form.entry(key).text().addListener((property, before, now) -> {
            if (!now.equals(box.getText())) {
                box.setText(now);
            }
        });
        new ErrorMark(box).follow(form.entry(key));
        return box;
    }

    <E extends Enum<E>> ChoiceBox<E> choice(String key, String name, E[] choices, Function<E, String> title) {
        return choice(key, name, choices, title, chosen -> {
            if (chosen != form.chosen(key, choices)) {
                form.edit(key, chosen.name());
            }
        });
    }

    <E extends Enum<E>> ChoiceBox<E> choice(
            String key, String name, E[] choices, Function<E, String> title, Consumer<E> onChosen) {
        ChoiceBox<E> box = register(key, name, Controls.choices(List.of(choices), title));
        form.entry(key).text().subscribe(text -> box.setValue(form.chosen(key, choices)));
        new ErrorMark(box).follow(form.entry(key));
        box.valueProperty().addListener((property, before, now) -> {
            onChosen.accept(now);
            // The choice may have been cancelled. A box cannot be set again while it is telling of a change.
            Platform.runLater(() -> box.setValue(form.chosen(key, choices)));
        });
        return box;
    }

    private <C extends Control> C register(String key, String name, C control) {
        control.setId("rule-" + key.replace('.', '-'));
        control.setAccessibleText(name);
        controls.put(key, control);
        return control;
    }
}
