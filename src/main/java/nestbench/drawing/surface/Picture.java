package nestbench.drawing.surface;

/** A drawing of a size of its own, in points. */
public interface Picture {
    double width();

    double height();

    void paint(Surface surface);
}
