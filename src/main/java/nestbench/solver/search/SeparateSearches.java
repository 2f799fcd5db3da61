package nestbench.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;

/**
 * Uses every core when steps are counted. Threads that told each other things would do so in a different order on each run, so
 * each has its own share of the steps and its own best plan, and these are gathered in order at the end.
 */
public final class SeparateSearches {
    private SeparateSearches() {}

    public static boolean suit(Search search) {
        return search.termination().countsSteps() && search.threads() > 1;
    }

    /** Gives the method a search of one thread, with that thread's index, once for each. */
    public static void run(Search whole, ObjIntConsumer<Search> method) {
        Incumbent shared = whole.incumbent();
        SplittableRandom seeds = new SplittableRandom(whole.seed());
        // A proof makes the later searches needless, but never an earlier one, which may be about to find another.
        AtomicInteger last = new AtomicInteger(whole.threads() - 1);
        List<Search> searches = new ArrayList<>();
        for (int thread = 0; thread < whole.threads(); thread++) {
            int index = thread;
            Termination share = whole.termination().apart(1.0 / whole.threads()).until(() -> index > last.get());
            searches.add(new Search(shared.copy(), share, seeds.nextLong(), 1));
        }
        boolean wasProved = shared.isProved();
        Workers.inParallel(searches.size(), index -> {
            method.accept(searches.get(index), index);
            if (!wasProved && searches.get(index).incumbent().isProved()) {
                last.accumulateAndGet(index, Math::min);
            }
        });
        for (Search search : searches.subList(0, last.get() + 1)) {
            shared.takeFrom(search.incumbent());
            whole.termination().spend(search.termination().stepsSpent());
        }
    }
}
