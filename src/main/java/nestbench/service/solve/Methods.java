package nestbench.service.solve;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.plan.Plan;
import nestbench.solver.Solver;
import nestbench.solver.auto.AutoSolver;
import nestbench.solver.bsdbf.BsdbfSolver;
import nestbench.solver.circles.Strips;
import nestbench.solver.layer.Layers;
import nestbench.solver.segment.TwoSegment;
import nestbench.solver.staged.Staged;
import nestbench.solver.stripga.StripGaSolver;

/** The planning methods. One added to the list, with its {@link MethodNote}, appears in the commands, the window and the property tests. */
public final class Methods {
    private static final List<Solver> ALL = Stream.of(
                    List.of(new AutoSolver()),
                    List.of(TwoSegment.TWO_SEGMENT, Layers.LAYER, new BsdbfSolver(), new StripGaSolver()),
                    Staged.METHODS,
                    List.of(TwoSegment.T_SHAPE, TwoSegment.TWO_SECTION, Layers.SIMPLE_BLOCK),
                    Strips.METHODS)
            .<Solver>flatMap(List::stream)
            .toList();

    private Methods() {}

    public static List<Solver> all() {
        return ALL;
    }

    public static Solver usual() {
        return ALL.get(0);
    }

    public static Solver byId(String id) {
        return ALL.stream()
                .filter(solver -> solver.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(tr(
                        "There is no algorithm \"{0}\"; choose from {1}.",
                        id, ALL.stream().map(Solver::id).collect(Collectors.joining(", ")))));
    }

    public static MethodNote noteOn(Solver method) {
        return requireNonNull(MethodNote.BY_ID.get(method.id()), method.id());
    }

    /** The name that people read. A plan may have been made by hand, by another program, or by a method that this release lacks. */
    public static String titleOf(String id) {
        MethodNote note = MethodNote.BY_ID.get(id);
        if (note != null) {
            return note.title();
        }
        return switch (id) {
            case Plan.BY_HAND -> tr("Hand editing");
            case Plan.FROM_PTX -> tr("The PTX file's optimiser");
            default -> tr("Another method");
        };
    }
}
