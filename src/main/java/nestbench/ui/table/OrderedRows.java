package nestbench.ui.table;

/**
 * Rows whose order among each other is part of the job: a rack, or a pile.
 *
 * @param meaning a sentence on what their order decides
 */
public record OrderedRows(String material, String meaning) {}
