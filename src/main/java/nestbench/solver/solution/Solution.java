package nestbench.solver.solution;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import nestbench.model.job.MachineRule;
import nestbench.model.job.Stock;
import nestbench.model.plan.LengthCharge;
import nestbench.solver.problem.Demand;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.Costing;
import nestbench.solver.rules.Score;
import nestbench.solver.rules.TieBreaks;
import org.jspecify.annotations.Nullable;

/** Patterns, each with the number of sheets to cut to it. Immutable; equal patterns are merged. */
public final class Solution {
    private final Problem problem;
    private final Map<Pattern, Integer> counts;
    private final List<Pattern> sequence;
    private final List<String> notes;
    private final Score score;
    private final long parts;
    private final int sheets;
    private volatile @Nullable TieBreaks tieBreaks;

    public Solution(Problem problem, Map<Pattern, Integer> counts) {
        this(problem, counts, List.of(), List.of());
    }

    private Solution(Problem problem, Map<Pattern, Integer> counts, List<Pattern> sequence, List<String> notes) {
        this.sequence = sequence;
        this.notes = notes;
        this.problem = problem;
        this.counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        score = problem.costing().score(runs(), credit());
        parts = counts.entrySet().stream()
                .mapToLong(entry -> (long) entry.getKey().parts() * entry.getValue())
                .sum();
        sheets = counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    public static Solution empty(Problem problem) {
        return new Solution(problem, Map.of());
    }

    /** One sheet for each pattern in the list. */
    public static Solution of(Problem problem, List<Pattern> sheets) {
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        sheets.forEach(pattern -> counts.merge(pattern, 1, Integer::sum));
        return new Solution(problem, counts);
    }

    /** One sheet for each pattern in the list, to be cut in that order if the problem fixes one. */
    public static Solution inSequence(Problem problem, List<Pattern> sheets) {
        Solution unordered = of(problem, sheets);
        return problem.fixesCuttingOrder()
                ? new Solution(problem, unordered.counts, List.copyOf(sheets), List.of())
                : unordered;
    }

    /** The pattern of each sheet in cutting order; empty if any order will do. */
    public List<Pattern> sequence() {
        return sequence;
    }

    public Problem problem() {
        return problem;
    }

    public Map<Pattern, Integer> counts() {
        return counts;
    }

    /** The same sheets, with a sentence for the plan's summary that is true of them. */
    public Solution withNote(String note) {
        return new Solution(problem, counts, sequence, List.of(note));
    }

    public List<String> notes() {
        return notes;
    }

    public Score score() {
        return score;
    }

    public TieBreaks tieBreaks() {
        TieBreaks known = tieBreaks;
        if (known == null) {
            known = problem.costing().tieBreaks(runs());
            tieBreaks = known;
        }
        return known;
    }

    /** Without the saw's time, even if that has a price. */
    public BigDecimal stockCost() {
        return problem.costing().stockCost(runs()).subtract(credit());
    }

    /** The same sheets, judged as a solution of another form of its problem. */
    public Solution in(Problem other) {
        return new Solution(other, counts, sequence, notes);
    }

    /** Pieces of stock used, remnants too. */
    public int sheets() {
        return sheets;
    }

    public long parts() {
        return parts;
    }

    public boolean isBetterThan(Solution other) {
        if (other == this) {
            // Tie-breaks would have every layout laid out.
            return false;
        }
        int order = score.compareTo(other.score);
        return (order != 0 ? order : tieBreaks().compareTo(other.tieBreaks())) < 0;
    }

    public boolean placesEverything() {
        return parts == problem.partCount();
    }

    public boolean isCuttable() {
        return counts.keySet().stream().allMatch(Pattern::isCuttable);
    }

    /** For each demand, how many are still to place. */
    public int[] wanted() {
        int[] wanted = problem.demands().stream().mapToInt(Demand::quantity).toArray();
        counts.forEach((pattern, count) -> pattern.addYield(wanted, -count));
        return wanted;
    }

    /** For each supply, how many pieces are still on hand. */
    public int[] spare() {
        int[] spare = problem.supplies().stream().mapToInt(Supply::quantity).toArray();
        counts.forEach((pattern, count) -> spare[pattern.supply()] -= count);
        return spare;
    }

    /** Without its new sheets. */
    public Solution onRemnants() {
        return on(Supply::isRemnant);
    }

    /** What a search for a lower cost must keep: its remnants if those come first, and otherwise nothing. */
    public Solution settled() {
        return on(supply -> problem.remnantsFirst() && supply.isRemnant());
    }

    /** Only its sheets of these supplies. */
    public Solution on(Predicate<Supply> supplies) {
        Map<Pattern, Integer> kept = new LinkedHashMap<>(counts);
        kept.keySet().removeIf(pattern -> !supplies.test(problem.supply(pattern.supply())));
        return new Solution(problem, kept);
    }

    /** With another solution's sheets added this many times; negative times take them away. */
    public Solution plus(Solution other, int times) {
        Map<Pattern, Integer> sum = new LinkedHashMap<>(counts);
        other.counts.forEach((pattern, count) -> sum.merge(pattern, times * count, Integer::sum));
        sum.values().removeIf(count -> count == 0);
        return new Solution(problem, sum);
    }

    private BigDecimal credit() {
        if (sequence.isEmpty() || !MachineRule.CHARGE.isUsedBy(problem.job())) {
            return BigDecimal.ZERO;
        }
        Pattern last = sequence.get(sequence.size() - 1);
        Stock stock = problem.supply(last.supply()).stock();
        return LengthCharge.credit(
                stock,
                LengthCharge.usedLength(last.layOut(1), stock, problem.job().rules()));
    }

    private List<Costing.Run> runs() {
        List<Costing.Run> runs = new ArrayList<>(counts.size());
        counts.forEach((pattern, count) -> runs.add(
                new Costing.Run(problem.supply(pattern.supply()).stock(), count, pattern.gain(), pattern::effort)));
        return runs;
    }
}
