package nestbench.cli;

import nestbench.model.plan.Plan;

/** The exit codes, on which scripts rely. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int PARTS_UNPLACED = 3;

    private ExitStatus() {}

    static int of(Plan plan) {
        return plan.unplaced().isEmpty() ? DONE : PARTS_UNPLACED;
    }
}
