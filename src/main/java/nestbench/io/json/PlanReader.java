package nestbench.io.json;

import java.util.List;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;

/** Reads a plan from JSON as it stands. Whether it can be cut is for the checker to say. */
final class PlanReader {
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private PlanReader() {}

    static Plan read(Fields fields, List<Layout> layouts, Job job) {
        // The layouts were read as a stream, so this only refuses a value that is no list.
        fields.rows("layouts", 0, row -> row);
        return new Plan(
                fields.text("id", ""),
                fields.text("algorithm", ""),
                fields.has("seed") ? fields.decimal("seed").longValue() : 0,
                job,
                layouts,
                fields.rows(
                        "unplaced",
                        ANY_NUMBER,
                        row -> new Unplaced(row.text("item"), row.whole("quantity"), row.text("reason", ""))),
                summary(fields.object("summary")));
    }

    static Rect rect(Fields row) {
        return new Rect(row.length("x"), row.length("y"), row.length("length"), row.length("width"));
    }

    private static Summary summary(Fields fields) {
        return new Summary(
                fields.whole("sheets"),
                fields.whole("remnants"),
                fields.decimal("cost"),
                fields.decimalOrNull("sawSeconds"),
                fields.decimalOrNull("totalCost"),
                fields.decimal("value"),
                fields.decimal("utilisation").doubleValue(),
                fields.decimalOrNull("bound"),
                fields.flag("optimal", false),
                fields.has("seconds") ? fields.decimal("seconds").doubleValue() : 0,
                fields.texts("notes"));
    }
}
