package nestbench.solver.table;

import java.util.List;

/** The best value that a class reaches on a board, and the layout that does. */
public record Answer(int points, Sketch sketch) {
    public static final Answer NONE = new Answer(0, Sketch.waste());

    /** The first of the best. */
    public static Answer best(List<Answer> answers) {
        return answers.stream().reduce(NONE, (best, next) -> next.points > best.points ? next : best);
    }
}
