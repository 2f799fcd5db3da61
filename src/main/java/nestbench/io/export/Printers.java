package nestbench.io.export;

import java.util.List;
import java.util.function.DoubleConsumer;
import nestbench.drawing.surface.Page;

/** The printers that pages can be sent to. Every method may be slow. */
public interface Printers {
    /**
     * What to print.
     *
     * @param oneSided true overrides a printer that prints on both sides, as labels need
     */
    record Request(String printer, String title, List<Page> pages, int copies, boolean oneSided) {}

    /** The system's default first. */
    List<String> names();

    /** The listener hears the share that is done, page by page, and may throw to cancel. */
    void print(Request request, DoubleConsumer progress);
}
