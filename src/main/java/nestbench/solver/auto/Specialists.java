package nestbench.solver.auto;

import java.util.Optional;
import java.util.function.Consumer;
import nestbench.solver.assignment.AssignmentBound;
import nestbench.solver.bsdbf.BsdbfSolver;
import nestbench.solver.ordered.OrderedSearch;
import nestbench.solver.pattern.Recombination;
import nestbench.solver.pattern.SheetBySheet;
import nestbench.solver.problem.Problem;
import nestbench.solver.search.Search;
import nestbench.solver.search.Termination;
import nestbench.solver.search.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the portfolio that suit only some kinds of order. Each runs once, on one core, for as long as it is getting
 * somewhere, and hands its plans and bounds to the incumbent. The core then goes back to ruin and recreate.
 */
final class Specialists {
    /** An order this near to filling its bound needs sheets with no waste at all, which a search for just those finds best. */
    private static final double FILL_OF_A_PERFECT_PACKING = 0.998;

    private static final int TOO_MANY_SHEETS_FOR_A_PERFECT_PACKING = 50;

    private final Search search;
    private final Problem problem;
    private final Workers.Worker usual;
    private @Nullable Recombination recombination;

    /** @param usual this core's ruin and recreate */
    Specialists(Search search, Workers.Worker usual) {
        this.search = search;
        this.usual = usual;
        problem = search.problem();
    }

    /**
     * For the first core. Each number is a share of the time that is left when that specialist starts.
     *
     * @param alone whether no other core is searching, as in a program's first second
     */
    void lead(OrderKind kind, boolean alone) {
        if (isPerfectPacking()) {
            run(BsdbfSolver::sweep, 0.5);
        }
        switch (kind) {
            case LARGE_PARTS_IN_VOLUME -> {
                run(TableColumns::generate, 1);
                run(TableBound::prove, 0.3);
            }
            case SMALL_PARTS_IN_VOLUME -> {
                run(this::sheetBySheet, 0.2);
                run(this::recombine, 0.95);
            }
            case MANY_SIZES -> run(this::sheetBySheet, 0.9);
            case MIXED_STOCK_OF_SMALL_PARTS -> run(this::mixes, 0.9);
            case MIXED_STOCK -> {}
            case MANY_PARTS_A_SHEET -> run(OrderedSearch::improve, 0.7);
            case FEW_PARTS -> {
                ruinAndRecreate(alone ? 0.15 : 0.01);
                run(this::sheetBySheet, alone ? 0.15 : 0);
                run(this::recombineOnce, 0.25);
                run(TableBound::prove, 0.25);
                run(AssignmentBound::prove, 0.6);
                run(this::recombine, alone ? 0.5 : 0.95);
            }
        }
    }

    /** For each other core, likewise. Only one need work on a bound, or on tables, since they would all find the same. */
    void follow(OrderKind kind, boolean isSecond) {
        double ifSecond = isSecond ? 1 : 0;
        switch (kind) {
            case LARGE_PARTS_IN_VOLUME -> run(this::recombine, 0.4);
            case SMALL_PARTS_IN_VOLUME -> {
                run(TableColumns::generate, 0.4 * ifSecond);
                run(this::recombine, 0.5);
                run(TableBound::prove, 0.5 * ifSecond);
            }
            case MANY_SIZES -> {
                run(this::sheetBySheet, 0.7);
                run(TableBound::prove, 0.3 * ifSecond);
            }
            case MIXED_STOCK_OF_SMALL_PARTS -> run(this::mixes, 0.6);
            case MIXED_STOCK -> {
                run(this::recombine, 0.3);
                run(TableBound::prove, 0.3 * ifSecond);
            }
            case MANY_PARTS_A_SHEET -> {
                run(this::sheetBySheet, 0.2);
                run(TableBound::prove, 0.15 * ifSecond);
                run(AssignmentBound::prove, 0.1 * ifSecond);
            }
            case FEW_PARTS -> {}
        }
    }

    /** For the first core if there will be no second, whose bound would otherwise be missed where it proves most. */
    void proveAlone(OrderKind kind) {
        if (kind == OrderKind.MIXED_STOCK || kind == OrderKind.SMALL_PARTS_IN_VOLUME) {
            run(TableBound::prove, 0.3);
        }
    }

    private void run(Consumer<Search> specialist, double share) {
        if (share > 0 && !search.termination().isOver()) {
            specialist.accept(search.forShare(share));
        }
    }

    private void ruinAndRecreate(double share) {
        // Its steps are counted against the whole search, and not against the share.
        Termination whole = search.termination();
        double end = whole.progress() + share * (1 - whole.progress());
        boolean more = true;
        while (more && whole.progress() < end && !whole.isOver()) {
            more = usual.takeTurn();
        }
    }

    private void sheetBySheet(Search share) {
        if (SheetBySheet.canImprove(share.incumbent().best())) {
            new SheetBySheet(share).run();
        }
    }

    private void mixes(Search share) {
        new StockMixes(share).run();
    }

    private void recombine(Search share) {
        recombination().ifPresent(known -> known.run(share));
    }

    private void recombineOnce(Search share) {
        recombination().ifPresent(known -> known.dive(share));
    }

    private Optional<Recombination> recombination() {
        if (recombination == null && Recombination.canTake(problem)) {
            recombination = new Recombination(problem, search.seed());
        }
        return Optional.ofNullable(recombination);
    }

    private boolean isPerfectPacking() {
        double sheets = problem.partArea() / problem.supply(0).area();
        return problem.supplies().size() == 1
                && !problem.hasCircles()
                && sheets / Math.ceil(sheets - 1e-9) >= FILL_OF_A_PERFECT_PACKING
                && sheets < TOO_MANY_SHEETS_FOR_A_PERFECT_PACKING;
    }
}
