package nestbench.drawing;

import java.util.List;
import nestbench.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Plans side by side, with their figures as text.
 *
 * @param headings of the figures
 * @param tradeOff the plans for a chart of material against time; none if methods are compared
 */
public record Comparison(String title, List<String> headings, List<Entrant> entrants, List<Point> tradeOff) {
    /** A plan's time at the saw and the cost of its stock, each also in words. */
    public record Point(double seconds, String time, double cost, String stock) {}

    /** One figure of one plan, and whether no other plan's is better. */
    public record Figure(String text, boolean best) {
        /** The star, and not colour alone, marks the best. */
        public String marked() {
            return best ? "* " + text : text;
        }
    }

    /**
     * One run of one method.
     *
     * @param remark why there is no plan, or what set this run apart
     * @param figures one for each heading, or none if there is no plan
     */
    public record Entrant(
            String name, String remark, @Nullable Plan plan, List<Figure> figures) {}

    public List<Entrant> withPlans() {
        return entrants.stream().filter(entrant -> entrant.plan() != null).toList();
    }

    /** The longest text in a column of figures, its heading included, in characters. */
    public int longestIn(int column) {
        return Math.max(
                headings.get(column).length(),
                withPlans().stream()
                        .mapToInt(entrant ->
                                entrant.figures().get(column).marked().length())
                        .max()
                        .orElse(0));
    }
}
