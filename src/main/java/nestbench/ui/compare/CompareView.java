package nestbench.ui.compare;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import nestbench.drawing.comparison.Comparison;
import nestbench.io.export.ExportFormat;
import nestbench.service.compare.SearchProgress;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The comparison: what it recommends, the figures, and the layouts side by side, with a chart if there is anything to chart. */
public final class CompareView extends BorderPane {
    /** The rest is for the layouts, however many rows of figures there are. */
    private static final double MOST_HEIGHT_FOR_FIGURES = 0.42;

    private final LayoutGrid layouts = new LayoutGrid();

    public CompareView(CompareViewModel model) {
        getStyleClass().add("comparison");
        getStylesheets()
                .add(requireNonNull(CompareView.class.getResource("/nestbench/comparison.css"))
                        .toExternalForm());
        FiguresTable figures = new FiguresTable(model::adopt);
        figures.maxHeightProperty().bind(heightProperty().multiply(MOST_HEIGHT_FOR_FIGURES));
        ProgressChart progress = new ProgressChart();
        TradeOffPane tradeOff = new TradeOffPane();
        model.comparison().subscribe(comparison -> {
            figures.show(comparison);
            progress.show(SearchProgress.of(model.trials().get()));
            tradeOff.show(comparison.tradeOff());
            layouts.show(comparison);
        });
        HBox.setHgrow(layouts, Priority.ALWAYS);
        HBox pictures = styled(new HBox(layouts, progress, tradeOff), "compared-pictures");
        VBox.setVgrow(pictures, Priority.ALWAYS);
        ObservableValue<Boolean> empty =
                model.comparison().map(comparison -> comparison.entrants().isEmpty());
        Label invitation = styled(
                new Label(tr("Enter a job's parts and sheets, tick some methods, and click Compare.")), "text-muted");
        Label outOfDate = styled(
                new Label(
                        tr(
                                "The job has changed since these plans were made. Compare again, or adopt one to bring its job back.")),
                "compare-warning");
        outOfDate.setId("comparison-out-of-date");
        outOfDate.setMaxWidth(Double.MAX_VALUE);
        setTop(new VBox(commands(model), shownWhen(model.outOfDate(), outOfDate)));
        setCenter(new StackPane(
                shownWhen(empty, invitation),
                shownWhen(empty.map(none -> !none), new VBox(advice(model), figures, pictures))));
    }

    private static Node advice(CompareViewModel model) {
        Label recommendation =
                Controls.notice(model.comparison().map(shown -> shown.advice().recommendation()), "recommendation");
        recommendation.setId("recommendation");
        Label caveats =
                Controls.notice(model.comparison().map(shown -> shown.advice().caveats()), "text-muted");
        caveats.setId("caveats");
        Label legend = Controls.label(model.comparison().map(Comparison::legend), "text-muted");
        legend.setMinWidth(USE_PREF_SIZE);
        VBox words = new VBox(2, recommendation, caveats);
        HBox.setHgrow(words, Priority.ALWAYS);
        return shownWhen(
                recommendation.visibleProperty().or(legend.textProperty().isNotEmpty()),
                styled(new HBox(words, legend), "advice"));
    }

    private Node commands(CompareViewModel model) {
        Button start = button(
                "compare",
                tr("Compare"),
                Feather.COLUMNS,
                tr("Search with each ticked method in turn, for the whole time limit (F6)"),
                model::compare);
        start.getStyleClass().setAll("button", "accent", "compare-button");
        Button stop = button(
                "stop-comparing",
                tr("Stop"),
                Feather.SQUARE,
                tr("Stop, and keep the best plan so far (Shift+F5)"),
                model::stop);
        stop.getStyleClass().setAll("button", "danger", "compare-button");
        Controls.alignWidths(List.of(start, stop));
        Button tradeOff = button(
                "trade-off",
                tr("Material against time"),
                Feather.CLOCK,
                tr("A few plans, from the least material to the least time at the saw"),
                model::tradeOff);
        tradeOff.disableProperty().bind(model.canTradeOff().not());
        CheckBox keep = Controls.tick("keep-earlier", tr("Keep earlier runs"), model.keepsEarlier());
        keep.setMinWidth(USE_PREF_SIZE);
        keep.setTooltip(
                new Tooltip(tr("Then change a sheet size or the kerf, and compare again to see what it saves")));
        MenuButton export = styled(
                new MenuButton(
                        tr("Export the comparison"),
                        new FontIcon(Feather.DOWNLOAD),
                        ExportFormat.forComparisons().stream()
                                .map(format -> Controls.menuItem(format + "…", () -> model.export(format)))
                                .toArray(MenuItem[]::new)),
                "flat");
        export.setMinWidth(USE_PREF_SIZE);
        export.disableProperty()
                .bind(model.comparison()
                        .map(comparison -> comparison.withPlans().isEmpty()));
        return styled(
                new HBox(
                        new MethodTicks(model),
                        shownWhen(model.running().not(), start),
                        shownWhen(model.running(), stop),
                        tradeOff,
                        keep,
                        Controls.spacer(),
                        button("compare-zoom-out", "", Feather.ZOOM_OUT, tr("Zoom out"), () -> layouts.zoom(0.8)),
                        button("compare-zoom-in", "", Feather.ZOOM_IN, tr("Zoom in"), () -> layouts.zoom(1.25)),
                        export),
                "compare-commands");
    }
}
