package nestbench.ui.main;

import static nestbench.words.Words.tr;

/** What fills the window, in the order of the planner's day. */
public enum Step {
    ORDER,
    PLAN,
    COMPARISON;

    String title() {
        return switch (this) {
            case ORDER -> tr("Job");
            case PLAN -> tr("Plan");
            case COMPARISON -> tr("Comparison");
        };
    }
}
