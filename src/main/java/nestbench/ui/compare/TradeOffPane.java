package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import nestbench.drawing.Comparison;
import nestbench.drawing.TradeOffChart;
import nestbench.ui.common.CanvasSurface;

/** The chart of material against time at the saw. */
final class TradeOffPane extends Region {
    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private List<Comparison.Point> points = List.of();

    TradeOffPane() {
        setId("trade-off-chart");
        setAccessibleText(tr("Material against time"));
        getStyleClass().add("paper");
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    void show(List<Comparison.Point> newPoints) {
        points = newPoints;
        setVisible(!points.isEmpty());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        TradeOffChart.paint(surface, points, surface.clear().inset(4), 12);
    }
}
