package nestbench.solver.circles;

import static nestbench.words.Words.phrase;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nestbench.model.Axis;
import nestbench.model.CutTree;
import nestbench.model.FirstCut;
import nestbench.model.Zone;
import nestbench.solver.Solver;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.pattern.Generated;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.pattern.PatternSolver;
import nestbench.solver.pattern.Request;
import nestbench.solver.problem.Problem;
import nestbench.solver.rules.Refusals;
import nestbench.solver.rules.StageLimit;
import nestbench.solver.solution.Solution;
import org.jspecify.annotations.Nullable;

/** Layouts made by shearing one full strip after another off the sheet. Neighbours that run the same way form a section. */
public record Strips(Set<Axis> directions) implements PatternClass {
    public static final Strips EITHER_WAY = new Strips(EnumSet.allOf(Axis.class));

    public static final List<Solver> METHODS = List.of(
            new PatternSolver(
                    "circles",
                    phrase("Circles from strips that run both ways, in numbered sections (Zhao et al. 2007)."),
                    EITHER_WAY,
                    job -> Refusals.ofRectangles(job)
                            .or(() -> Refusals.ofStageLimit(
                                    job, StageLimit.NONE, phrase("circles-x, circles-y or auto")))),
            new PatternSolver(
                    "circles-x",
                    phrase("Circles from strips that all run along the sheet, as laid out by hand."),
                    running(Axis.X),
                    Refusals::ofRectangles),
            new PatternSolver(
                    "circles-y",
                    phrase("Circles from strips that all run across the sheet, as laid out by hand."),
                    running(Axis.Y),
                    Refusals::ofRectangles));

    /** Keeps a row of the table short enough for Stop to answer. */
    private static final int MOST_KINDS = 600;

    private record Section(Axis runsAlong, List<CutTree> strips) {}

    public static Strips running(Axis axis) {
        return new Strips(EnumSet.of(axis));
    }

    @Override
    public Generated generate(Request request) {
        Problem problem = request.problem();
        List<StripKind> kinds = IntStream.range(0, problem.demands().size())
                .filter(request::wants)
                .boxed()
                .sorted(request.richestFirst())
                .flatMap(demand -> directions.stream()
                        .flatMap(axis -> StripKind.of(demand, problem.demand(demand), axis, request.sheet()).stream()))
                .limit(MOST_KINDS)
                .toList();
        int[] left = request.available().clone();
        StripTable table = new StripTable(
                request, kinds, left, request.sheet().length(), request.sheet().width());
        int points = table.value(request.sheet().length(), request.sheet().width());
        // With kinds left out, the answer must not pass for exact, even if the table was.
        return new Generated(
                nest(shear(request, kinds, left, table)),
                points,
                Math.max(table.grid(), kinds.size() < MOST_KINDS ? 0 : 1));
    }

    @Override
    public Solution complete(Solution partial) {
        return Greedy.completeInSections(
                partial,
                directions.size() > 1 ? FirstCut.ANY : directions.contains(Axis.X) ? FirstCut.LENGTH : FirstCut.WIDTH);
    }

    /** Follows the table on the piece's true size, so that what a coarse grid has rounded away is still put to use. */
    private static List<Section> shear(Request request, List<StripKind> kinds, int[] left, StripTable wholeSheet) {
        List<Section> sections = new ArrayList<>();
        long length = request.sheet().length();
        long width = request.sheet().width();
        StripTable table = wholeSheet;
        for (StripKind kind = table.firstStrip(length, width, Axis.X);
                kind != null;
                kind = table.firstStrip(length, width, kind.runsAlong())) {
            Axis axis = kind.runsAlong();
            int parts = table.parts(kind, axis.of(length, width));
            if (sections.isEmpty() || sections.get(sections.size() - 1).runsAlong() != axis) {
                sections.add(new Section(axis, new ArrayList<>()));
            }
            sections.get(sections.size() - 1).strips().add(kind.strip(parts).as(Zone.Role.STRIP));
            length -= axis == Axis.Y ? kind.thickness() : 0;
            width -= axis == Axis.X ? kind.thickness() : 0;
            left[kind.index()] -= parts;
            if (left[kind.index()] == 0 && length > 0 && width > 0) {
                table = new StripTable(request, kinds, left, length, width);
            }
        }
        return sections;
    }

    private static @Nullable CutTree nest(List<Section> sections) {
        CutTree rest = null;
        for (int index = sections.size() - 1; index >= 0; index--) {
            Axis cutsOn = sections.get(index).runsAlong().other();
            CutTree section = new CutTree.Split(cutsOn, sections.get(index).strips(), Zone.Role.SECTION);
            rest = new CutTree.Split(cutsOn, rest == null ? List.of(section) : List.of(section, rest));
        }
        return rest;
    }
}
