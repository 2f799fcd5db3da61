package nestbench.ui.defects;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import nestbench.drawing.layout.Viewport;
import nestbench.drawing.surface.Box;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.ui.common.CanvasSurface;
import nestbench.ui.common.SheetZoom;
import org.jspecify.annotations.Nullable;

/** The sheet to scale. A drag draws a defect or moves one, the wheel zooms, and a drag with another button pans. */
final class DefectCanvas extends Region {

    private static final double PADDING = 26;
    private static final double REACH = 3;
    private static final double LEAST_DRAG = 3;

    /** More numbers than this would hide each other. */
    private static final int MOST_NUMBERED = 30;

    /**
     * A press of the first button. Its identity makes one step of undo of all its moves.
     */
    private static final class Drag {
        final Point2D from;
        final @Nullable Rect held;
        boolean begun;

        Drag(Point2D from, @Nullable Rect held) {
            this.from = from;
            this.held = held;
        }
    }

    private final Canvas canvas = new Canvas();
    private final CanvasSurface surface = new CanvasSurface(canvas);
    private final DefectsViewModel model;
    private final StringProperty pointer = new SimpleStringProperty("");

    /** By index, without those that cannot be read. */
    private final Map<Integer, Rect> defects = new TreeMap<>();

    private final SheetZoom zoom = new SheetZoom();

    private @Nullable Drag drag;
    private @Nullable Rect drawn;
    private Point2D panFrom = Point2D.ZERO;

