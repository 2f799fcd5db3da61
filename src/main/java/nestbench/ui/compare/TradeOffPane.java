package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.TradeOffChart;
import nestbench.ui.common.CanvasSurface;

/** The chart of material against time at the saw. */
final class TradeOffPane extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private Comparison.Chart chart = Comparison.Chart.NONE;

    TradeOffPane() {
        setId("trade-off-chart");
        setAccessibleText(tr("Material against time"));
        getStyleClass().add("compare-chart");
        managedProperty().bind(visibleProperty());
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    void show(Comparison.Chart newChart) {
        chart = newChart;
        setVisible(!chart.isEmpty());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        TradeOffChart.paint(surface, chart, surface.clear().inset(8), 12);
    }
}
