package nestbench.service.output;

import java.util.List;
import nestbench.drawing.surface.Page;

/**
 * A plan's pages, as they would be printed.
 *
 * @param warnings what the planner should know before sending them
 */
public record Printout(List<Page> pages, List<String> warnings) {}
