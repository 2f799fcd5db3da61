package nestbench.ui.plan;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;
import javafx.scene.transform.Rotate;
import nestbench.drawing.Box;
import nestbench.drawing.Colour;
import nestbench.drawing.Page;
import nestbench.drawing.Surface;
import nestbench.drawing.TextStyle;
import nestbench.ui.common.Fonts;
import org.jspecify.annotations.Nullable;

/** A page as JavaFX shapes, which a printer gets as vectors; a canvas would reach it as coarse pixels. */
final class NodeSurface implements Surface {
    private final Group shapes = new Group();

    private NodeSurface() {}

    static Group of(Page page) {
        NodeSurface surface = new NodeSurface();
        surface.fill(new Box(0, 0, page.width(), page.height()), Colour.PAPER);
        page.paint(surface);
        return surface.shapes;
    }

    @Override
    public void fill(Box box, Colour colour) {
        add(new Rectangle(box.x(), box.y(), box.width(), box.height()), colour, null, 0);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Colour colour, double thickness) {
        add(new Line(x1, y1, x2, y2), null, colour, thickness);
    }

    @Override
    public void outline(Box box, Colour colour, double thickness) {
        add(new Rectangle(box.x(), box.y(), box.width(), box.height()), null, colour, thickness);
    }

    @Override
    public void disc(double centreX, double centreY, double radius, Colour colour, double thickness) {
        add(new Circle(centreX, centreY, radius), colour, Colour.INK, thickness);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style, boolean upright) {
        Text node = new Text(x, y, text);
        node.setFont(Fonts.onPaper(style));
        node.setStyle("-fx-font-smoothing-type:gray");
        node.getTransforms().add(new Rotate(upright ? -90 : 0, x, y));
        add(node, style.colour(), style.bold() ? style.colour() : null, 0.035 * style.size());
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        int before = shapes.getChildren().size();
        painting.run();
        Group inside = new Group(List.copyOf(
                shapes.getChildren().subList(before, shapes.getChildren().size())));
        inside.setClip(new Rectangle(box.x(), box.y(), box.width(), box.height()));
        shapes.getChildren().add(inside);
    }

    @Override
    public double widthOf(String text, TextStyle style) {
        Text ruler = new Text(text);
        ruler.setFont(Fonts.onPaper(style));
        return ruler.getLayoutBounds().getWidth();
    }

    private void add(Shape shape, @Nullable Colour fill, @Nullable Colour stroke, double thickness) {
        shape.setFill(fill == null ? null : Color.rgb(fill.red(), fill.green(), fill.blue()));
        shape.setStroke(stroke == null ? null : Color.rgb(stroke.red(), stroke.green(), stroke.blue()));
        shape.setStrokeWidth(thickness);
        shapes.getChildren().add(shape);
    }
}
