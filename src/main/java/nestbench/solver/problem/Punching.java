package nestbench.solver.problem;

import nestbench.model.cutting.CircleRows;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Size;

/**
 * How a circular demand is made into strips. A problem with circles is not divided by any common measure, so these are
 * true lengths, and a strip is grown by the kerf like any other piece.
 */
public record Punching(CircleRows rows, int maxRows, long kerf) {
    public long thickness(int rowCount) {
        return rows.width(rowCount) + kerf;
    }

    /** The most rows in a strip no thicker than this; 0 if there is no room for one. */
    public int mostRows(long room) {
        return room < thickness(1) ? 0 : (int) Math.min(maxRows, 1 + (room - thickness(1)) / rows.rowPitch());
    }

    public long capacity(int rowCount, long length) {
        return rows.capacity(rowCount, length - kerf);
    }

    public Size size(CutTree.Discs strip) {
        Size size = rows.size(strip);
        return new Size(size.length() + kerf, size.width() + kerf);
    }
}
