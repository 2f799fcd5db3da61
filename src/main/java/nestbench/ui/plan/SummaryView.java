package nestbench.ui.plan;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.Captions;
import nestbench.drawing.FinishCaptions;
import nestbench.drawing.MachineCaptions;
import nestbench.drawing.SawFigures;
import nestbench.drawing.Worth;
import nestbench.model.Goal;
import nestbench.model.MachineRule;
import nestbench.model.Numbers;
import nestbench.model.Plan;
import nestbench.ui.common.Controls;

/** The plan's figures, and what the planner must not miss: unplaced parts, and a job that has changed. */
final class SummaryView extends VBox {

    SummaryView(PlanViewModel model) {
        getStyleClass().add("summary");
        FlowPane figures = styled(
                new FlowPane(
                        figure(
                                "stock-used",
                                model.text(plan -> Captions.stockUsed(plan.summary())),
                                model.text(Captions::spread)),
                        figure("cost", model.text(Worth::objective), model.text(SummaryView::nameOfObjective)),
                        Controls.shownWhen(
                                model.text(SawFigures::total).map(text -> !text.isEmpty()),
                                figure(
                                        "total-cost",
                                        model.text(plan ->
                                                Numbers.amount(plan.summary().costInAll())),
                                        model.text(plan -> tr("with the saw")))),
                        figure(
                                "utilisation",
                                model.text(
                                        plan -> Numbers.percent(plan.summary().utilisation())),
                                model.text(plan -> tr("utilisation"))),
                        figure(
                                "parts",
                                model.text(plan -> FinishCaptions.parts(plan)),
                                model.text(plan -> plan.unplaced().isEmpty()
                                        ? tr("parts, none unplaced")
                                        : tr("parts, {0} unplaced", Numbers.grouped(plan.unplacedParts())))),
                        figure(
                                "kerf",
                                model.text(plan -> Captions.withUnit(
                                        plan.job().rules().kerf(), plan.job().unit())),
                                model.text(plan -> tr("kerf")))),
                "figures");
        Label outOfDate = Controls.notice(
                model.outOfDate()
                        .map(stale -> stale
                                ? tr("The job has changed since this plan was made. Optimize again before you cut.")
                                : ""),
                "out-of-date");
        getChildren()
                .addAll(
                        outOfDate,
                        Controls.notice(model.text(plan -> Captions.kerfWarning(plan.job())), "banner", "kerf-warning"),
                        figures,
                        Controls.notice(
                                model.text(plan -> Captions.joined(
                                        MachineCaptions.order(plan), SawFigures.time(plan), SawFigures.cuts(plan))),
                                "sawing"),
                        Controls.notice(model.text(Worth::proof), "proof"),
                        Controls.notice(
                                model.text(
                                        plan -> String.join("\n", plan.summary().notes())),
                                "notes"),
                        new UnplacedList(model));
    }

    private static String nameOfObjective(Plan plan) {
        if (plan.job().goal() == Goal.FILL) {
            return tr("value");
        }
        return MachineRule.CHARGE.isUsedBy(plan.job()) ? tr("cost, by length") : tr("cost");
    }

    private static Node figure(String id, ObservableValue<String> figure, ObservableValue<String> caption) {
        Label large = Controls.label(figure, "figure");
        large.setId(id);
        return new VBox(large, Controls.label(caption, "text-muted"));
    }
}
