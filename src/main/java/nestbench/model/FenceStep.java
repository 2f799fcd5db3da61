package nestbench.model;

import java.util.List;

/**
 * What the operator does with one setting of the fence: some equal cuts in a row, on one piece.
 *
 * @param piece its letter; the trimmed sheet is A, and what is left of a piece keeps its letter
 * @param outline where the piece lies before this step
 * @param fence the distance from the piece's own bottom or left edge to the blade
 * @param trims whether the piece itself lies at the fence, and only waste or an offcut comes off
 * @param results what each cut gives at the fence, and then what is left if that is a finished part
 */
public record FenceStep(
        String piece, Rect outline, Axis axis, long fence, int times, boolean trims, List<Result> results) {
    /** A piece to be cut further, by its letter, or a finished part or strip of circles, by its item's id. */
    public record Result(String name, boolean finished) {}
}
