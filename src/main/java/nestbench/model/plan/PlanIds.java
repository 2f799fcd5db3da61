package nestbench.model.plan;

import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** The letters of plans' ids. They are read off labels, so none looks like another. */
public final class PlanIds {
    private static final int LENGTH = 6;
    private static final String LETTERS = "23456789ABCDEFGHJKMNPQRSTVWXYZ";

    private PlanIds() {}

    public static String drawn(RandomGenerator random) {
        return letters(random, LENGTH);
    }

    public static String letters(RandomGenerator random, int count) {
        return random.ints(count, 0, LETTERS.length())
                .mapToObj(index -> LETTERS.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
