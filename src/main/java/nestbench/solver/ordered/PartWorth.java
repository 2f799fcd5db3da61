package nestbench.solver.ordered;

import java.util.Arrays;

/**
 * What placing a part is worth: its area, and a bonus for the waste that it would cause later. Without the bonus a beam uses
 * up the easy parts and the short racks first. The weights were fitted together on the glass line's orders.
 */
final class PartWorth {
    // Bonuses, as shares of the part's own area.
    private static final double ANY_PART = 0.055;
    private static final double FOR_EACH_MEAN_AREA = 0.01;
    private static final double ONE_WAY_ONLY = 0.1;
    private static final double LONGEST_RACK = 0.03;

    /** A further bonus in the longest rack, as a share of the mean area. */
    private static final double LONGEST_RACK_FLAT = 0.2;

    /** Below 1, since many small parts hold a rack up for longer than one part of their area. */
    private static final double LOAD_POWER = 0.65;

    private static final double RACK_POWER = 0.8;

    private PartWorth() {}

    /** For each part of the chains. */
    static double[] of(OrderedProblem problem, Chains chains, Strategy strategy) {
        double mean = Arrays.stream(chains.demands)
                .mapToDouble(demand -> problem.area[demand])
                .average()
                .orElse(1);
        double[] load = loadsOfRacks(problem, chains, mean);
        double longest = Arrays.stream(load).max().orElse(0);
        double[] worth = new double[chains.parts()];
        for (int part = 0; part < worth.length; part++) {
            int demand = chains.demands[part];
            double area = problem.area[demand];
            double rack = load[part] == 0 ? 0 : Math.pow(load[part] / longest, RACK_POWER);
            double share = ANY_PART
                    + FOR_EACH_MEAN_AREA * area / mean
                    + (problem.liesOneWayOnly(demand) ? ONE_WAY_ONLY : 0)
                    + LONGEST_RACK * rack;
            worth[part] = area * (1 + strategy.difficulty()[demand])
                    + strategy.bonus() * (area * share + mean * LONGEST_RACK_FLAT * rack);
        }
        return worth;
    }

    /** For each part that has a place in a rack, what the rack has left from that part on. */
    private static double[] loadsOfRacks(OrderedProblem problem, Chains chains, double meanArea) {
        double[] load = new double[chains.parts()];
        for (int chain = 0; chain < chains.count(); chain++) {
            double sum = 0;
            for (int part = chains.ends[chain] - 1; part >= chains.starts[chain]; part--) {
                int demand = chains.demands[part];
                sum += problem.isInOrder[demand] ? Math.pow(problem.area[demand] / meanArea, LOAD_POWER) : 0;
                load[part] = sum;
            }
        }
        return load;
    }
}
