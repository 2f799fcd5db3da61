package nestbench.stock;

import java.util.List;
import nestbench.model.job.Stock;

/**
 * What came of adding a job's stock.
 *
 * @param rows those that were added or added to, as they now stand
 * @param warnings what was left out, or taken in otherwise than it was written, a sentence or two each
 */
public record Receipt(List<Stock> rows, List<String> warnings) {}
