package nestbench.solver.ordered;

import nestbench.solver.search.Termination;

/** The width at which a search's last layer is done as its time runs out, by what a front has taken so far. */
final class PacedWidth implements BeamWidth {
    private static final long BYTES_FOR_ALL_SEARCHES =
            Math.min(500_000_000, Runtime.getRuntime().maxMemory() / 3);
    private static final int BYTES_A_FRONT = 900;
    private static final int BYTES_A_CHAIN = 2 * Integer.BYTES;

    /** Stop waits while a layer is sorted. */
    private static final int WIDEST = 150_000;

    private static final int FIRST_WIDTH = 32;

    /** How much of what was measured is still believed a layer later. */
    private static final double MEMORY = 0.7;

    private final Termination whole;
    private final Termination portion;
    private final int searches;
    private long layersLeft;
    private int layerInHand;
    private int width = 1;
    private double progress;
    private double recentProgress;
    private double recentFronts;
    private boolean wasEverFull;

    /** @param searches how many share the memory */
    PacedWidth(Termination whole, double share, long layers, int searches) {
        this.whole = whole;
        portion = whole.portion(share);
        layersLeft = layers;
        this.searches = searches;
    }

    @Override
    public int next(int lastLayer, int chains) {
        portion.spend(layerInHand);
        double now = portion.progress();
        recentProgress = MEMORY * recentProgress + now - progress;
        recentFronts = MEMORY * recentFronts + layerInHand;
        wasEverFull |= layerInHand > 0 && lastLayer >= width;
        double affordable = layerInHand == 0
                ? FIRST_WIDTH
                : (1 - now) / Math.max(1, layersLeft) * recentFronts / Math.max(recentProgress, 1e-12);
        long most =
                Math.min(WIDEST, BYTES_FOR_ALL_SEARCHES / searches / (BYTES_A_FRONT + (long) BYTES_A_CHAIN * chains));
        // A layer cannot fill more than this, and one that is laid out for more would take time to clear.
        long fillable = 16L * chains * lastLayer;
        width = (int) Math.max(1, Math.min(affordable, (double) Math.min(most, fillable)));
        progress = now;
        layerInHand = lastLayer;
        layersLeft--;
        return width;
    }

    @Override
    public boolean isOver() {
        return whole.isOver();
    }

    /** Whether no front was dropped for want of room, so that a wider search would find the same. */
    boolean keptEverything() {
        return !wasEverFull;
    }
}
