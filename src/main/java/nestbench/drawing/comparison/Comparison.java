package nestbench.drawing.comparison;

import java.util.List;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Plans side by side, with their figures as text.
 *
 * @param legend what the marks on the figures mean
 * @param headings of the figures
 */
public record Comparison(
        String title, Advice advice, String legend, List<String> headings, List<Entrant> entrants, Chart tradeOff) {
    public static final Comparison EMPTY = new Comparison("", Advice.NONE, "", List.of(), List.of(), Chart.NONE);

    /**
     * What a comparison leads with.
     *
     * @param caveats what limits the recommendation, in whole sentences
     */
    public record Advice(String recommendation, String caveats) {
        public static final Advice NONE = new Advice("", "");
    }

    /**
     * Material against time at the saw.
     *
     * @param materialAxis what the material is measured in
     */
    public record Chart(String materialAxis, List<Point> points) {
        public static final Chart NONE = new Chart("", List.of());

        public boolean isEmpty() {
            return points.isEmpty();
        }
    }

    public record Point(String name, double seconds, double material) {}

    public enum Change {
        BETTER,
        WORSE,
        NEUTRAL
    }

    /** How a figure differs from that of the plan that all are set against, such as "+1". */
    public record Difference(String text, Change change) {
        public static final Difference NONE = new Difference("", Change.NEUTRAL);
    }

    /** One figure of one plan. The commands star the best of a column, and the window gives differences. */
    public record Figure(String text, boolean best, Difference difference) {
        public String marked() {
            return (best ? "* " + text : text) + (difference.text().isEmpty() ? "" : " (" + difference.text() + ")");
        }
    }

    /**
     * One run of one method, or the current plan.
     *
     * @param key tells it from the others, in any language
     * @param remark why there is no plan, or what set this run apart
     * @param figures one for each heading, or none if there is no plan
     */
    public record Entrant(
            String key,
            String name,
            String remark,
            @Nullable Plan plan,
            List<Figure> figures,
            boolean current,
            boolean recommended) {}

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
