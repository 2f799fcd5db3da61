package nestbench.cli;

import java.util.Iterator;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;

/** The methods' ids, for the help text. */
final class MethodIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Methods.all().stream().map(Solver::id).iterator();
    }
}