    DefectCanvas(DefectsViewModel model) {
        this.model = model;
        setId("defect-canvas");
        setAccessibleText(tr("The sheet and its defects"));
        setFocusTraversable(true);
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("paper");
        model.state().subscribe(this::show);
        setOnMouseMoved(this::hovered);
        setOnMouseExited(event -> pointer.set(""));
        setOnMousePressed(this::pressed);
        setOnMouseDragged(this::dragged);
        setOnMouseReleased(this::released);
        setOnScroll(event -> zoom(Math.pow(SheetZoom.STEP, event.getDeltaY() / 40), event.getX(), event.getY()));
        setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::keyPressed);
    }

    /** Where the pointer is on the sheet, or what is being drawn. */
    ReadOnlyStringProperty pointer() {
        return pointer;
    }

    /** About the chosen defect, if there is one. */
    void zoom(double factor) {
        Box about = model.chosenDefect().map(view()::box).orElse(new Box(0, 0, getWidth(), getHeight()));
        zoom(factor, about.centreX(), about.centreY());
    }

    void fit() {
        zoom.fit();
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        surface.clear();
        SheetPainter painter = new SheetPainter(surface, view());
        painter.paintSheet(model.stock().size(), model.usable(), model.unit());
        int chosen = model.state().get().chosen();
        defects.forEach((index, defect) -> painter.paintDefect(
                defect, index == chosen || defects.size() <= MOST_NUMBERED ? String.valueOf(index + 1) : ""));
        if (drawn == null) {
            model.chosenDefect().ifPresent(painter::frame);
        } else {
            painter.paintDefect(drawn, "");
        }
    }

    private void show(DefectsViewModel.State state) {
        defects.clear();
        IntStream.range(0, state.entries().size())
                .forEach(index ->
                        state.entries().get(index).rect(model.unit()).ifPresent(defect -> defects.put(index, defect)));
        if (drag == null && !zoom.isFitted()) {
            model.chosenDefect().ifPresent(this::bringIntoView);
        }
        requestLayout();
    }

    private void bringIntoView(Rect defect) {
        Box mark = SheetPainter.mark(defect, view());
        if (mark.within(new Box(0, 0, getWidth(), getHeight())).isEmpty()) {
            pan(getWidth() / 2 - mark.centreX(), getHeight() / 2 - mark.centreY());
        }
    }

    private void hovered(MouseEvent event) {
        setCursor(indexUnder(event) < 0 ? Cursor.CROSSHAIR : Cursor.MOVE);
        Point2D at = new Point2D(event.getX(), event.getY());
        pointer.set(spanned(at, at)
                .map(spot ->
                        "x " + Lengths.label(spot.x(), model.unit()) + ", y " + Lengths.label(spot.y(), model.unit()))
                .orElse(""));
    }

    private void pressed(MouseEvent event) {
        requestFocus();
        panFrom = new Point2D(event.getX(), event.getY());
        if (event.getButton() == MouseButton.PRIMARY) {
            int index = indexUnder(event);
            drag = new Drag(panFrom, defects.get(index));
            model.choose(index);
        }
    }

    private void dragged(MouseEvent event) {
        Point2D to = new Point2D(event.getX(), event.getY());
        Drag current = drag;
        if (current == null) {
            pan(to.getX() - panFrom.getX(), to.getY() - panFrom.getY());
            panFrom = to;
            return;
        }
        // A hand shakes a little in a click, which must not move a defect that was measured.
        current.begun |= to.distance(current.from) >= LEAST_DRAG;
        if (current.begun && current.held == null) {
            drawn = spanned(current.from, to).orElse(null);
            pointer.set(drawn == null ? "" : DefectEntry.of(drawn, model.unit()).label());
            requestLayout();
        } else if (current.begun && current.held != null) {
            Point2D by = to.subtract(current.from).multiply(1 / view().scale());
            model.move(current.held, Math.round(by.getX()), Math.round(-by.getY()), current);
        }
    }

    private void released(MouseEvent event) {
        // The last move before a quick release may not have been reported.
        dragged(event);
        if (drawn != null) {
            model.add(drawn);
        }
        drawn = null;
        drag = null;
    }

    private Optional<Rect> spanned(Point2D from, Point2D to) {
        Viewport view = view();
        return model.spanned(
                view.sheetX(from.getX()), view.sheetY(from.getY()), view.sheetX(to.getX()), view.sheetY(to.getY()));
    }

    /** The smallest, so that one inside another can be reached; -1 for none, and with Shift, which draws over them. */
    private int indexUnder(MouseEvent event) {
        Viewport view = view();
        Box spot = new Box(event.getX(), event.getY(), 0, 0).inset(-REACH);
        return defects.entrySet().stream()
                .filter(defect -> !event.isShiftDown()
                        && !SheetPainter.mark(defect.getValue(), view)
                                .within(spot)
                                .isEmpty())
                .min(Comparator.comparing(defect -> defect.getValue().size().area()))
                .map(Map.Entry::getKey)
                .orElse(-1);
    }

    private void keyPressed(KeyEvent event) {
        if (drag != null) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> model.nudge(-1, 0, event.isShiftDown());
            case RIGHT -> model.nudge(1, 0, event.isShiftDown());
            case UP -> model.nudge(0, 1, event.isShiftDown());
            case DOWN -> model.nudge(0, -1, event.isShiftDown());
            case PAGE_UP -> model.step(-1);
            case PAGE_DOWN -> model.step(1);
            case DELETE, BACK_SPACE -> model.deleteChosen();
            case PLUS, ADD, EQUALS -> zoom(SheetZoom.STEP);
            case MINUS, SUBTRACT -> zoom(1 / SheetZoom.STEP);
            case DIGIT0, NUMPAD0 -> fit();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void zoom(double factor, double aboutX, double aboutY) {
        if (drag == null) {
            zoom.zoom(fitted(), factor, aboutX, aboutY);
            requestLayout();
        }
    }

    private void pan(double byX, double byY) {
        zoom.pan(model.stock().size(), this, byX, byY);
        requestLayout();
    }

    private Viewport view() {
        return zoom.view(fitted());
    }

    private Viewport fitted() {
        return Viewport.fitting(model.stock().size(), new Box(0, 0, getWidth(), getHeight()).inset(PADDING));
    }
}
