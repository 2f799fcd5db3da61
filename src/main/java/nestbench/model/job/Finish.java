package nestbench.model.job;

import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import org.jspecify.annotations.Nullable;

/**
 * What the customer ordered of an item. {@link Catalogue} works out from it what the saw must cut.
 *
 * @param size with its bands on, and after grinding
 * @param rotate null leaves that to the material's grain
 * @param allowance added at each edge; null for the job's own
 */
public record Finish(
        Shape size,
        @Nullable Boolean rotate,
        Bands bands,
        @Nullable Long allowance) {
    /** For a piece that is cut at just this size, whatever the job's allowance and grain. */
    public static Finish asCut(Size size) {
        return new Finish(size, false, Bands.NONE, 0L);
    }

    public Finish withBands(Bands newBands) {
        return new Finish(size, rotate, newBands, allowance);
    }

    public Finish withSize(Shape newSize) {
        return new Finish(newSize, rotate, bands, allowance);
    }
}
