package nestbench.model.faults;

/**
 * A value that a job may not hold, placed so that a file can name its line and a table can mark its cell.
 *
 * @param row the index in its table; 0 outside the tables
 * @param field as named in the job file, with a dot for nesting: {@code trim.left}, {@code defects.0.x}
 * @param message the value and the remedy
 */
public record Fault(Section section, int row, String field, String message) {
    /** The parts of a job. */
    public enum Section {
        JOB,
        RULES,
        STRIP_GA,
        SHEETS,
        REMNANTS,
        ITEMS,
        MATERIALS,
        BANDS,
        MATCHES,
        QUOTE
    }
}
