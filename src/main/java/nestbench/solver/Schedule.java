package nestbench.solver;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Turns;
import nestbench.solver.search.Workers;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Shares the time and the cores among a job's materials. A few are searched side by side, so the cores that one leaves when it
 * is done go to the others. Many take turns, each on one core: all of them first, and then those that may still save a sheet.
 */
final class Schedule {
    private static final int MOST_SIDE_BY_SIDE = 4;
    private static final int MOST_LATER_ROUNDS = 5;

    // Each is a share of the time that is left.
    private static final double SHARE_FOR_THE_FIRST_ROUND = 0.6;
    private static final double SHARE_FOR_A_LATER_ROUND = 0.5;

    private static final double PROGRESS_FOR_EASING = 0.88;

    /** Even the smallest order needs about as long as so many parts. */
    private static final double LEAST_PARTS = 10;

    /** How much of a sheet another round may save: so much, and so much more for each sheet of the plan. */
    private static final double LIKELY_SAVING = 0.15;

    private static final double LIKELY_SAVING_A_SHEET = 0.003;

    /** A material's whole search, and the same in parts if its method can do that. */
    record Material(
            Incumbent incumbent,
            Consumer<Search> improve,
            @Nullable StockSaver inParts) {
        double parts() {
            return LEAST_PARTS + incumbent.best().problem().partCount();
        }
    }

    private final List<Material> materials;
    private final SolveOptions options;
    private final Termination wholeJob;
    private int round;

    Schedule(List<Material> materials, SolveOptions options, Termination wholeJob) {
        this.materials = materials;
        this.options = options;
        this.wholeJob = wholeJob;
    }

    void run() {
        if (wholeJob.countsSteps()) {
            // Each has all the steps, and so gives the same layouts whatever the job's other materials are.
            inLanes(materials, options.threads(), material -> searchWhole(material, wholeJob.apart(1)));
        } else if (materials.size() <= (options.threads() == 1 ? 1 : MOST_SIDE_BY_SIDE)) {
            inLanes(materials, materials.size(), material -> searchWhole(material, wholeJob.portion(1)));
        } else {
            takeTurns();
        }
    }

    private void searchWhole(Material material, Termination time) {
        material.improve().accept(new Search(material.incumbent(), time, options.seed(), options.threads()));
    }

    private void takeTurns() {
        List<Material> inParts = materials.stream()
                .filter(material -> material.inParts() != null)
                .toList();
        // Those that have only one turn get the whole of their share in it.
        ToDoubleFunction<Material> first =
                material -> material.parts() * (material.inParts() == null ? 1 : SHARE_FOR_THE_FIRST_ROUND);
        round(materials, first, sum(materials, first) / sum(materials, Material::parts), (material, search) -> {
            StockSaver saver = material.inParts();
            if (saver == null) {
                material.improve().accept(search);
            } else {
                saver.saveStock(search);
            }
        });
        for (int later = 0; later < MOST_LATER_ROUNDS && wholeJob.progress() < PROGRESS_FOR_EASING; later++) {
            round(
                    inParts.stream()
                            .filter(material -> !material.incumbent().isProved())
                            .toList(),
                    material -> material.parts()
                            * chanceOfSaving(material.incumbent().best()),
                    SHARE_FOR_A_LATER_ROUND,
                    (material, search) -> requireNonNull(material.inParts()).saveStock(search));
        }
        round(
                inParts,
                Material::parts,
                1,
                (material, search) -> requireNonNull(material.inParts()).easeCutting(search));
    }

    /** The less there is on the emptiest sheet, the likelier it is that the others can take it. */
    static double chanceOfSaving(Solution plan) {
        double emptiest =
                plan.counts().keySet().stream().mapToDouble(Pattern::fill).min().orElse(0);
        return Math.exp(-emptiest / (LIKELY_SAVING + LIKELY_SAVING_A_SHEET * plan.sheets()));
    }

    private void round(
            List<Material> taking,
            ToDoubleFunction<Material> weight,
            double share,
            BiConsumer<Material, Search> method) {
        long seed = options.seed() + round++;
        Turns<Material> turns = new Turns<>(taking, weight, wholeJob.portion(share), options.threads());
        turns.take((material, turn) ->
                method.accept(material, new Search(material.incumbent(), turn.time(), seed, turn.threads())));
    }

    private void inLanes(List<Material> all, int lanes, Consumer<Material> action) {
        Queue<Material> waiting = new ConcurrentLinkedQueue<>(all);
        Workers.inParallel(Math.max(1, Math.min(lanes, all.size())), lane -> {
            for (Material next = waiting.poll(); next != null; next = waiting.poll()) {
                if (!wholeJob.isStopped()) {
                    action.accept(next);
                }
            }
        });
    }

    private static double sum(List<Material> all, ToDoubleFunction<Material> weight) {
        return all.stream().mapToDouble(weight).sum();
    }
}
