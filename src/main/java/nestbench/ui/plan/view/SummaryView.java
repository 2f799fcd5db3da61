package nestbench.ui.plan.view;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.captions.SawCaptions;
import nestbench.drawing.captions.WorthCaptions;
import nestbench.model.job.Goal;
import nestbench.model.job.MachineRule;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanRemark;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;
import nestbench.words.LocalNumbers;

/** The plan's figures. */
final class SummaryView extends VBox {
    SummaryView(PlanViewModel model) {
        getStyleClass().add("summary");
        Node parts = figure(
                "parts",
                model.text(FinishCaptions::parts),
                model.text(plan -> plan.unplaced().isEmpty()
                        ? tr("parts, none unplaced")
                        : tr("parts, {0} unplaced", LocalNumbers.grouped(plan.unplacedParts()))));
        model.plan()
                .subscribe(plan -> parts.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("invalid"),
                        plan.filter(shown -> !shown.unplaced().isEmpty()).isPresent()));
        FlowPane figures = styled(
                new FlowPane(
                        figure(
                                "stock-used",
                                model.text(plan -> Captions.stockUsed(plan.summary())),
                                model.text(Captions::spread)),
                        figure(
                                "utilisation",
                                model.text(plan ->
                                        LocalNumbers.percent(plan.summary().utilisation())),
                                model.text(plan -> tr("utilisation"))),
                        parts,
                        figure("cost", model.text(WorthCaptions::objective), model.text(SummaryView::nameOfObjective))),
                "figures");
        getChildren()
                .addAll(
                        figures,
                        Controls.notice(
                                model.text(plan -> Stream.of(
                                                MachineCaptions.order(plan),
                                                Captions.kerf(plan.job()),
                                                SawCaptions.time(plan),
                                                SawCaptions.cuts(plan))
                                        .filter(line -> !line.isEmpty())
                                        .collect(Collectors.joining("\n"))),
                                "sawing"),
                        Controls.notice(model.text(WorthCaptions::proof), "proof"),
                        Controls.notice(
                                model.text(plan -> plan.summary().notes().stream()
                                        .map(PlanRemark::translated)
                                        .collect(Collectors.joining("\n"))),
                                "notes"));
    }

    private static String nameOfObjective(Plan plan) {
        if (plan.job().goal() == Goal.FILL) {
            return tr("value");
        }
        return MachineRule.CHARGE.isUsedBy(plan.job()) ? tr("stock, by length") : tr("stock");
    }

    private static Node figure(String id, ObservableValue<String> figure, ObservableValue<String> caption) {
        Label large = Controls.label(figure, "figure");
        large.setId(id);
        return styled(new VBox(large, Controls.label(caption, "text-muted")), "figure-box");
    }
}
