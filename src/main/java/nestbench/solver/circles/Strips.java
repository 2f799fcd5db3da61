package nestbench.solver.circles;

import static nestbench.words.Words.phrase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nestbench.model.cutting.CutTree;
import nestbench.model.geometry.Axis;
import nestbench.model.plan.Zone;
import nestbench.model.rules.FirstCut;
import nestbench.solver.Solver;
import nestbench.solver.circles.StripTable.Level;
import nestbench.solver.circles.StripTable.Step;
import nestbench.solver.greedy.Greedy;
import nestbench.solver.pattern.LayoutAnswer;
import nestbench.solver.pattern.LayoutRequest;
import nestbench.solver.pattern.PatternClass;
import nestbench.solver.pattern.PatternSolver;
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
                    phrase("For punching discs: strips run both ways, for the most from a sheet."),
                    EITHER_WAY,
                    Refusals::ofRectangles),
            new PatternSolver(
                    "circles-x",
                    phrase("For a press that takes long strips: all run along the sheet."),
                    running(Axis.X),
                    Refusals::ofRectangles),
            new PatternSolver(
                    "circles-y",
                    phrase("For a short shear: all strips run across the sheet."),
                    running(Axis.Y),
                    Refusals::ofRectangles));

    /** Keeps a row of the table short enough for Stop to answer. */
    private static final int MOST_KINDS = 600;

    private record Section(Axis runsAlong, List<CutTree> strips) {}

    public static Strips running(Axis axis) {
        return new Strips(EnumSet.of(axis));
    }

    @Override
    public LayoutAnswer generate(LayoutRequest request) {
        Problem problem = request.problem();
        List<StripKind> kinds = IntStream.range(0, problem.demands().size())
                .filter(request::wants)
                .boxed()
                .sorted(request.richestFirst())
                .flatMap(demand -> directions.stream()
                        .flatMap(axis -> StripKind.of(demand, problem.demand(demand), axis, request.sheet()).stream()))
                .limit(MOST_KINDS)
                .toList();
        StageLimit stages = problem.stages();
        if (directions.size() == 1 || !stages.isLimited()) {
            return generate(request, kinds, List.of(new Level(directions, true)));
        }
        List<LayoutAnswer> eachWay = stages.firstAxes().stream()
                .map(axis -> generate(request, kinds, levelsFrom(axis, stages)))
                .toList();
        LayoutAnswer best = Collections.max(eachWay, Comparator.comparingInt(LayoutAnswer::ceiling));
        return new LayoutAnswer(
                best.tree(),
                best.ceiling(),
                eachWay.stream().mapToLong(LayoutAnswer::grid).max().orElseThrow());
    }

    /** Each section takes a stage. */
    private static List<Level> levelsFrom(Axis firstCut, StageLimit stages) {
        int sections = stages.stagesFrom(firstCut);
        return IntStream.rangeClosed(0, sections)
                .mapToObj(level -> new Level(Set.of(level % 2 == 0 ? firstCut.other() : firstCut), level < sections))
                .toList();
    }

    private static LayoutAnswer generate(LayoutRequest request, List<StripKind> kinds, List<Level> levels) {
        int[] left = request.available().clone();
        StripTable table = new StripTable(
                request,
                kinds,
                levels,
                left,
                request.sheet().length(),
                request.sheet().width());
        int points = table.value(request.sheet().length(), request.sheet().width());
        // With kinds left out, the answer must not pass for exact, even if the table was.
        return new LayoutAnswer(
                nest(shear(request, kinds, levels, left, table)),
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
    private static List<Section> shear(
            LayoutRequest request, List<StripKind> kinds, List<Level> levels, int[] left, StripTable wholeSheet) {
        List<Section> sections = new ArrayList<>();
        long length = request.sheet().length();
        long width = request.sheet().width();
        StripTable table = wholeSheet;
        for (Step step = table.firstStep(length, width, 0, Axis.X);
                step != null;
                step = levels.get(step.level()).repeats()
                        ? table.firstStep(
                                length, width, step.level(), step.kind().runsAlong())
                        : null) {
            StripKind kind = step.kind();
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
                table = new StripTable(request, kinds, levels, left, length, width);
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
