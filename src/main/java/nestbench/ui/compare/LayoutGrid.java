package nestbench.ui.compare;

import static nestbench.words.Words.tr;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import nestbench.drawing.comparison.Comparison;
import nestbench.drawing.comparison.SideBySide;
import nestbench.ui.common.CanvasSurface;
import org.jspecify.annotations.Nullable;

/** The plans' layouts in columns, at one scale. They zoom together, and only the rows in view are drawn. */
final class LayoutGrid extends ListView<Integer> {
    private static final double LEAST_TILE = 190;
    private static final double MOST_TILE = 1600;
    private static final double SCROLL_BAR = 24;

    private SideBySide grid = new SideBySide(Comparison.EMPTY, 10);
    private double zoom = 1;

    LayoutGrid() {
        setId("side-by-side");
        setAccessibleText(tr("Layouts"));
        getStyleClass().addAll("side-by-side", "edge-to-edge");
        setCellFactory(list -> new TileRow());
        widthProperty().subscribe(this::refresh);
        heightProperty().subscribe(this::refresh);
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()) {
                zoom(Math.pow(1.25, event.getDeltaY() / 40));
                event.consume();
            }
        });
    }

    void show(Comparison comparison) {
        grid = new SideBySide(comparison, 10);
        if (getItems().size() != grid.rows()) {
            getItems().setAll(IntStream.range(0, grid.rows()).boxed().toList());
        }
        refresh();
    }

    void zoom(double factor) {
        zoom = Math.max(0.5, Math.min(MOST_TILE / LEAST_TILE, zoom * factor));
        refresh();
    }

    /** Unzoomed, the columns share the width, but grow no larger than shows a whole sheet. */
    private double tileWidth() {
        double shared = (getWidth() - SCROLL_BAR) / Math.max(2, grid.columns());
        double fitting =
                shared * Math.min(1, (getHeight() - SCROLL_BAR) / grid.tileHeight(Math.max(LEAST_TILE, shared)));
        return Math.min(MOST_TILE, zoom * Math.max(LEAST_TILE, fitting));
    }

    private final class TileRow extends ListCell<Integer> {
        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(
                    row == null
                            ? null
                            : new HBox(IntStream.range(0, grid.columns())
                                    .mapToObj(column -> tile(column, row))
                                    .toArray(Node[]::new)));
        }

        private Canvas tile(int column, int row) {
            Canvas canvas = new Canvas(Math.floor(tileWidth()), grid.tileHeight(tileWidth()));
            CanvasSurface surface = new CanvasSurface(canvas);
            grid.paintTile(surface, column, row, surface.clear());
            return canvas;
        }
    }
}
