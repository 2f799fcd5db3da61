package nestbench.solver.bound;

import java.util.HashMap;
import java.util.Map;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Saw;

/** The least total cost of a few parts of two sizes from one unlimited sheet, over every cut and every way to form books. It uses no solver code. */
final class SawBruteForce {
    private static final int IMPOSSIBLE = 1_000_000;

    /** So many parts of each item in a piece, which was made by a cut on an axis; null for the sheet. */
    private record Piece(int first, int second, int length, int width, Axis madeOn) {}

    private final Job job;
    private final Saw saw;
    private final Map<Piece, Integer> known = new HashMap<>();

    /** All sizes and seconds must be whole, with no kerf, trim or stage limit. */
    SawBruteForce(Job job) {
        this.job = job;
        saw = job.rules().timing();
    }

    double leastTotalCost() {
        return least(job.items().get(0).ordered(), job.items().get(1).ordered());
    }

    private double least(int first, int second) {
        double least = first + second == 0 ? 0 : Double.POSITIVE_INFINITY;
        Stock sheet = job.sheets().get(0);
        for (int sheets = 1; sheets <= saw.book(); sheets++) {
            for (int a = 0; a * sheets <= first; a++) {
                for (int b = a == 0 ? 1 : 0; b * sheets <= second; b++) {
                    int cycle = seconds(new Piece(
                            a,
                            b,
                            whole(sheet.size().length()),
                            whole(sheet.size().width()),
                            null));
                    if (cycle < IMPOSSIBLE) {
                        least = Math.min(
                                least,
                                sheets * sheet.price().doubleValue()
                                        + (saw.load().intValue() + cycle)
                                                * saw.rate().doubleValue()
                                                / 3600
                                        + least(first - a * sheets, second - b * sheets));
                    }
                }
            }
        }
        return least;
    }

    private int seconds(Piece piece) {
        if (piece.first() + piece.second() == 0 || isOnePart(piece)) {
            return 0;
        }
        if (!known.containsKey(piece)) {
            known.put(piece, Math.min(cutOn(Axis.X, piece), cutOn(Axis.Y, piece)));
        }
        return known.get(piece);
    }

    private int cutOn(Axis axis, Piece piece) {
        int own = saw.cut().intValue()
                + (piece.madeOn() == axis.other() ? saw.turn().intValue() : 0);
        int extent = (int) axis.of(piece.length(), piece.width());
        int least = IMPOSSIBLE;
        for (int at = 1; at <= extent / 2; at++) {
            for (int a = 0; a <= piece.first(); a++) {
                for (int b = 0; b <= piece.second(); b++) {
                    least = Math.min(
                            least,
                            own
                                    + seconds(half(piece, axis, at, a, b))
                                    + seconds(half(piece, axis, extent - at, piece.first() - a, piece.second() - b)));
                }
            }
        }
        return least;
    }

    private static Piece half(Piece piece, Axis axis, int extent, int first, int second) {
        return new Piece(
                first, second, axis == Axis.X ? extent : piece.length(), axis == Axis.X ? piece.width() : extent, axis);
    }

    private boolean isOnePart(Piece piece) {
        Item item = job.items().get(piece.first() == 1 ? 0 : 1);
        Size size = new Size(piece.length() * Lengths.ONE, piece.width() * Lengths.ONE);
        return piece.first() + piece.second() == 1
                && (item.shape().equals(size) || (item.rotate() && item.shape().equals(size.turned())));
    }

    private static int whole(long length) {
        return (int) (length / Lengths.ONE);
    }
}
