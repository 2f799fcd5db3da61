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
import nestbench.drawing.Annotations;
import nestbench.drawing.Box;
import nestbench.drawing.Pointers;
import nestbench.drawing.Viewport;
import nestbench.model.Part;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.plan.PlanViewModel.Shown;
import org.jspecify.annotations.Nullable;

/** One layout, drawn large. The wheel zooms about the pointer, dragging pans, and a double click fits it again. */
final class LayoutCanvas extends Region {
    static final double ZOOM_STEP = 1.25;

    private static final double MOST_ZOOM = 400;
    private static final double PADDING = 12;
    private static final double KEY_PAN = 60;

    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final PlanViewModel model;
    private final StringProperty hovered = new SimpleStringProperty("");
    private @Nullable Shown shown;

    /** Null while the sheet is fitted to the canvas, which it then stays as the window is resized. */
    private @Nullable Viewport zoomed;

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
        setOnScroll(event -> zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 40), event.getX(), event.getY()));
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
        zoomed = null;
        requestLayout();
    }

    /** Drawing here, once a frame at most, keeps a fast wheel from queueing up repaints. */
    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        Box whole = surface.clear();
        if (shown != null) {
            Viewport view = zoomed == null ? fitted(shown) : zoomed;
            shown.painter().paint(surface, shown.layout(), Annotations.of(shown.plan(), shown.labelled()), view, whole);
            Pointers.lightItem(surface, shown.layout(), model.litItem().get(), view, 2.5);
            Pointers.showCuts(
                    surface,
                    shown.layout(),
                    Math.min(model.cutsDone().get(), shown.layout().cuts().size()),
                    view);
        }
        setCursor(zoomed == null ? Cursor.DEFAULT : Cursor.MOVE);
    }

    private Optional<Part> partUnder(MouseEvent event) {
        if (shown == null) {
            return Optional.empty();
        }
        Viewport view = zoomed == null ? fitted(shown) : zoomed;
        return model.partAt(view.sheetX(event.getX()), view.sheetY(event.getY()));
    }

    private void show(@Nullable Shown next) {
        if (shown == null
                || next == null
                || shown.index() != next.index()
                || !shown.stock().equals(next.stock())) {
            zoomed = null;
        }
        shown = next;
        requestLayout();
    }

    private void zoom(double factor, double aboutX, double aboutY) {
        if (shown != null) {
            Viewport fitted = fitted(shown);
            Viewport now = zoomed == null ? fitted : zoomed;
            Viewport next = now.zoomed(Math.min(factor, MOST_ZOOM * fitted.scale() / now.scale()), aboutX, aboutY);
            zoomed = next.scale() > fitted.scale() * 1.001 ? next : null;
            requestLayout();
        }
    }

    /** The sheet always covers the middle of the canvas, so it cannot be dragged out of sight. */
    private void pan(double byX, double byY) {
        if (shown != null && zoomed != null) {
            Box sheet = zoomed.box(shown.stock().size());
            zoomed = zoomed.panned(
                    Math.max(getWidth() / 2 - sheet.right(), Math.min(getWidth() / 2 - sheet.x(), byX)),
                    Math.max(getHeight() / 2 - sheet.bottom(), Math.min(getHeight() / 2 - sheet.y(), byY)));
            requestLayout();
        }
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(ZOOM_STEP);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM_STEP);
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
