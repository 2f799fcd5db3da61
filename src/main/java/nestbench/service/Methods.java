package nestbench.service;

import java.util.List;
import java.util.stream.Collectors;
import nestbench.model.BadInputException;
import nestbench.solver.Solver;
import nestbench.solver.auto.AutoSolver;

/** The planning methods. One added to the list appears in the commands, the window and the property tests. */
public final class Methods {
    private static final List<Solver> ALL = List.of(new AutoSolver());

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
                .orElseThrow(() -> new BadInputException("There is no algorithm \"" + id + "\"; choose from "
                        + ALL.stream().map(Solver::id).collect(Collectors.joining(", ")) + "."));
    }
}
