package nestbench.ui.pictures;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The kind of layout that each method makes. Blue lines are the cuts that give it its character. */
public final class MethodSketches {
    private static final Map<String, Consumer<Sketch>> BY_ID = Map.ofEntries(
            Map.entry("auto", MethodSketches::anyLayout),
            Map.entry("two-segment", MethodSketches::blocks),
            Map.entry("t-shape", MethodSketches::blocksInATee),
            Map.entry("two-section", MethodSketches::twoAreas),
            Map.entry("layer", MethodSketches::layers),
            Map.entry("simple-block", MethodSketches::cornerFirst),
            Map.entry("bsdbf", MethodSketches::mixedParts),
            Map.entry("strip-ga", MethodSketches::stripsAndARemnant),
            Map.entry("exact", MethodSketches::edgeToEdge),
            Map.entry("three-stage", MethodSketches::stacks),
            Map.entry("two-stage", MethodSketches::plainStrips),
            Map.entry("circles", MethodSketches::circlesBothWays),
            Map.entry("circles-x", sketch -> circleStrips(sketch, 0, true)),
            Map.entry("circles-y", sketch -> circleStrips(sketch, 0, false)));

    private MethodSketches() {}

    public static Consumer<Sketch> of(String methodId) {
        return requireNonNull(BY_ID.get(methodId), methodId);
    }

    private static void anyLayout(Sketch sketch) {
        sketch.waste(0, 0, 100, 100);
        sketch.grid(0, 0, 36, 100, 1, 2, 0);
        sketch.grid(36, 62, 64, 38, 3, 1, 1);
        sketch.grid(36, 0, 22, 62, 1, 1, 2);
        sketch.grid(58, 32, 42, 30, 2, 1, 3);
        sketch.grid(58, 0, 24, 32, 2, 1, 4);
    }

    private static void blocks(Sketch sketch) {
        sketch.grid(0, 0, 32, 50, 2, 2, 0);
        sketch.grid(32, 0, 26, 50, 3, 2, 1);
        sketch.grid(0, 50, 58, 50, 4, 3, 2);
        sketch.grid(58, 0, 42, 62, 2, 3, 3);
        sketch.grid(58, 62, 42, 38, 4, 2, 4);
        sketch.cut(58, 0, 58, 100);
    }

    private static void blocksInATee(Sketch sketch) {
        sketch.grid(0, 0, 58, 50, 4, 2, 0);
        sketch.grid(0, 50, 58, 50, 3, 3, 1);
        sketch.grid(58, 0, 22, 100, 2, 3, 2);
        sketch.grid(80, 0, 20, 100, 2, 5, 3);
        sketch.cut(58, 0, 58, 100);
        sketch.cut(0, 50, 58, 50);
    }

    private static void twoAreas(Sketch sketch) {
        sketch.grid(0, 0, 60, 36, 2, 1, 0);
        sketch.grid(0, 36, 60, 34, 3, 1, 1);
        sketch.grid(0, 70, 60, 30, 4, 1, 2);
        sketch.grid(60, 0, 22, 100, 1, 2, 3);
        sketch.grid(82, 0, 18, 100, 1, 3, 4);
        sketch.cut(60, 0, 60, 100);
    }

    private static void layers(Sketch sketch) {
        sketch.grid(0, 0, 40, 40, 1, 1, 0);
        sketch.grid(40, 0, 60, 40, 3, 2, 1);
        sketch.grid(0, 40, 56, 34, 2, 1, 2);
        sketch.grid(56, 40, 44, 34, 2, 2, 3);
        sketch.grid(0, 74, 100, 26, 4, 1, 4);
        sketch.cut(0, 40, 100, 40);
        sketch.cut(0, 74, 100, 74);
    }

