package nestbench.ui.compare;

import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.Comparison;
import nestbench.io.export.ExportFormat;
import nestbench.service.Trial;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The comparison: the methods to tick, their figures and progress, and their layouts side by side. */
public final class CompareView extends BorderPane {
    private final LayoutGrid layouts = new LayoutGrid();

    public CompareView(CompareViewModel model) {
        FiguresTable figures = new FiguresTable(model::adopt);
        ProgressChart chart = new ProgressChart();
        TradeOffPane tradeOff = new TradeOffPane();
        chart.visibleProperty().bind(tradeOff.visibleProperty().not());
        StackPane charts = new StackPane(chart, tradeOff);
        charts.setMinWidth(300);
        charts.setPrefWidth(400);
        HBox.setHgrow(figures, Priority.ALWAYS);
        HBox results = new HBox(figures, charts);
        results.setMinHeight(170);
        SplitPane split = new SplitPane(results, layouts);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.36);
        model.trials().subscribe(trials -> {
            Comparison comparison = Trial.compare(trials);
            figures.show(comparison);
            chart.show(trials);
            tradeOff.show(comparison.tradeOff());
            layouts.show(comparison);
        });
        Label invitation = styled(
                new Label(
                        tr(
                                "Tick some methods and click Compare. Each runs in turn, with every core and the whole time limit.")),
                "text-muted");
        setTop(new VBox(methods(model), commands(model)));
        setCenter(new StackPane(
                Controls.shownWhen(model.trials().map(List::isEmpty), invitation),
                Controls.shownWhen(model.trials().map(trials -> !trials.isEmpty()), split)));
    }

    private static Node methods(CompareViewModel model) {
        FlowPane boxes = styled(new FlowPane(), "method-ticks");
        model.ticks().forEach((method, ticked) -> {
            CheckBox box = new CheckBox(method.id());
            box.setId("tick-" + method.id());
            box.setTooltip(new Tooltip(method.purpose()));
            box.selectedProperty().bindBidirectional(ticked);
            boxes.getChildren().add(box);
        });
        return boxes;
    }

    private Node commands(CompareViewModel model) {
        Button start =
                button("compare", tr("Compare"), Feather.COLUMNS, tr("Run the ticked methods (F6)"), model::compare);
        start.getStyleClass().setAll("button", "accent", "run-button");
        Button stop = button(
                "stop-comparing",
                tr("Stop"),
                Feather.SQUARE,
                tr("Stop, and keep the best plan so far (Shift+F5)"),
                model::stop);
        stop.getStyleClass().setAll("button", "danger", "run-button");
        Button tradeOff = button(
                "trade-off",
                tr("Material against time"),
                Feather.CLOCK,
                tr("A few plans, from the least material to the least time at the saw"),
                model::tradeOff);
        tradeOff.disableProperty().bind(model.running());
        CheckBox keep = new CheckBox(tr("Keep earlier runs"));
        keep.setId("keep-earlier");
        keep.setTooltip(
                new Tooltip(tr("Then change a sheet size or the kerf, and compare again to see what it saves")));
        keep.selectedProperty().bindBidirectional(model.keepsEarlier());
        MenuButton export = styled(
                new MenuButton(
                        tr("Export the comparison"),
                        new FontIcon(Feather.DOWNLOAD),
                        ExportFormat.forComparisons().stream()
                                .map(format -> Controls.menuItem(format + "…", () -> model.export(format)))
                                .toArray(MenuItem[]::new)),
                "flat");
        export.disableProperty().bind(model.trials().map(List::isEmpty));
        return styled(
                new HBox(
                        Controls.shownWhen(model.running().not(), start),
                        Controls.shownWhen(model.running(), stop),
                        tradeOff,
                        keep,
                        Controls.spacer(),
                        styled(new Label(tr("* marks the best")), "text-muted"),
                        button("compare-zoom-out", "", Feather.ZOOM_OUT, tr("Zoom out"), () -> layouts.zoom(0.8)),
                        button("compare-zoom-in", "", Feather.ZOOM_IN, tr("Zoom in"), () -> layouts.zoom(1.25)),
                        export),
                "compare-bar");
    }
}
