package nestbench.ui.plan.browse;

import static nestbench.ui.common.Controls.styled;

import java.util.Objects;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import nestbench.drawing.layout.ItemMarks;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.model.plan.Layout;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.plan.PlanViewModel;
import nestbench.ui.plan.ShownLayout;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A layout drawn small, with the lit items framed and a lock if it is pinned. */
final class Thumbnail extends StackPane {
    private final PlanViewModel plans;
    private final CanvasSurface surface;
    private final Label lock = styled(new Label("", new FontIcon(Feather.LOCK)), "pin-badge");
    private final InvalidationListener redraw = changed -> paint();
    private @Nullable ShownLayout shown;

    Thumbnail(PlanViewModel plans, double width, double height) {
        this.plans = plans;
        Canvas canvas = new Canvas(width, height);
        surface = new CanvasSurface(canvas);
        getChildren().addAll(canvas, lock);
        setMinSize(width, height);
        setMaxSize(width, height);
        StackPane.setAlignment(lock, Pos.TOP_RIGHT);
        plans.litItems().addListener(new WeakInvalidationListener(redraw));
        plans.pinned().addListener(new WeakInvalidationListener(redraw));
    }

    void show(@Nullable ShownLayout next) {
        if (!Objects.equals(next, shown)) {
            shown = next;
            paint();
        }
    }

    private void paint() {
        Box whole = surface.clear();
        Set<String> lit = plans.litItems().get();
        if (shown != null) {
            Layout layout = shown.showing(lit).layout();
            Viewport view = Viewport.fitting(shown.stock().size(), whole.inset(1));
            shown.painter().paintShapes(surface, layout, view, whole);
            ItemMarks.lightItems(surface, layout, lit, view, 1.5);
            lock.setVisible(plans.isPinned(layout));
        }
    }
}
