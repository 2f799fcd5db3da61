package nestbench.typed.library;

import static nestbench.words.Words.tr;

/**
 * A cell that a library may not hold.
 *
 * @param row its index in its table
 * @param message the value and the remedy
 */
public record LibraryFault(LibraryTable table, int row, String column, String message) {
    public String describe() {
        return tr("{0}, row {1}", table.title(), row + 1) + ", " + column + ": " + message;
    }
}
