package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import nestbench.drawing.Box;
import nestbench.drawing.Pointers;
import nestbench.drawing.Viewport;
import nestbench.model.Part;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.jspecify.annotations.Nullable;

/** One layout, drawn large. The wheel zooms about the pointer, dragging pans, and a double click fits it again. */
final class LayoutCanvas extends Region {

    private static final double PADDING = 12;
    private static final double KEY_PAN = 60;

    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final PlanViewModel model;
    private final StringProperty hovered = new SimpleStringProperty("");
    private @Nullable Shown shown;

    private final SheetZoom zoom = new SheetZoom();

    private Point2D dragFrom = Point2D.ZERO;

    LayoutCanvas(PlanViewModel model) {
        this.model = model;
        setId("canvas");
        setAccessibleText(tr("Drawing of the layout"));
        setFocusTraversable(true);
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("paper");
        model.chosen().subscribe(next -> show(next.orElse(null)));
        model.litItem().subscribe(item -> requestLayout());
        model.cutsDone().subscribe(done -> requestLayout());
        setOnMouseMoved(
                event -> hovered.set(partUnder(event).map(model::describe).orElse("")));
        setOnMouseExited(event -> hovered.set(""));
        setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                model.litItem().set(partUnder(event).map(Part::item).orElse(""));
            }
        });
        setOnScroll(event -> zoom(Math.pow(SheetZoom.STEP, event.getDeltaY() / 40), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnMousePressed(event -> {
            requestFocus();
            dragFrom = new Point2D(event.getX(), event.getY());
            if (event.getClickCount() == 2) {
                fit();
            }
        });
        setOnMouseDragged(event -> {
            pan(event.getX() - dragFrom.getX(), event.getY() - dragFrom.getY());
            dragFrom = new Point2D(event.getX(), event.getY());
        });
        setOnKeyPressed(this::keyPressed);
    }

    /** The name, size and place of the part under the pointer, or empty text. */
    ReadOnlyStringProperty hovered() {
        return hovered;
    }

    void zoom(double factor) {
        zoom(factor, getWidth() / 2, getHeight() / 2);
    }

    void fit() {
        zoom.fit();
        requestLayout();
    }

    /** Drawing here, once a frame at most, keeps a fast wheel from queueing up repaints. */
    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        Box whole = surface.clear();
        if (shown != null) {
            Viewport view = zoom.view(fitted(shown));
            shown.painter().paint(surface, shown.layout(), model.annotations().get(), view, whole);
            Pointers.lightItem(surface, shown.layout(), model.litItem().get(), view, 2);
            Pointers.showCuts(
                    surface,
                    shown.layout(),
                    Math.min(model.cutsDone().get(), shown.layout().cuts().size()),
                    view);
            shown.painter().ringDefects(surface, shown.layout(), view);
        }
        setCursor(zoom.isFitted() ? Cursor.DEFAULT : Cursor.MOVE);
    }

    private Optional<Part> partUnder(MouseEvent event) {
        if (shown == null) {
            return Optional.empty();
        }
        Viewport view = zoom.view(fitted(shown));
        return model.partAt(view.sheetX(event.getX()), view.sheetY(event.getY()));
    }

    private void show(@Nullable Shown next) {
        if (shown == null
                || next == null
                || shown.index() != next.index()
                || !shown.stock().equals(next.stock())) {
            zoom.fit();
        }
        shown = next;
        requestLayout();
    }

    private void zoom(double factor, double aboutX, double aboutY) {
        if (shown != null) {
            zoom.zoom(fitted(shown), factor, aboutX, aboutY);
            requestLayout();
        }
    }

    private void pan(double byX, double byY) {
        if (shown != null) {
            zoom.pan(shown.stock().size(), this, byX, byY);
            requestLayout();
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(SheetZoom.STEP);
            case MINUS, SUBTRACT -> zoom(1 / SheetZoom.STEP);
            case DIGIT0, NUMPAD0 -> fit();
            case LEFT -> pan(KEY_PAN, 0);
            case RIGHT -> pan(-KEY_PAN, 0);
            case UP -> pan(0, KEY_PAN);
            case DOWN -> pan(0, -KEY_PAN);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Viewport fitted(Shown layout) {
        return Viewport.fitting(
                layout.stock().size(),
                layout.painter()
                        .roomForSheet(
                                new Box(0, 0, getWidth(), getHeight()).inset(PADDING, PADDING, PADDING, PADDING)));
    }
}
