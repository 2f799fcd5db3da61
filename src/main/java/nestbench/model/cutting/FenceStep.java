package nestbench.model.cutting;

import java.util.List;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Part;

/**
 * What the operator does with one setting of the fence: some equal cuts in a row, on one piece.
 *
 * @param piece its letter; the trimmed sheet is A, and what is left of a piece keeps its letter
 * @param outline where the piece lies before this step
 * @param turns whether these cuts cross the one that the piece last had, so that it must be turned
 * @param fence the distance from the piece's own bottom or left edge to the blade
 * @param trims whether the piece itself lies at the fence, and only waste or an offcut comes off
 * @param results what each cut gives at the fence, and then what is left if that is a finished part
 * @param freed all that the cuts make, waste too, but for what keeps the piece's letter to be cut again
 */
public record FenceStep(
        String piece,
        Rect outline,
        boolean turns,
        long fence,
        List<Cut> cuts,
        boolean trims,
        List<Result> results,
        List<Freed> freed) {
    /** A piece to be cut further, by its letter, or a finished part or strip of circles, by its item's id. */
    public record Result(String name, boolean finished) {}

    /**
     * A piece that comes off.
     *
     * @param letter empty unless it is to be cut further
     * @param parts the part that it is, or the circles to be punched from it; otherwise none
     */
    public record Freed(Rect outline, String letter, List<Part> parts) {}

    public Axis axis() {
        return cuts.get(0).axis();
    }

    public int times() {
        return cuts.size();
    }
}
