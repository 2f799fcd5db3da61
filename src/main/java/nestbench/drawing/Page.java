package nestbench.drawing;

import java.util.function.Consumer;

/** A picture of a fixed size that is painted when it is wanted, so that a long document can be counted and previewed first. */
public record Page(double width, double height, Consumer<Surface> painter) implements Picture {
    @Override
    public void paint(Surface surface) {
        painter.accept(surface);
    }
}
