package nestbench.ui.plan.edit;

import java.util.function.Consumer;

/**
 * The ways from a plan back to its job.
 *
 * @param addSheet for the material that it is given
 * @param goToItem by its id
 */
public record UnplacedRemedies(Consumer<String> addSheet, Consumer<String> goToItem, Runnable setKerf) {}
