package nestbench.ui.rules;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import nestbench.model.rules.Charge;
import nestbench.model.rules.StockOrder;
import nestbench.model.rules.Trimming;
import nestbench.ui.common.Controls;
import nestbench.ui.pictures.RulePicture;
import nestbench.ui.pictures.RuleSketches;
import nestbench.ui.pictures.Sketch;
import nestbench.ui.table.view.FormView;

/** The pane for what the machine can cut and how it takes its stock, with a picture for each rule. */
public final class MachineView extends FormView {
    private final RulesForm rules;
    private final List<Label> headings = new ArrayList<>();

    /** The two properties say whether those columns are wanted while they are empty. */
    public MachineView(RulesForm rules, BooleanProperty defectsColumn, BooleanProperty racksColumn) {
        super(rules);
        this.rules = rules;
        setId("machine");
        addTrimming();
        rule(
                sketch -> RuleSketches.firstStrips(sketch, rules.firstCut()),
                tr("First strips"),
                caption(tr("The width of each strip with parts that the first stage cuts from the sheet.")),
                stripLimits("strips.first.", tr("Narrowest first strip"), tr("Widest first strip")));
        rule(
                sketch -> RuleSketches.secondStrips(sketch, rules.firstCut()),
                tr("Second strips"),
                caption(tr("The same for the pieces that the second stage cuts from those strips.")),
                stripLimits("strips.second.", tr("Narrowest second strip"), tr("Widest second strip")));
        rule(
                RuleSketches::leastWaste,
                tr("Least waste"),
                caption(tr("No piece of waste is smaller, since a sliver of glass cannot be broken off.")),
                limit("minWaste", tr("Least waste")),
                caption(tr("both ways")));
        rule(
                RuleSketches::defect,
                tr("Defects"),
                caption(tr("No part lies on a defect. Type them under Sheets or Remnants, or draw them there.")),
                Controls.tick("show-defects", tr("Show the column even while it is empty"), defectsColumn));
        rule(
                sketch -> RuleSketches.cutAtDefect(sketch, rules.defectCuts() == DefectCuts.ALLOWED),
                tr("Cuts"),
                caption(tr("Glass may crack where a cut meets a defect.")),
                choice("cutThroughDefects", tr("Cuts through defects"), DefectCuts.values(), cuts -> switch (cuts) {
                    case ALLOWED -> tr("May pass through a defect");
                    case FORBIDDEN -> tr("Must miss every defect");
                }));
        rule(
                RuleSketches::racks,
                tr("Racks"),
                caption(
                        tr(
                                "Items of one material and rack come off in the order of their rows: left before right, and bottom before top.")),
                Controls.tick("show-racks", tr("Show the column even while it is empty"), racksColumn));
        rule(
                sketch -> RuleSketches.pile(sketch, rules.stockOrder()),
                tr("Next sheet"),
                caption(tr(
                        "In a pile, a material's sheets are taken in the order of their rows, and none is skipped.")),
                choice("stockOrder", tr("Next sheet"), StockOrder.values(), pile -> switch (pile) {
                    case ANY -> tr("Whichever suits the plan");
                    case LISTED -> tr("The top one of the pile");
                }));
        rule(
                sketch -> RuleSketches.charge(sketch, rules.charge()),
                tr("Last sheet"),
                caption(tr(
                        "For glass, coil and roll, what is left of each material's last sheet can go back uncharged.")),
                choice("charge", tr("Last sheet"), Charge.values(), charge -> switch (charge) {
                    case SHEETS -> tr("Is charged in full");
                    case LENGTH -> tr("Is charged by the length used");
                }));
        Controls.alignWidths(headings);
    }

    /** The limit on stages is here as well as among the rules, since trimming means nothing without it. */
    private void addTrimming() {
        TextField stages = number("maxStages", tr("Most stages"), tr("any"));
        stages.setId("machine-maxStages");
        stages.setPrefColumnCount(4);
        Label meaning = caption("");
        meaning.setId("trimming-meaning");
        rules.typed().subscribe(texts -> {
            boolean unlimited = rules.isBlank("maxStages");
            boolean chosen = rules.trimming() != Trimming.ANY;
            meaning.setText(
                    unlimited
                            ? tr("This has no effect until you limit the stages, in the box above.")
                            : chosen
                                    ? tr("Every change of direction counts as a stage, even to take off waste.")
                                    : tr("Cuts that only take off waste do not count as a stage."));
            meaning.pseudoClassStateChanged(PseudoClass.getPseudoClass("doubtful"), unlimited && chosen);
        });
        rule(
                sketch -> RuleSketches.trimming(sketch, rules.trimming()),
                tr("After stage"),
                meaning,
                stages,
                choice(
                        "trimming",
                        tr("What may follow the last stage"),
                        Trimming.values(),
                        trimming -> switch (trimming) {
                            case ANY -> tr("Any cuts that take off waste");
                            case NONE -> tr("No more cuts");
                            case ONCE -> tr("One cut, to take off waste");
                            case SPLIT -> tr("One cut, even between parts");
                        }));
    }

    private Node[] stripLimits(String prefix, String narrowest, String widest) {
        return new Node[] {
            caption(tr("at least")),
            limit(prefix + "min", narrowest),
            caption(tr("at most")),
            limit(prefix + "max", widest)
        };
    }

    private TextField limit(String key, String name) {
        return size(key, name, tr("any"));
    }

    private void rule(Consumer<Sketch> drawing, String title, Label meaning, Node... fields) {
        RulePicture picture = new RulePicture();
        rules.typed().subscribe(texts -> picture.show(drawing));
        Label heading = styled(new Label(title), "rule-title");
        headings.add(heading);
        HBox line = styled(new HBox(heading), "rule-row");
        line.getChildren().addAll(fields);
        meaning.setWrapText(true);
        meaning.setMinHeight(USE_PREF_SIZE);
        row(picture, styled(new VBox(line, meaning), "machine-rule"));
    }
}
