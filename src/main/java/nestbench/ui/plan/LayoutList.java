package nestbench.ui.plan;

import javafx.geometry.Orientation;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import nestbench.drawing.Box;
import nestbench.drawing.Viewport;
import nestbench.model.Layout;
import nestbench.model.Numbers;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.jspecify.annotations.Nullable;

/** The plan's layouts as a strip of thumbnails. */
final class LayoutList extends ListView<Shown> {
    LayoutList(PlanViewModel model) {
        super(model.layouts());
        setId("layouts");
        setAccessibleText("Layouts");
        getStyleClass().addAll("layout-list", "edge-to-edge");
        setOrientation(Orientation.HORIZONTAL);

        setCellFactory(list -> new Thumbnail());
        model.chosen()
                .subscribe(
                        chosen -> chosen.ifPresent(shown -> getSelectionModel().select(shown.index())));
        getSelectionModel().selectedIndexProperty().subscribe(index -> {
            if (index.intValue() >= 0 && index.intValue() < model.layouts().size()) {
                model.choose(index.intValue());
            }
        });
    }

    private static final class Thumbnail extends ListCell<Shown> {
        private static final double WIDTH = 132;
        private static final double HEIGHT = 84;

        private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
        private final CanvasSurface surface = new CanvasSurface(canvas);

        @Override
        protected void updateItem(@Nullable Shown shown, boolean empty) {
            super.updateItem(shown, empty);
            setGraphic(shown == null ? null : canvas);
            setText(shown == null ? null : caption(shown));
            if (shown != null) {
                Box whole = surface.clear();
                shown.painter()
                        .paintShapes(
                                surface,
                                shown.layout(),
                                Viewport.fitting(shown.stock().size(), whole.inset(1, 1, 1, 1)),
                                whole);
            }
        }

        private static String caption(Shown shown) {
            Layout layout = shown.layout();
            return (shown.index() + 1) + ".  " + Numbers.grouped(layout.count()) + " × " + layout.stock() + "  "
                    + Numbers.percent(layout.utilisation(shown.stock().size()));
        }
    }
}
