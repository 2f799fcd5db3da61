package nestbench.ui.main;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Text;
import javafx.stage.Window;

/** Finds the labels and buttons of a window whose text ends in an ellipsis, or lies beyond the window's edge. */
final class ClippedText {
    private ClippedText() {}

    static List<String> in(Window window) {
        Parent root = window.getScene().getRoot();
        root.applyCss();
        root.layout();
        List<String> clipped = new ArrayList<>();
        search(root, false, clipped);
        return clipped;
    }

    private static void search(Node node, boolean scrolls, List<String> clipped) {
        if (!node.isVisible()) {
            return;
        }
        if (node instanceof Text text && node.getParent() instanceof Labeled owner) {
            boolean isAnIcon = text.equals(owner.getGraphic());
            String whole = isAnIcon ? text.getText() : Objects.toString(owner.getText(), "");
            Bounds place = text.localToScene(text.getLayoutBounds());
            Scene scene = node.getScene();
            boolean beyond = !scrolls && (place.getMaxX() > scene.getWidth() || place.getMaxY() > scene.getHeight());
            boolean shortened = !whole.replace("_", "").equals(text.getText().replace("_", ""));
            if (!whole.isBlank() && (beyond || shortened)) {
                clipped.add((isAnIcon ? owner.getId() : whole) + " → " + text.getText());
            }
        } else if (node instanceof TextField box && box.getText().isEmpty()) {
            Text prompt = new Text(box.getPromptText());
            prompt.setFont(box.getFont());
            double room =
                    box.getWidth() - box.getInsets().getLeft() - box.getInsets().getRight();
            if (prompt.getLayoutBounds().getWidth() > room + 1) {
                clipped.add(box.getPromptText() + " → a box too narrow");
            }
        } else if (node instanceof Parent parent) {
            boolean within =
                    scrolls || node instanceof ScrollPane || node instanceof VirtualFlow || node instanceof TableView;
            parent.getChildrenUnmodifiable().forEach(child -> search(child, within, clipped));
        }
    }
}
