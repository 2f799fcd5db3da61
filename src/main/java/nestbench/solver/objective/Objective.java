package nestbench.solver.objective;

import java.util.List;
import nestbench.solver.problem.Supply;
import nestbench.solver.recreate.Book;
import nestbench.solver.recreate.Target;
import nestbench.solver.search.Incumbent;
import nestbench.solver.solution.Pattern;
import nestbench.solver.solution.Solution;

/** One thing that makes a plan better, and how a search goes about it. */
public interface Objective {
    /** Those that settle the stock, in their order of weight. */
    static List<Objective> forMaterial() {
        return List.of(new MoreParts(), new MoreOnRemnants(), new LowerCost(), new LessRemnantArea());
    }

    /** Those that keep it, likewise. */
    static List<Objective> forTheShop() {
        return List.of(new LargerOffcut(), new LessSawTime());
    }

    boolean isWorthwhile(Incumbent incumbent);

    /** How much of the time it gets, beside the others that apply. */
    double timeShare();

    Target target();

    /** Whether bounds are about it, so that it ends when one is met, and column generation can help. */
    default boolean endsAtBound() {
        return false;
    }

    /** Whether it is a mere tie-break by now, which must not keep a planner waiting. */
    default boolean isOnlyATieBreak(Incumbent incumbent) {
        return false;
    }

    /** Whether sheets of this supply may be changed or opened. Remnants that come first are left as they were filled, unless they hold everything. */
    default boolean mayChange(Solution solution, Supply supply) {
        return !solution.problem().remnantsFirst()
                || !supply.isRemnant()
                || solution.score().gainOnRemnants().compareTo(solution.score().gain()) == 0;
    }

    /** Those of the patterns that may be changed that are worth changing. */
    default List<Pattern> candidates(Solution solution, List<Pattern> changeable) {
        return changeable;
    }

    /** Whether giving up a sheet of this supply, or changing it, can be a gain. */
    default boolean gainsOn(Supply supply) {
        return true;
    }

    /** Whether it takes parts off the sheets that it may not change, so that those must be planned afresh. */
    default boolean takesFromOtherSheets() {
        return false;
    }

    /** Whether each sheet's gain adds to the others', so that it is best won a few sheets at a time, anywhere in the plan. */
    default boolean isWonSheetBySheet() {
        return false;
    }

    /** Which of these sheets are laid out alike. */
    default List<Book> booksOf(Solution sheets) {
        return Book.singlesOf(sheets);
    }
}
