package nestbench.check;

import java.util.function.Supplier;
import nestbench.model.geometry.Lengths;

/** A broken rule. It unwinds the check, which reports only the first one. */
final class Violation extends RuntimeException {
    Violation(String message) {
        super(message, null, false, false);
    }

    static void require(boolean holds, Supplier<String> message) {
        if (!holds) {
            throw new Violation(message.get());
        }
    }

    static String point(long x, long y) {
        return "(" + Lengths.format(x) + ", " + Lengths.format(y) + ")";
    }
}
