package nestbench.solver.bsdbf;

import java.util.ArrayList;
import java.util.List;

/**
 * The settings of one plan.
 *
 * @param precision the bisection of the waste allowance ends when its bounds are this close
 * @param evenCutFirst cut rule 4 before rule 3; the paper states both, and they conflict
 * @param zeroWasteLimit groups tried in each inner region in the search for no waste
 * @param zeroWasteRegions the cap on that search
 */
record Sweep(double precision, boolean evenCutFirst, int zeroWasteLimit, int zeroWasteRegions) {
    /** The first layout for each sheet, whatever it wastes. */
    static final Sweep NO_SEARCH = new Sweep(1, true, 1, 0);

    private static final List<Double> PRECISIONS = List.of(0.12, 0.08, 0.05, 0.03, 0.02);

    static List<Sweep> ofThePaper() {
        return PRECISIONS.stream()
                .map(precision -> new Sweep(precision, true, 2, 5_000))
                .toList();
    }

    /** The paper's five precisions; then again under the other cut rule, and with the search for no waste widened step by step. */
    static List<Sweep> all() {
        List<Sweep> sweeps = new ArrayList<>(ofThePaper());
        for (int pass = 0; pass < PRECISIONS.size(); pass++) {
            sweeps.add(new Sweep(PRECISIONS.get(pass), pass % 2 == 1, 2 + pass / 2, 50_000 * (1 + pass / 2)));
        }
        return sweeps;
    }
}
