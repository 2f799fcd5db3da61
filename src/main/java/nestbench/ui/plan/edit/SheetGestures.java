package nestbench.ui.plan.edit;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.layout.Viewport;
import nestbench.model.plan.Part;
import nestbench.ui.common.SheetZoom;
import nestbench.ui.plan.PlanViewModel;

/** What the mouse and the keys do on the sheet. */
public final class SheetGestures {
    private static final double KEY_PAN = 60;

    private final PlanViewModel plans;
    private final EditViewModel edits;
    private final LayoutCanvas canvas;
    private final EditMenus menus;
    private final Dragging dragging;
    private final IntConsumer stepLayout;
    private final StringProperty hovered = new SimpleStringProperty("");
    private Point2D lastPoint = Point2D.ZERO;
    private boolean pressedOnTheSelection;
    private boolean pans;
    private boolean drags;

    public SheetGestures(
            PlanViewModel plans,
            EditViewModel edits,
            LayoutCanvas canvas,
            EditMenus menus,
            Dragging dragging,
            IntConsumer stepLayout) {
        this.plans = plans;
        this.edits = edits;
        this.canvas = canvas;
        this.menus = menus;
        this.dragging = dragging;
        this.stepLayout = stepLayout;
        canvas.setOnMousePressed(this::pressed);
        canvas.setOnDragDetected(event -> {
            drags = !pans && event.isPrimaryButtonDown();
            if (drags && edits.carry().get().isEmpty()) {
                edits.pickUp();
            }
        });
        canvas.setOnMouseDragged(this::dragged);
        canvas.setOnMouseReleased(this::released);
        canvas.setOnMouseMoved(event -> {
            dragging.moved(event);
            hovered.set(canvas.view()
                    .flatMap(view -> plans.partAt(view.sheetX(event.getX()), view.sheetY(event.getY())))
                    .map(plans::describe)
                    .orElse(""));
        });
        canvas.setOnMouseExited(event -> hovered.set(""));
        plans.chosen().subscribe((before, now) -> hovered.set(""));
        canvas.setOnContextMenuRequested(event -> {
            if (edits.carry().get().isPresent()) {
                edits.turn();
            } else if (event.isKeyboardTrigger()) {
                menus.showAtTheSelection(menus.all());
            } else {
                menus.show(menus.all(), event.getScreenX(), event.getScreenY());
            }
        });
        canvas.setOnKeyPressed(this::keyPressed);
    }

    /** A line on what is under the pointer, or on the keys that now do something; may be empty. */
    public ObservableValue<String> hint() {
        return Bindings.createStringBinding(
                this::describe, hovered, edits.carry(), edits.selection(), canvas.focusedProperty());
    }

    private String describe() {
        if (edits.carry().get().isPresent()) {
            return tr(
                    "Arrows choose a place, R turns, Page Up and Page Down change the sheet, Enter puts down, Escape puts back");
        }
        return edits.selection()
                .get()
                .filter(chosen -> hovered.get().isEmpty() && canvas.isFocused())
                .map(this::describe)
                .orElse(hovered.get());
    }

    private String describe(Selection chosen) {
        String size = chosen.outline()
                .size()
                .label(plans.plan().get().orElseThrow().job().unit());
        List<Part> parts = chosen.parts() == null ? List.of() : chosen.parts().parts();
        return parts.size() == 1
                ? plans.describe(parts.get(0))
                : Captions.joined(
                        parts.isEmpty() ? tr("Free space") : counted(parts.size(), "{0} part", "{0} parts"), size);
    }

    private void pressed(MouseEvent event) {
        canvas.requestFocus();
        menus.hide();
        lastPoint = new Point2D(event.getX(), event.getY());
        Viewport view = canvas.view().orElse(null);
        if (view == null || edits.carry().get().isPresent()) {
            pans = event.isMiddleButtonDown();
            return;
        }
        long x = view.sheetX(event.getX());
        long y = view.sheetY(event.getY());
        drags = false;
        pressedOnTheSelection = edits.chosenParts()
                .filter(parts -> parts.outline().contains(x, y))
                .isPresent();
        if (!event.isMiddleButtonDown() && !pressedOnTheSelection) {
            edits.selectAt(x, y);
        }
        if (event.isShiftDown()) {
            edits.widenFully();
        }
        pans = event.isMiddleButtonDown()
                || event.isShortcutDown()
                || edits.chosenParts().isEmpty();
        if (event.getClickCount() == 2 && edits.selection().get().isEmpty()) {
            canvas.fit();
        }
    }

    private void dragged(MouseEvent event) {
        if (pans) {
            canvas.pan(event.getX() - lastPoint.getX(), event.getY() - lastPoint.getY());
            lastPoint = new Point2D(event.getX(), event.getY());
        } else {
            dragging.moved(event);
        }
    }

    private void released(MouseEvent event) {
        if (event.getButton() != MouseButton.PRIMARY) {
            return;
        }
        if (edits.carry().get().isPresent()) {
            dragging.released(event);
        } else if (event.isStillSincePress() && !drags && pressedOnTheSelection && !event.isShiftDown()) {
            edits.widen();
        } else if (event.getClickCount() == 2
                && edits.selection().get().isPresent()
                && edits.chosenParts().isEmpty()) {
            menus.showAtTheSelection(menus.partsThatFit());
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        boolean carrying = edits.carry().get().isPresent();
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> canvas.zoom(SheetZoom.STEP);
            case MINUS, SUBTRACT -> canvas.zoom(1 / SheetZoom.STEP);
            case DIGIT0, NUMPAD0 -> canvas.fit();
            case LEFT -> arrow(event, Direction.LEFT, KEY_PAN, 0);
            case RIGHT -> arrow(event, Direction.RIGHT, -KEY_PAN, 0);
            case UP -> arrow(event, Direction.UP, 0, KEY_PAN);
            case DOWN -> arrow(event, Direction.DOWN, 0, -KEY_PAN);
            case PAGE_UP, PAGE_DOWN -> {
                stepLayout.accept(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
                edits.carry(Direction.RIGHT);
            }
            case ESCAPE -> edits.cancel();
            case ENTER, SPACE -> {
                if (carrying) {
                    edits.putDown();
                } else {
                    menus.press(edits.chosenParts().isPresent() ? KeyCode.M : KeyCode.F);
                }
            }
            case BACK_SPACE -> edits.toTheTray();
            default -> {
                if (!menus.press(event.getCode())) {
                    return;
                }
            }
        }
        event.consume();
    }

    private void arrow(KeyEvent event, Direction direction, double panX, double panY) {
        if (event.isShiftDown()) {
            canvas.pan(panX, panY);
        } else if (edits.carry().get().isPresent()) {
            edits.carry(direction);
        } else {
            hovered.set("");
            edits.select(direction);
        }
    }
}
