package nestbench.solver.auto;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.model.job.MachineRule;
import nestbench.model.rules.Rules;
import nestbench.solver.StockSaver;
import nestbench.solver.books.BookSearch;
import nestbench.solver.bound.AreaBound;
import nestbench.solver.bound.DualFeasibleBound;
import nestbench.solver.bound.LengthBound;
import nestbench.solver.greedy.QuickPlan;
import nestbench.solver.objective.Objective;
import nestbench.solver.ordered.OrderedSearch;
import nestbench.solver.pattern.SheetFill;
import nestbench.solver.problem.Problem;
import nestbench.solver.problem.Supply;
import nestbench.solver.rules.Refusal;
import nestbench.solver.search.Incumbent;
import nestbench.solver.search.Search;
import nestbench.solver.solution.Placement;
import nestbench.solver.solution.Solution;
import nestbench.solver.staged.Staged;

/**
 * A greedy start, and then a phase for each thing that makes a plan better, in its order of weight. Ruin and recreate does
 * most of the work; {@link Specialists} join it where they suit the order. The material is settled first, with no regard
 * for the saw. Then, if the saw cuts books, sheets and cycles are searched together, and last the cuts and turns.
 *
 * <p>Under a machine's rules {@link OrderedSearch} goes first. It has all the time if the order of cutting is fixed.
 */
public final class AutoSolver implements StockSaver {
    private static final double SHARE_FOR_TABLES_IN_A_FILL = 0.6;
    private static final double SHARE_FOR_STRIPS_IN_A_FILL = 0.25;

    /** Beside books, the least material is only a guide: its plan is seldom the one that is kept. */
    private static final double SHARE_FOR_MATERIAL_BEFORE_BOOKS = 0.2;

    private static final double SHARE_FOR_BOOKS = 0.7;

    /** Where both can work, the ordered search wins on orders of many sizes, and cut trees on those of many copies. */
    private static final double SHARE_FOR_ORDERED = 0.4;

    private static final double SHARE_FOR_ORDERED_BEFORE_BOOKS = 0.1;

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String purpose() {
        return tr("For any shop: the least material, under any rules. Start here.");
    }

    @Override
    public Optional<Refusal> refusal(Job job) {
        return Optional.empty();
    }

    @Override
    public Solution start(Problem problem) {
        return QuickPlan.of(problem);
    }

    @Override
    public void improve(Search search) {
        Problem problem = search.problem();
        proveBounds(search);
        Rules rules = problem.job().rules();
        boolean hasDefects = problem.supplies().stream().anyMatch(Supply::hasDefects);
        if (problem.fixesCuttingOrder() || problem.supplies().stream().allMatch(Supply::hasDefects)) {
            OrderedSearch.improve(search);
            return;
        }
        if (hasDefects || Placement.isNeededBy(rules)) {
            OrderedSearch.improve(search.forShare(
                    BookSearch.appliesTo(problem) ? SHARE_FOR_ORDERED_BEFORE_BOOKS : SHARE_FOR_ORDERED));
        }
        improveTrees(hasDefects ? SoundStock.searchOf(search) : search);
    }

    @Override
    public boolean savesStockApart(Problem problem) {
        return problem.goal() == Goal.ORDER
                && !problem.fixesCuttingOrder()
                && problem.supplies().stream().noneMatch(Supply::hasDefects)
                && !Placement.isNeededBy(problem.job().rules())
                && !BookSearch.appliesTo(problem);
    }

    @Override
    public void saveStock(Search search) {
        if (search.incumbent().bound() == null) {
            proveBounds(search);
        }
        pursue(
                Objective.forMaterial(),
                List.of(),
                search.on(search.incumbent().ignoringTime()),
                new SplittableRandom(search.seed()));
    }

    @Override
    public void easeCutting(Search search) {
        pursue(Objective.forTheShop(), List.of(), search, new SplittableRandom(search.seed()));
    }

    private static void improveTrees(Search search) {
        Problem problem = search.problem();
        Incumbent incumbent = search.incumbent();
        if (problem.partCount() == 0) {
            return;
        }
        if (problem.goal() == Goal.FILL && fillFromTables(search)) {
            return;
        }
        SplittableRandom random = new SplittableRandom(search.seed());
        Search forMaterial = search.on(incumbent.ignoringTime());
        if (BookSearch.appliesTo(problem)) {
            pursue(Objective.forMaterial(), List.of(), forMaterial.forShare(SHARE_FOR_MATERIAL_BEFORE_BOOKS), random);
            Solution inBooks = new BookSearch(
                            search.forShare(SHARE_FOR_BOOKS),
                            forMaterial.incumbent().best())
                    .run(random);
            pursue(Objective.forTheShop(), List.of(), search.on(incumbent.startingFrom(inBooks)), random);
        } else {
            pursue(Objective.forMaterial(), Objective.forTheShop(), forMaterial, random);
            pursue(Objective.forTheShop(), List.of(), search, random);
        }
    }

    private static void proveBounds(Search search) {
        Problem problem = search.problem();
        Incumbent incumbent = search.incumbent();
        if (MachineRule.CHARGE.isUsedBy(problem.job())) {
            LengthBound.of(problem).ifPresent(incumbent::prove);
            return;
        }
        AreaBound.of(problem).ifPresent(incumbent::prove);
        if (!incumbent.isProved() && !search.termination().isOver()) {
            DualFeasibleBound.of(problem).ifPresent(incumbent::prove);
        }
    }

    /** Says whether that leaves nothing to try. */
    private static boolean fillFromTables(Search search) {
        Problem problem = search.problem();
        Search tables = search.forShare(SHARE_FOR_TABLES_IN_A_FILL);
        if (!problem.hasCircles()) {
            // Where plain strips are worth as much as any layout, they are far easier to cut.
            new SheetFill(Staged.TWO_STAGE, tables.forShare(SHARE_FOR_STRIPS_IN_A_FILL)).run();
        }
        long grid = new SheetFill(AnyLayout.of(problem), tables).run();
        // Moving whole strips of one diameter about cannot beat their exact table.
        return grid == 0 && problem.hasCircles() && problem.demands().size() == 1;
    }

    /** Shares the time among the objectives that apply, and keeps a share back for those that are to follow. */
    private static void pursue(
            List<Objective> objectives, List<Objective> toFollow, Search search, SplittableRandom random) {
        Incumbent incumbent = search.incumbent();
        for (int phase = 0; phase < objectives.size() && !search.termination().isOver(); phase++) {
            Objective objective = objectives.get(phase);
            if (objective.isWorthwhile(incumbent)) {
                double shareLeft = Stream.concat(objectives.stream().skip(phase), toFollow.stream())
                        .filter(later -> later.isWorthwhile(incumbent))
                        .mapToDouble(Objective::timeShare)
                        .sum();
                Phase.run(objective, search.forShare(objective.timeShare() / shareLeft), random);
            }
        }
    }
}
