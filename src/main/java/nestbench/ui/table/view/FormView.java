package nestbench.ui.table.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import nestbench.typed.TypedSum;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Form;
import nestbench.ui.table.Ticks;

/** A pane of titled rows, whose boxes are bound to a form's entries. */
public abstract class FormView extends ScrollPane {
    private final Form form;
    private final GridPane grid = Controls.styled(new GridPane(), "rules");
    private final Map<String, Control> controls = new HashMap<>();

    protected FormView(Form form) {
        this.form = form;
        setContent(grid);
        setFitToWidth(true);
    }

    public Optional<Control> control(String key) {
        return Optional.ofNullable(controls.get(key));
    }

    protected void row(String title, Node... fields) {
        Label label = Controls.styled(new Label(title), "rule-title");
        label.setMinWidth(USE_PREF_SIZE);
        row(label, Controls.styled(new HBox(fields), "rule-row"));
    }

    protected void row(Node left, Node right) {
        grid.addRow(grid.getRowCount(), left, right);
    }

    /** A pane does not scroll by itself to a control that is given the focus from outside. */
    public void focus(Control control) {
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

    protected static Label caption(String text) {
        return Controls.styled(new Label(text), "text-muted");
    }

    protected TextField number(String key, String name, String whenEmpty) {
        TextField box = box(key, name, whenEmpty);
        box.setPrefColumnCount(5);
        box.setAlignment(Pos.CENTER_RIGHT);
        return box;
    }

    /** It takes a sum, and shows the result once it is left. */
    protected TextField size(String key, String name, String whenEmpty) {
        TextField box = bound(key, name, whenEmpty, new TextField(), text -> TypedSum.workedOut(text, form.unit()));
        box.setPrefColumnCount(6);
        box.setAlignment(Pos.CENTER_RIGHT);
        box.focusedProperty().subscribe((before, focused) -> showWhatIsHeld(key, box));
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                showWhatIsHeld(key, box);
            }
        });
        return box;
    }

    private void showWhatIsHeld(String key, TextField box) {
        if (!box.getText().equals(form.text(key))) {
            box.setText(form.text(key));
            box.end();
        }
    }

    protected TextField box(String key, String name, String whenEmpty) {
        return bound(key, name, whenEmpty, new TextField(), text -> text);
    }

    protected TextArea lines(String key, String name, String whenEmpty) {
        TextArea area = bound(key, name, whenEmpty, new TextArea(), text -> text);
        area.setPrefRowCount(3);
        area.setWrapText(true);
        // Tab would otherwise be typed into it.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return area;
    }

    protected CheckBox tick(String key, String name) {
        CheckBox box = register(key, name, new CheckBox(name));
        form.entry(key).text().subscribe(text -> box.setSelected(Ticks.isYes(text)));
        box.setOnAction(event -> form.edit(key, box.isSelected() ? "true" : ""));
        return box;
    }

    private <C extends TextInputControl> C bound(
            String key, String name, String whenEmpty, C box, UnaryOperator<String> asEntered) {
        register(key, name, box).setText(form.text(key));
        box.setPromptText(whenEmpty);
        box.textProperty()
                .addListener((property, before, now) ->
                        form.edit(key, now.equals(form.text(key)) ? now : asEntered.apply(now)));
        form.entry(key).text().addListener((property, before, now) -> {
            if (!now.equals(box.getText()) && !now.equals(asEntered.apply(box.getText()))) {
                box.setText(now);
            }
        });
        new ErrorMark(box).follow(form.entry(key));
        return box;
    }

    protected <E extends Enum<E>> ChoiceBox<E> choice(String key, String name, E[] choices, Function<E, String> title) {
        return choice(key, name, choices, title, chosen -> {
            if (chosen != form.chosen(key, choices)) {
                form.edit(key, chosen.name());
            }
        });
    }

    protected <E extends Enum<E>> ChoiceBox<E> choice(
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
