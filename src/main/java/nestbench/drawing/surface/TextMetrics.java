package nestbench.drawing.surface;

/** Measures text as a device will set it. */
@FunctionalInterface
public interface TextMetrics {
    double widthOf(String text, TextStyle style);
}
