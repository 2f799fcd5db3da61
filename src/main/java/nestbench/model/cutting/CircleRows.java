package nestbench.model.cutting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.plan.Part;
import nestbench.model.rules.Rules;

/**
 * The geometry of equal circles in staggered rows, after Zhao et al. (2007).
 *
 * @param pitch between neighbouring centres: the diameter and the gap
 * @param rowPitch between rows: pitch × √3/2, rounded up, since rounding down would shrink the gap
 */
public record CircleRows(long pitch, long rowPitch) {
    public static CircleRows of(Circle circle, Rules rules) {
        long pitch = circle.diameter() + rules.circleGap();
        long twiceRowPitch = BigInteger.valueOf(pitch)
                        .pow(2)
                        .multiply(BigInteger.valueOf(3))
                        .sqrt()
                        .longValueExact()
                + 1;
        return new CircleRows(pitch, (twiceRowPitch + 1) / 2);
    }

    public long width(int rows) {
        return pitch + (rows - 1) * rowPitch;
    }

    /** How many circles a strip holds. The first, third and so on start at its end, and the others half a pitch in. */
    public long capacity(int rows, long length) {
        return length < pitch ? 0 : (rows + 1L) / 2 * (length / pitch) + rows / 2 * ((length - stagger()) / pitch);
    }

    /** The least strip that holds these circles, as it lies. */
    public Size size(CutTree.Discs strip) {
        int columns = (strip.parts() + strip.rows() - 1) / strip.rows();
        int inLastColumn = strip.parts() - (columns - 1) * strip.rows();
        Size size = new Size(
                columns * pitch + (inLastColumn > (strip.rows() + 1) / 2 ? stagger() : 0), width(strip.rows()));
        return strip.turned() ? size.turned() : size;
    }

    /** Places a strip's circles from the corner of a piece, column by column. */
    List<Part> punch(CutTree.Discs strip, Item item, Rect piece) {
        int leadingRows = (strip.rows() + 1) / 2;
        List<Part> discs = new ArrayList<>();
        for (int index = 0; index < strip.parts(); index++) {
            int inColumn = index % strip.rows();
            boolean leading = inColumn < leadingRows;
            long along = pitch / 2 + index / strip.rows() * pitch + (leading ? 0 : stagger());
            long across = pitch / 2 + (leading ? 2L * inColumn : 2L * (inColumn - leadingRows) + 1) * rowPitch;
            discs.add(new Part.Disc(
                    item.id(),
                    piece.x() + (strip.turned() ? across : along),
                    piece.y() + (strip.turned() ? along : across),
                    ((Circle) item.shape()).diameter()));
        }
        return discs;
    }

    private long stagger() {
        return (pitch + 1) / 2;
    }
}
