package nestbench.solver.table;

import java.util.List;

/** The best value that a class reaches on a sheet, and the layout that does. */
public record ValuedTree(int points, LazyTree tree) {
    public static final ValuedTree NONE = new ValuedTree(0, LazyTree.waste());

    /** The first of the best. */
    public static ValuedTree best(List<ValuedTree> answers) {
        return answers.stream().reduce(NONE, (best, next) -> next.points > best.points ? next : best);
    }
}
