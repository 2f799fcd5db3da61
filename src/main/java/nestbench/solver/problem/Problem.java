package nestbench.solver.problem;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Size;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Rules;
import nestbench.solver.rules.Costing;
import nestbench.solver.rules.StageLimit;

/**
 * One material of a job, in whole numbers. There is no kerf or trim left in it: parts fit side by side when their sizes
 * add up to no more than the sheet's. Every demand fits some supply. Cut trees name demands by their index.
 *
 * @param grid the true length of one step of these whole numbers
 */
public record Problem(
        Job job, List<Demand> demands, List<Supply> supplies, StageLimit stages, Costing costing, long grid) {
    public Goal goal() {
        return job.goal();
    }

    public String material() {
        return demand(0).item().material();
    }

    /** The same under other limits on stages. Its kerf, trims and allowance must be these rules' too. */
    public Problem withRules(Rules rules) {
        return new Problem(job.withRules(rules), demands, supplies, StageLimit.of(rules), costing, grid);
    }

    public StripGaSettings stripGa() {
        return job.stripGa();
    }

    public boolean remnantsFirst() {
        return costing.remnantsFirst();
    }

    /** The most sheets of a supply that are cut at once. */
    public int bookOf(int supply) {
        return supply(supply).stock().bookUnder(job.rules());
    }

    /** The same, judged by its stock alone. */
    public Problem ignoringTime() {
        return new Problem(job, demands, supplies, stages, costing.ignoringTime(), grid);
    }

    /** The same with other quantities, which may be 0. Its patterns are patterns of this one. */
    public Problem withQuantities(IntUnaryOperator ofDemand, IntUnaryOperator ofSupply) {
        return new Problem(
                job,
                IntStream.range(0, demands.size())
                        .mapToObj(index -> demand(index).withQuantity(ofDemand.applyAsInt(index)))
                        .toList(),
                IntStream.range(0, supplies.size())
                        .mapToObj(index -> supply(index).withQuantity(ofSupply.applyAsInt(index)))
                        .toList(),
                stages,
                costing,
                grid);
    }

    public Demand demand(int index) {
        return demands.get(index);
    }

    public Supply supply(int index) {
        return supplies.get(index);
    }

    /** The indices of the eligible supplies, in the given order. Equal ones stay in the problem's order. */
    public List<Integer> suppliesInOrder(IntPredicate eligible, Comparator<Supply> order) {
        return IntStream.range(0, supplies.size())
                .filter(eligible)
                .boxed()
                .sorted(Comparator.comparing(this::supply, order))
                .toList();
    }

    /** The room that a blank takes, as it lies. */
    public Size sizeOf(CutTree.Blank blank) {
        Demand demand = demand(blank.item());
        if (blank instanceof CutTree.Discs strip) {
            return requireNonNull(demand.punching()).size(strip);
        }
        return new Size(demand.along(Axis.X, blank.turned()), demand.along(Axis.Y, blank.turned()));
    }

    /** The least blank of a demand: one part, or a strip with one circle. */
    public CutTree.Blank single(int demand) {
        return demand(demand).punching() == null
                ? new CutTree.Leaf(demand, false)
                : new CutTree.Discs(demand, false, 1, 1);
    }

    public boolean hasCircles() {
        return demands.stream().anyMatch(demand -> demand.punching() != null);
    }

    /** Whether the order of its sheets, or of the parts on one, matters. A rack or a pile of one row has no order to keep. */
    public boolean fixesCuttingOrder() {
        Set<String> racks = new HashSet<>();
        return MachineRule.CHARGE.isUsedBy(job)
                || (MachineRule.STOCK_ORDER.isUsedBy(job)
                        && supplies.stream()
                                        .filter(supply -> !supply.isRemnant())
                                        .count()
                                > 1)
                || demands.stream().map(Demand::item).anyMatch(item -> item.hasRack() && !racks.add(item.rack()));
    }

    public boolean hasRemnants() {
        return supplies.stream().anyMatch(Supply::isRemnant);
    }

    /** The least room that all its parts take. */
    public double partArea() {
        return demands.stream()
                .mapToDouble(demand -> demand.area() * demand.quantity())
                .sum();
    }

    public long partCount() {
        return demands.stream().mapToLong(Demand::quantity).sum();
    }
}
