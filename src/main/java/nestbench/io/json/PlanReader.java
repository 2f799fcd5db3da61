package nestbench.io.json;

import java.util.Objects;
import nestbench.model.Axis;
import nestbench.model.Cut;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Part;
import nestbench.model.Plan;
import nestbench.model.Rect;
import nestbench.model.Summary;
import nestbench.model.Unplaced;
import nestbench.model.Zone;

/** Reads a plan from JSON as it stands. Whether it can be cut is for the checker to say. */
final class PlanReader {
    private static final int ANY_NUMBER = Integer.MAX_VALUE;

    private PlanReader() {}

    static Plan read(Fields fields, Job job) {
        return new Plan(
                fields.text("id", ""),
                fields.text("algorithm", ""),
                fields.has("seed") ? fields.decimal("seed").longValue() : 0,
                job,
                fields.rows("layouts", ANY_NUMBER, PlanReader::layout),
                fields.rows(
                        "unplaced",
                        ANY_NUMBER,
                        row -> new Unplaced(row.text("item"), row.whole("quantity"), row.text("reason", ""))),
                summary(fields.object("summary")));
    }

    private static Layout layout(Fields row) {
        return new Layout(
                row.text("stock"),
                row.whole("count"),
                row.rows("parts", ANY_NUMBER, PlanReader::part),
                row.rows("cuts", ANY_NUMBER, PlanReader::cut),
                row.rows("offcuts", ANY_NUMBER, PlanReader::rect),
                row.rows("zones", ANY_NUMBER, zone -> new Zone(zone.choice("role", Zone.Role.class), rect(zone))));
    }

    private static Part part(Fields row) {
        if (row.has("diameter")) {
            return new Part.Disc(
                    row.text("item"), row.roundedLength("x"), row.roundedLength("y"), row.length("diameter"));
        }
        return new Part.Panel(row.text("item"), rect(row), row.text("match", ""));
    }

    private static Cut cut(Fields row) {
        return new Cut(
                row.choice("axis", Axis.class),
                row.length("at"),
                row.length("from"),
                row.length("to"),
                Objects.requireNonNullElse(row.wholeOrNull("level"), Cut.NEXT_LEVEL));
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
