package nestbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import nestbench.model.figures.CutTotals;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Cut;
import nestbench.model.plan.ExtraParts;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;
import nestbench.model.plan.Unplaced;
import nestbench.model.plan.Zone;

/** Streams a plan as JSON; a plan can hold too many parts to build as a tree first. */
final class PlanWriter {
    @FunctionalInterface
    private interface RowWriter<T> {
        void write(T row) throws IOException;
    }

    private final JsonGenerator json;

    PlanWriter(JsonGenerator json) {
        this.json = json;
    }

    void write(Plan plan) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", JsonOutput.formatOf(plan.job()));
        json.writeStringField("id", plan.id());
        json.writeStringField("algorithm", plan.algorithm());
        json.writeNumberField("seed", plan.seed());
        json.writeFieldName("job");
        JsonTrees.write(json, JobWriter.toJson(plan.job()).without(JobReader.KEPT_PLAN));
        rows("layouts", plan.layouts(), this::layout);
        rows("unplaced", plan.unplaced(), this::unplaced);
        summary(plan.summary(), CutTotals.of(plan), new ExtraParts(plan).total());
        json.writeEndObject();
    }

    private void layout(Layout layout) throws IOException {
        json.writeStringField("stock", layout.stock());
        json.writeNumberField("count", layout.count());
        rows("parts", layout.parts(), this::part);
        rows("cuts", layout.cuts(), this::cut);
        rows("offcuts", layout.offcuts(), this::rect);
        if (!layout.zones().isEmpty()) {
            rows("zones", layout.zones(), this::zone);
        }
    }

    private void part(Part part) throws IOException {
        json.writeStringField("item", part.item());
        if (part instanceof Part.Panel panel) {
            rect(panel.rect());
            if (!panel.match().isEmpty()) {
                json.writeStringField("match", panel.match());
            }
        } else if (part instanceof Part.Disc disc) {
            length("x", disc.x());
            length("y", disc.y());
            length("diameter", disc.diameter());
        }
    }

    private void zone(Zone zone) throws IOException {
        json.writeStringField("role", JsonOutput.word(zone.role()));
        rect(zone.rect());
    }

    private void cut(Cut cut) throws IOException {
        json.writeStringField("axis", JsonOutput.word(cut.axis()));
        length("at", cut.at());
        length("from", cut.from());
        length("to", cut.to());
        if (cut.level() != Cut.NEXT_LEVEL) {
            json.writeNumberField("level", cut.level());
        }
    }

    private void rect(Rect rect) throws IOException {
        length("x", rect.x());
        length("y", rect.y());
        length("length", rect.length());
        length("width", rect.width());
    }

    private void unplaced(Unplaced row) throws IOException {
        json.writeStringField("item", row.item());
        json.writeNumberField("quantity", row.quantity());
        json.writeStringField("reason", row.reason());
    }

    private void summary(Summary summary, CutTotals cuts, long extras) throws IOException {
        json.writeObjectFieldStart("summary");
        json.writeNumberField("sheets", summary.sheets());
        json.writeNumberField("remnants", summary.remnants());
        json.writeNumberField("cost", summary.cost().stripTrailingZeros());
        if (summary.sawSeconds() != null) {
            json.writeNumberField("sawSeconds", summary.sawSeconds().stripTrailingZeros());
            json.writeNumberField("totalCost", summary.costInAll().stripTrailingZeros());
        }
        json.writeNumberField("value", summary.value().stripTrailingZeros());
        json.writeNumberField("utilisation", rounded(summary.utilisation(), 6));
        json.writeNumberField(
                "bound", summary.bound() == null ? null : summary.bound().stripTrailingZeros());
        json.writeBooleanField("optimal", summary.optimal());
        json.writeNumberField("seconds", rounded(summary.seconds(), 3));
        json.writeNumberField("cuts", cuts.cuts());
        json.writeNumberField("edgeTrims", cuts.edgeTrims());
        json.writeNumberField("cutLength", cuts.length().stripTrailingZeros());
        if (extras > 0) {
            json.writeNumberField("extras", extras);
        }
        json.writeFieldName("notes");
        json.writeArray(
                summary.notes().toArray(String[]::new), 0, summary.notes().size());
        json.writeEndObject();
    }

    private <T> void rows(String field, List<T> rows, RowWriter<T> writer) throws IOException {
        json.writeArrayFieldStart(field);
        for (T row : rows) {
            json.writeStartObject();
            writer.write(row);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void length(String field, long length) throws IOException {
        json.writeNumberField(field, JsonOutput.number(length));
    }

    private static BigDecimal rounded(double figure, int places) {
        return BigDecimal.valueOf(figure)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}
