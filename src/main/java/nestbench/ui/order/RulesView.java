package nestbench.ui.order;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import nestbench.model.FirstCut;
import nestbench.model.Goal;
import nestbench.model.RemnantPolicy;
import nestbench.model.Unit;
import nestbench.ui.common.Controls;

/** The pane for the job's name, unit, goal and rules. */
final class RulesView extends ScrollPane {
    private final RulesForm form;
    private final GridPane grid = Controls.styled(new GridPane(), "rules");
    private final Map<String, Control> controls = new HashMap<>();

    RulesView(RulesForm form) {
        this.form = form;
        TextField name = box("name", "Job name", "Shown on every page");
        name.setPrefColumnCount(16);
        row("Job", name, caption("Unit"), choice("unit", "Unit", Unit.values(), Unit::symbol));
        row("Goal", choice("goal", "Goal", Goal.values(), goal -> switch (goal) {
            case ORDER -> "Cut the whole order at the least cost";
            case FILL -> "Fill one sheet with the most value";
        }));
        row("Kerf", number("kerf", "Kerf", "0"), caption("the width of the cut"));
        row(
                "Stages",
                caption("At most"),
                number("maxStages", "Most stages", "any"),
                caption("with the first cut"),
                choice("firstCut", "First cut", FirstCut.values(), cut -> switch (cut) {
                    case ANY -> "Either way";
                    case LENGTH -> "Along the length";
                    case WIDTH -> "Across";
                }));
        row(
                "Trim",
                Stream.of("left", "right", "bottom", "top")
                        .flatMap(side -> Stream.of(number("trim." + side, "Trim " + side, "0"), caption(side)))
                        .toArray(Node[]::new));
        row(
                "Offcuts",
                caption("Keep from"),
                number("minOffcut.length", "Least offcut length", "none"),
                caption("×"),
                number("minOffcut.width", "Least offcut width", "none"));
        row("Remnants", choice("remnants", "Remnants", RemnantPolicy.values(), policy -> switch (policy) {
            case ECONOMIC -> "Use them where they lower the cost";
            case FIRST -> "Use them first";
            case NEVER -> "Never use them";
        }));
        row(
                "Circles",
                number("circleGap", "Gap between circles", "0"),
                caption("apart, at most"),
                number("maxRows", "Most rows of circles", "3"),
                caption("rows a strip"));
        setContent(grid);
        setFitToWidth(true);
    }

    void goTo(String key) {
        requireNonNull(controls.get(key)).requestFocus();
    }

    private void row(String title, Node... fields) {
        Label label = Controls.styled(new Label(title), "rule-title");
        label.setMinWidth(USE_PREF_SIZE);
        grid.addRow(grid.getRowCount(), label, Controls.styled(new HBox(fields), "rule-row"));
    }

    private static Label caption(String text) {
        return Controls.styled(new Label(text), "text-muted");
    }

    private TextField number(String key, String name, String whenEmpty) {
        TextField box = box(key, name, whenEmpty);
        box.setPrefColumnCount(4);
        box.setAlignment(Pos.CENTER_RIGHT);
        return box;
    }

    private TextField box(String key, String name, String whenEmpty) {
        TextField box = register(key, name, new TextField(form.text(key)));
        box.setPromptText(whenEmpty);
        box.textProperty().addListener((property, before, now) -> form.edit(key, now));
        form.entry(key).text().addListener((property, before, now) -> {
            if (!now.equals(box.getText())) {
                box.setText(now);
            }
        });
        ErrorMark.on(box).bind(form.entry(key).error());
        return box;
    }

    private <E extends Enum<E>> ChoiceBox<E> choice(String key, String name, E[] choices, Function<E, String> title) {
        ChoiceBox<E> box = register(key, name, Controls.choices(List.of(choices), title));
        form.entry(key).text().subscribe(text -> box.setValue(Enum.valueOf(choices[0].getDeclaringClass(), text)));
        box.valueProperty().addListener((property, before, now) -> form.edit(key, now.name()));
        return box;
    }

    private <C extends Control> C register(String key, String name, C control) {
        control.setId("rule-" + key.replace('.', '-'));
        control.setAccessibleText(name);
        controls.put(key, control);
        return control;
    }
}
