package nestbench.drawing;

/** A document that is written a page at a time. */
public interface Paper {
    /** Ends the page in hand, if any, and starts one of this size in points. */
    Surface newPage(double width, double height);
}
