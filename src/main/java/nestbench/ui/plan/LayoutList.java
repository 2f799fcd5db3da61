package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import nestbench.drawing.Box;
import nestbench.drawing.Captions;
import nestbench.drawing.Pointers;
import nestbench.drawing.Viewport;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.common.Controls;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The plan's layouts as a strip of thumbnails. Only those in view are drawn. */
final class LayoutList extends ListView<Shown> {
    LayoutList(PlanViewModel model) {
        super(model.layouts());
        setId("layouts");
        setAccessibleText(tr("Layouts"));
        getStyleClass().addAll("layout-list", "edge-to-edge");
        setOrientation(Orientation.HORIZONTAL);
        setCellFactory(list -> new Thumbnail(model));
        model.chosen()
                .subscribe(chosen -> chosen.ifPresent(shown -> {
                    getSelectionModel().select(shown.index());
                    Controls.bringIntoView(this, shown.index());
                }));
        getSelectionModel().selectedIndexProperty().subscribe(index -> {
            if (index.intValue() >= 0
                    && index.intValue() < model.layouts().size()
                    && model.chosen()
                            .get()
                            .filter(shown -> shown.index() == index.intValue())
                            .isEmpty()) {
                model.choose(index.intValue());
            }
        });
    }

    private static final class Thumbnail extends ListCell<Shown> {
        private static final double WIDTH = 132;
        private static final double HEIGHT = 84;

        private final PlanViewModel model;
        private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
        private final CanvasSurface surface = new CanvasSurface(canvas);
        private final Label lock = Controls.styled(new Label("", new FontIcon(Feather.LOCK)), "pin-badge");
        private final StackPane picture = new StackPane(canvas, lock);
        private final InvalidationListener redraw = changed -> updateItem(getItem(), isEmpty());

        Thumbnail(PlanViewModel model) {
            this.model = model;
            StackPane.setAlignment(lock, Pos.TOP_RIGHT);
            model.litItem().addListener(new WeakInvalidationListener(redraw));
            model.pinned().addListener(new WeakInvalidationListener(redraw));
        }

        @Override
        protected void updateItem(@Nullable Shown shown, boolean empty) {
            super.updateItem(shown, empty);
            setGraphic(shown == null ? null : picture);
            setText(
                    shown == null
                            ? null
                            : Captions.numbers(shown.run()) + ".  "
                                    + Captions.brief(
                                            shown.run().asOneLayout(),
                                            shown.stock().size()));
            String lit = model.litItem().get();
            if (shown != null) {
                Box whole = surface.clear();
                Viewport view = Viewport.fitting(shown.stock().size(), whole.inset(1, 1, 1, 1));
                shown.painter().paintShapes(surface, shown.layout(), view, whole);
                Pointers.lightItem(surface, shown.showing(lit).layout(), lit, view, 1.5);
                lock.setVisible(model.isPinned(shown.layout()));
            }
        }
    }
}
