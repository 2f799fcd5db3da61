package nestbench.ui.common;

import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import nestbench.words.Words;

/** What the windows that open over the main one have in common. */
public final class Windows {
    private Windows() {}

    /** Gives a window its owner's look and icon, and a place in its middle. It is never larger than the owner. */
    public static void dress(Stage window, Window owner, String title, Parent root, double width, double height) {
        window.initOwner(owner);
        window.setTitle(title);
        if (owner instanceof Stage stage) {
            window.getIcons().setAll(stage.getIcons());
        }
        root.setStyle(Fonts.styleFor(Words.language()));
        window.setMinWidth(Math.min(width, owner.getWidth()));
        window.setMinHeight(Math.min(height, owner.getHeight()));
        window.setScene(new Scene(root, window.getMinWidth(), window.getMinHeight()));
        window.getScene().getStylesheets().setAll(owner.getScene().getStylesheets());
        window.setX(owner.getX() + (owner.getWidth() - window.getMinWidth()) / 2);
        window.setY(owner.getY() + (owner.getHeight() - window.getMinHeight()) / 2);
    }
}
