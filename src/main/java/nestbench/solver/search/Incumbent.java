package nestbench.solver.search;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nestbench.model.job.Goal;
import nestbench.solver.bound.SawTimeBound;
import nestbench.solver.problem.Problem;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** The best solution of a problem so far, and the best bound. Safe to share between threads. */
public final class Incumbent {
    private final Consumer<Incumbent> onChange;
    private final List<String> notes = new CopyOnWriteArrayList<>();
    private volatile Solution best;
    private volatile List<Pattern> recommended = List.of();
    private volatile @Nullable BigDecimal bound;
    private volatile BigDecimal leastTimeCost = BigDecimal.ZERO;
    private volatile boolean proved;

    public Incumbent(Solution start, Consumer<Incumbent> onChange) {
        this.best = start;
        this.onChange = onChange;
    }

    /** One that judges by the stock alone, and passes what it finds and proves on to this one. */
    public Incumbent ignoringTime() {
        Problem problem = best.problem();
        return problem.costing().pricesTime() ? startingFrom(best.in(problem.ignoringTime())) : this;
    }

    /** One for a search from another solution, which passes what it finds and proves on to this one. */
    public Incumbent startingFrom(Solution start) {
        return withThisBound(new Incumbent(start, this::takeFrom));
    }

    /** One that passes nothing on. */
    Incumbent copy() {
        return withThisBound(new Incumbent(best, changed -> {}));
    }

    private Incumbent withThisBound(Incumbent other) {
        Stream.ofNullable(bound).forEach(other::prove);
        return other;
    }

    void takeFrom(Incumbent other) {
        offer(other.best().in(best.problem()));
        Stream.ofNullable(other.bound()).forEach(this::prove);
    }

    public Solution best() {
        return best;
    }

    /** Those of the best plan, and any that were found to go well together. */
    public List<Pattern> goodLayouts() {
        return Stream.concat(best.counts().keySet().stream(), recommended.stream())
                .toList();
    }

    /** Takes the layouts of a linear programme's answer, which spare the next one most of its rounds. */
    public void recommend(Collection<Pattern> layouts) {
        recommended = List.copyOf(layouts);
    }

    /** No stock costs less (order), or no value is higher (fill); null while no bound is known. */
    public @Nullable BigDecimal bound() {
        return bound;
    }

    /** The same, with the saw's time if that has a price. */
    public synchronized @Nullable BigDecimal boundInAll() {
        BigDecimal ofStock = bound;
        return ofStock == null ? null : ofStock.add(leastTimeCost);
    }

    /** Whether the best solution has reached the bound. */
    public boolean isProved() {
        return proved;
    }

    /** Keeps a complete solution if it can be cut and is the best so far, and says whether it was. */
    public boolean offer(Solution solution) {
        synchronized (this) {
            if (!solution.isCuttable() || !solution.isBetterThan(best)) {
                return false;
            }
            best = solution;
            proved = reachesBound();
        }
        onChange.accept(this);
        return true;
    }

    /** Keeps a bound on the stock's cost, or on the value, if it is the tightest so far. It must hold for every plan that the job's rules allow. */
    public void prove(BigDecimal newBound) {
        synchronized (this) {
            BigDecimal old = bound;
            BigDecimal tightest = old == null ? newBound : isFill() ? old.min(newBound) : old.max(newBound);
            if (old != null && tightest.compareTo(old) == 0) {
                return;
            }
            bound = tightest;
            leastTimeCost = SawTimeBound.of(best.problem(), tightest);
            proved = reachesBound();
        }
        onChange.accept(this);
    }

    /** Adds a sentence to the plan's summary. */
    public void note(String note) {
        notes.add(note);
    }

    public List<String> notes() {
        return Stream.concat(best.notes().stream(), notes.stream()).toList();
    }

    private boolean reachesBound() {
        BigDecimal limit = boundInAll();
        if (limit == null) {
            return false;
        }
        return isFill()
                ? best.score().gain().compareTo(limit) >= 0
                : best.placesEverything() && best.score().cost().compareTo(limit) <= 0;
    }

    private boolean isFill() {
        return best.problem().goal() == Goal.FILL;
    }
}
