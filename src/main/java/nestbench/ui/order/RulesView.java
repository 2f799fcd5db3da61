package nestbench.ui.order;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import nestbench.model.FirstCut;
import nestbench.model.Goal;
import nestbench.model.RemnantPolicy;
import nestbench.model.Unit;

/** The pane for the job's name, unit, goal and rules. */
final class RulesView extends FormView {

    RulesView(RulesForm form) {
        super(form);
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
    }
}
