package nestbench.ui.plan.view;

import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.Tinting;
import nestbench.model.job.Goal;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.browse.BrowserPane;
import nestbench.ui.plan.browse.ThumbnailGrid;
import nestbench.ui.plan.edit.Dragging;
import nestbench.ui.plan.edit.EditMenus;
import nestbench.ui.plan.edit.LayoutCanvas;
import nestbench.ui.plan.edit.SheetGestures;
import nestbench.ui.plan.edit.TrayView;
import nestbench.ui.plan.edit.UnplacedRemedies;

/** The page for a plan: its layouts and its tray at the left, one layout drawn large, and its figures at the right. */
public final class PlanView extends BorderPane {
    private final BrowserPane browser;
    private final TrayView tray;
    private final LayoutCanvas canvas;
    private final ObservableValue<String> hint;

    public PlanView(ReviewViewModel model, Node costs, UnplacedRemedies remedies) {
        PlanViewModel plans = model.plans();
        canvas = new LayoutCanvas(plans, model.edits());
        Dragging dragging = new Dragging(plans, model.edits(), canvas);
        EditMenus menus = new EditMenus(plans, model.edits(), canvas, model.browser()::find);
        hint = new SheetGestures(plans, model.edits(), canvas, menus, dragging, model.browser()::step).hint();
        browser = new BrowserPane(plans, model.browser());
        tray = new TrayView(plans, model.edits(), canvas, dragging, remedies);
        VBox.setVgrow(browser, Priority.ALWAYS);
        VBox.setVgrow(canvas, Priority.ALWAYS);

        Button rest = Controls.textButton("optimize-the-rest", tr("Optimize the rest"), model::optimizeTheRest);
        rest.setTooltip(new Tooltip(tr("Keep the layouts that were edited or pinned, and plan all other parts again")));
        rest.setMaxWidth(Double.MAX_VALUE);
        setLeft(styled(
                new VBox(browser, tray, shownWhen(model.hasARest(), styled(new StackPane(rest), "rest"))),
                "plan-left"));

        BooleanProperty asGrid = model.browser().asGrid();
        StackPane centre = new StackPane(
                shownWhen(asGrid.not(), new VBox(new SheetBar(plans, canvas, menus), canvas)),
                Controls.builtWhenShown(asGrid, () -> new ThumbnailGrid(plans, model.browser())));
        centre.setMinSize(0, 0);
        asGrid.subscribe((before, now) ->
                Platform.runLater(() -> (now ? centre.lookup("#layout-tiles") : canvas).requestFocus()));
        model.edits().carry().subscribe(carry -> asGrid.set(asGrid.get() && carry.isEmpty()));
        setCenter(centre);
        setRight(figures(model, costs));
        setTop(new VBox(
                outOfDate(model),
                banner(
                        plans.text(plan -> Captions.kerfWarning(plan.job())),
                        "kerf-warning",
                        Controls.textButton("set-kerf", tr("Set the kerf"), remedies.setKerf(), "small"))));
    }

    /** A line on what is under the pointer, or on the keys that now do something; may be empty. */
    public ObservableValue<String> hint() {
        return hint;
    }

    public void focusSheet() {
        canvas.requestFocus();
    }

    public void focusSearch() {
        browser.focusSearch();
    }

    public void focusTray() {
        tray.focus();
    }

    private static Node figures(ReviewViewModel model, Node costs) {
        PlanViewModel plans = model.plans();
        Tab money = Controls.tab("costs", tr("Costs"), () -> costs);
        Tab parts = Controls.tab("parts", tr("Parts"), () -> new PartList(plans, model.browser()::find));
        TabPane tabs = styled(new TabPane(money, parts), "dense");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        plans.plan()
                .map(plan ->
                        plan.filter(shown -> shown.job().goal() == Goal.FILL).isPresent())
                .subscribe(fill -> {
                    money.setDisable(fill);
                    tabs.getSelectionModel().select(fill ? parts : money);
                });
        tabs.setPrefHeight(0);
        VBox.setVgrow(tabs, Priority.ALWAYS);

        CheckBox byOrder = new CheckBox(tr("Colour by order"));
        byOrder.setId("colour-by-order");
        byOrder.setSelected(plans.tinting().get() == Tinting.ORDER);
        byOrder.setOnAction(event -> plans.tinting().set(byOrder.isSelected() ? Tinting.ORDER : Tinting.ITEM));
        return styled(
                new VBox(
                        new SummaryView(plans),
                        shownWhen(
                                plans.plan()
                                        .map(plan -> plan.filter(shown ->
                                                        shown.job().orders().size() > 1)
                                                .isPresent()),
                                byOrder),
                        tabs),
                "plan-right");
    }

    private static Node outOfDate(ReviewViewModel model) {
        return banner(
                model.plans()
                        .outOfDate()
                        .map(stale -> stale
                                ? tr(
                                        "The job has changed since this plan was made. Bring the plan up to date before you cut.")
                                : ""),
                "out-of-date",
                shownWhen(
                        model.canKeepLayouts(),
                        Controls.textButton("keep-layouts", tr("Keep the other layouts"), model::keepLayouts, "small")),
                Controls.textButton("optimize-all", tr("Optimize all again"), model::optimizeAll, "small"));
    }

    private static Node banner(ObservableValue<String> text, String style, Node... buttons) {
        Label words = Controls.notice(text, style);
        HBox banner = styled(new HBox(words), "banner");
        banner.getChildren().addAll(buttons);
        return shownWhen(words.visibleProperty(), banner);
    }
}
