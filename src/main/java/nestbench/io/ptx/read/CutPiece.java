package nestbench.io.ptx.read;

import java.util.List;
import java.util.Locale;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a pattern, or several equal ones side by side, as a CUTS record gives it.
 *
 * @param size along its phase's axis
 * @param labels the parts that it is, over all the pattern's sheets; more than one only for equal parts in one book
 * @param part its exact size as it lies, or null if it is no part
 * @param pieces those that the next phase makes of it
 * @param parts how many one such piece yields; counting stops just past a job's limit
 */
record CutPiece(
        PtxRecord row,
        long size,
        int repeats,
        List<Label> labels,
        @Nullable Size part,
        List<CutPiece> pieces,
        long parts) {
    record Label(Item item, int quantity) {}

    private static final int WASTE = 90;

    static CutPiece waste(PtxRecord row, long size, int repeats) {
        return new CutPiece(row, size, repeats, List.of(), null, List.of(), 0);
    }

    static int phaseOf(PtxRecord row) {
        return row.count(4, "function") % WASTE;
    }

    static boolean isWaste(PtxRecord row) {
        return row.count(4, "function") >= WASTE;
    }

    static boolean namesAnOffcut(PtxRecord row) {
        return row.text(7).toUpperCase(Locale.ROOT).startsWith("X");
    }

    static long partsIn(List<CutPiece> pieces) {
        return Math.min(
                Job.MOST_PARTS + 1,
                pieces.stream().mapToLong(piece -> piece.parts * piece.repeats).sum());
    }

    /** How far its parts reach across its own axis. */
    long reach(Axis across, long kerf) {
        if (part != null) {
            return part.along(across);
        }
        long from = 0;
        long reach = 0;
        for (CutPiece piece : pieces) {
            from = piece.endFrom(from, kerf);
            reach = piece.parts > 0 ? from - kerf : reach;
        }
        return reach;
    }

    /** Where the next piece starts. Far past any board it stays put, so that nothing overflows. */
    long endFrom(long start, long kerf) {
        return Math.min(start + (size + kerf) * repeats, 4 * row.longest());
    }
}
