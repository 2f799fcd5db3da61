package nestbench.solver.ordered;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nestbench.solver.solution.Solution;

/** The parts and the stock that a plan has yet to use. */
final class Remainder {
    private final OrderedProblem problem;
    private final int[] wanted;
    final int[] spare;

    Remainder(OrderedProblem problem, Front plan) {
        this.problem = problem;
        Solution nothing = Solution.empty(problem.plain);
        wanted = nothing.wanted();
        spare = nothing.spare();
        take(plan, 0);
        // A part that its rack has passed by can no longer be cut.
        for (List<Integer> rack : problem.racks) {
            boolean passed = false;
            for (int index = rack.size() - 1; index >= 0; index--) {
                int demand = rack.get(index);
                boolean begun = wanted[demand] < problem.plain.demand(demand).quantity();
                wanted[demand] = passed ? 0 : wanted[demand];
                passed |= begun;
            }
        }
    }

    /** Takes away what a plan has used since it had so many parts. */
    void take(Front plan, int since) {
        for (Front front = plan; front.parts > since; front = requireNonNull(front.parent)) {
            wanted[front.demand]--;
            spare[front.slot.board.supply] -= front.opened == Front.Opening.SHEET ? 1 : 0;
        }
    }

    long parts() {
        return problem.racks.stream()
                .flatMap(List::stream)
                .mapToLong(demand -> wanted[demand])
                .sum();
    }

    /** The next parts of some racks, which are spread evenly over all. Each rack gives in proportion to what it has left. */
    Chains next(int mostChains, int mostParts) {
        List<List<Integer>> open =
                problem.racks.stream().filter(rack -> partsIn(rack) > 0).toList();
        int count = Math.min(mostChains, open.size());
        List<List<Integer>> chosen = IntStream.range(0, count)
                .mapToObj(index -> open.get((int) ((long) index * open.size() / count)))
                .toList();
        double share = Math.min(
                1, (double) mostParts / chosen.stream().mapToLong(this::partsIn).sum());
        return new Chains(chosen.stream()
                .map(rack -> first(rack, (int) Math.ceil(share * partsIn(rack))))
                .toList());
    }

    /** Gives up the next row of each of these chains' racks. */
    void dropHeadsOf(Chains chains) {
        Arrays.stream(chains.starts).forEach(start -> wanted[chains.demands[start]] = 0);
    }

    private long partsIn(List<Integer> rack) {
        long parts = 0;
        for (int demand : rack) {
            parts += wanted[demand];
        }
        return parts;
    }

    private int[] first(List<Integer> rack, int parts) {
        int[] demands = new int[parts];
        for (int index = 0, filled = 0; filled < parts; index++) {
            int copies = Math.min(parts - filled, wanted[rack.get(index)]);
            Arrays.fill(demands, filled, filled + copies, rack.get(index));
            filled += copies;
        }
        return demands;
    }
}