    private static void cornerFirst(Sketch sketch) {
        sketch.grid(0, 36, 44, 64, 1, 1, 1);
        sketch.grid(0, 0, 44, 36, 2, 1, 0);
        sketch.grid(44, 56, 56, 44, 2, 1, 2);
        sketch.grid(44, 0, 30, 56, 1, 1, 3);
        sketch.grid(74, 0, 26, 56, 1, 2, 4);
        sketch.cut(44, 0, 44, 100);
        sketch.cut(44, 56, 100, 56);
        sketch.cut(74, 0, 74, 56);
    }

    private static void mixedParts(Sketch sketch) {
        sketch.grid(0, 38, 54, 62, 1, 1, 0);
        sketch.grid(0, 0, 34, 38, 1, 1, 1);
        sketch.grid(34, 0, 20, 38, 1, 1, 2);
        sketch.grid(54, 70, 46, 30, 1, 1, 3);
        sketch.grid(54, 24, 28, 46, 1, 1, 4);
        sketch.grid(54, 0, 28, 24, 1, 1, 5);
        sketch.grid(82, 40, 18, 30, 1, 1, 6);
        sketch.grid(82, 0, 18, 40, 1, 1, 7);
    }

    private static void stripsAndARemnant(Sketch sketch) {
        sketch.grid(0, 0, 26, 100, 1, 2, 0);
        sketch.grid(26, 0, 22, 100, 1, 3, 1);
        sketch.grid(48, 0, 18, 100, 1, 4, 2);
        sketch.cut(26, 0, 26, 100);
        sketch.cut(48, 0, 48, 100);
        sketch.waste(74, 36, 26, 64);
        sketch.grid(74, 50, 18, 50, 1, 2, 2);
    }

    private static void edgeToEdge(Sketch sketch) {
        sketch.grid(0, 0, 30, 100, 1, 2, 0);
        sketch.grid(30, 0, 70, 30, 3, 1, 1);
        sketch.grid(78, 30, 22, 70, 1, 2, 2);
        sketch.grid(30, 72, 48, 28, 2, 1, 3);
        sketch.grid(30, 30, 48, 42, 3, 1, 4);
        sketch.cut(30, 0, 30, 100);
        sketch.cut(30, 30, 100, 30);
        sketch.cut(78, 30, 78, 100);
        sketch.cut(30, 72, 78, 72);
    }

    private static void stacks(Sketch sketch) {
        sketch.grid(0, 0, 40, 52, 1, 2, 0);
        sketch.grid(40, 0, 34, 52, 1, 3, 1);
        sketch.grid(74, 0, 26, 52, 1, 1, 2);
        sketch.grid(0, 52, 56, 48, 1, 2, 3);
        sketch.grid(56, 52, 44, 48, 1, 3, 4);
        sketch.cut(0, 52, 100, 52);
        sketch.cut(40, 0, 40, 52);
        sketch.cut(74, 0, 74, 52);
        sketch.cut(56, 52, 56, 100);
    }

    private static void plainStrips(Sketch sketch) {
        sketch.waste(0, 0, 100, 100);
        sketch.grid(0, 0, 88, 28, 4, 1, 0);
        sketch.grid(0, 28, 96, 32, 3, 1, 1);
        sketch.grid(0, 60, 84, 40, 2, 1, 2);
        sketch.cut(0, 28, 100, 28);
        sketch.cut(0, 60, 100, 60);
    }

    private static void circlesBothWays(Sketch sketch) {
        sketch.discs(0, 0, 28, 100);
        circleStrips(sketch, 28, true);
        sketch.cut(28, 0, 28, 100);
    }

    private static void circleStrips(Sketch sketch, double from, boolean lengthwise) {
        if (lengthwise) {
            sketch.discs(from, 0, 100 - from, 50);
            sketch.discs(from, 50, 100 - from, 50);
            sketch.cut(from, 50, 100, 50);
        } else {
            for (int x = 0; x < 100; x += 25) {
                sketch.discs(x, 0, 25, 100);
            }
            IntStream.of(25, 50, 75).forEach(x -> sketch.cut(x, 0, x, 100));
        }
    }
}
