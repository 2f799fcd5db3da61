package nestbench.ui.rules;

import static nestbench.words.Words.tr;

import java.util.function.Consumer;
import javafx.scene.control.TextField;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.rules.FirstCut;
import nestbench.model.rules.RemnantPolicy;
import nestbench.ui.table.view.FormView;

/** The pane for the job's name, unit, goal and rules. */
public final class RulesView extends FormView {

    public RulesView(RulesForm rules, Consumer<Unit> changeUnit) {
        super(rules);
        TextField name = box("name", tr("Job name"), tr("Shown on every page"));
        name.setPrefColumnCount(16);
        row(tr("Job"), name, caption(tr("Unit")), choice("unit", tr("Unit"), Unit.values(), Unit::label, changeUnit));
        row(tr("Goal"), choice("goal", tr("Goal"), Goal.values(), goal -> switch (goal) {
            case ORDER -> tr("Cut the whole order at the least cost");
            case FILL -> tr("Fill one sheet with the most value");
        }));
        row(tr("Kerf"), size("kerf", tr("Kerf"), "0"), caption(tr("the width of the cut")));
        row(
                tr("Allowance"),
                size("allowance", tr("Allowance"), "0"),
                caption(tr("is added at each edge of a part, for grinding or routing")));
        row(
                tr("Stages"),
                caption(tr("At most")),
                number("maxStages", tr("Most stages"), tr("any")),
                caption(tr("with the first cut")),
                choice("firstCut", tr("First cut"), FirstCut.values(), cut -> switch (cut) {
                    case ANY -> tr("Either way");
                    case LENGTH -> tr("Along the length");
                    case WIDTH -> tr("Across");
                }));
        row(
                tr("Trim"),
                size("trim.left", tr("Trim at the left"), "0"),
                caption(tr("left")),
                size("trim.right", tr("Trim at the right"), "0"),
                caption(tr("right")),
                size("trim.bottom", tr("Trim at the bottom"), "0"),
                caption(tr("bottom")),
                size("trim.top", tr("Trim at the top"), "0"),
                caption(tr("top")));
        row(
                tr("Offcuts"),
                caption(tr("Keep from")),
                size("minOffcut.length", tr("Least offcut length"), tr("none")),
                caption("×"),
                size("minOffcut.width", tr("Least offcut width"), tr("none")));
        row(tr("Remnants"), choice("remnants", tr("Remnants"), RemnantPolicy.values(), policy -> switch (policy) {
            case ECONOMIC -> tr("Use them where they lower the cost");
            case FIRST -> tr("Use them first");
            case NEVER -> tr("Never use them");
        }));
        row(
                tr("Circles"),
                size("circleGap", tr("Gap between circles"), "0"),
                caption(tr("apart, at most")),
                number("maxRows", tr("Most rows of circles"), "3"),
                caption(tr("rows a strip")));
    }
}
