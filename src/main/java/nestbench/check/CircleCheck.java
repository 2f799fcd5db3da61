package nestbench.check;

import static nestbench.check.Violation.point;
import static nestbench.check.Violation.require;
import static nestbench.words.Words.tr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Part;
import nestbench.model.rules.Rules;

/** The rules for circles: each lies whole in a strip of one item, clear of the strip's edges and of its neighbours. */
final class CircleCheck {
    /** The pitch of staggered rows is irrational, so centres may be a millionth out. */
    private static final long SLACK = 1;

    private record Square(long column, long row) {}

    private CircleCheck() {}

    static void check(List<Part.Disc> discs, Replay replay, Rules rules) {
        Map<Replay.Piece, List<Part.Disc>> strips = new LinkedHashMap<>();
        for (Part.Disc disc : discs) {
            Replay.Piece strip = replay.around(disc.x(), disc.y());
            if (strip == null || !clearOfEdges(disc, strip.rect, rules.circleGap())) {
                throw new Violation(
                        tr("the circle at {0} is cut through, or too near an edge", point(disc.x(), disc.y())));
            }
            strip.markAsPart();
            strips.computeIfAbsent(strip, piece -> new ArrayList<>()).add(disc);
        }
        for (List<Part.Disc> strip : strips.values()) {
            require(strip.stream().map(Part::item).distinct().count() == 1, () -> tr("a strip holds two items"));
            long rows = Math.min(
                    strip.stream().mapToLong(Part.Disc::x).distinct().count(),
                    strip.stream().mapToLong(Part.Disc::y).distinct().count());
            require(
                    rows <= rules.maxRows(),
                    () -> tr("a strip has {0} rows, and maxRows is {1}", rows, rules.maxRows()));
            checkSpacing(strip, strip.get(0).diameter() + rules.circleGap());
        }
    }

    private static boolean clearOfEdges(Part.Disc disc, Rect strip, long gap) {
        long nearest = Math.min(
                Math.min(disc.x() - strip.x(), strip.end(Axis.X) - disc.x()),
                Math.min(disc.y() - strip.y(), strip.end(Axis.Y) - disc.y()));
        return 2 * (nearest + SLACK) >= disc.diameter() + gap;
    }

    /** Sorts the centres into squares a pitch wide, so that only those in touching squares need comparing. */
    private static void checkSpacing(List<Part.Disc> strip, long pitch) {
        Map<Square, List<Part.Disc>> seen = new HashMap<>();
        for (Part.Disc disc : strip) {
            Square home = new Square(disc.x() / pitch, disc.y() / pitch);
            for (int near = 0; near < 9; near++) {
                for (Part.Disc other : seen.getOrDefault(
                        new Square(home.column() + near % 3 - 1, home.row() + near / 3 - 1), List.of())) {
                    BigInteger distanceSquared = square(disc.x() - other.x()).add(square(disc.y() - other.y()));
                    require(
                            distanceSquared.compareTo(square(pitch - SLACK)) >= 0,
                            () -> tr("the circle at {0} is closer to another than the gap", point(disc.x(), disc.y())));
                }
            }
            seen.computeIfAbsent(home, square -> new ArrayList<>()).add(disc);
        }
    }

    private static BigInteger square(long length) {
        return BigInteger.valueOf(length).pow(2);
    }
}
