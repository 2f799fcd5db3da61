package nestbench.io.json;

import static nestbench.io.json.JsonOutput.number;
import static nestbench.io.json.JsonOutput.putExtras;
import static nestbench.io.json.JsonOutput.word;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import nestbench.model.geometry.Circle;
import nestbench.model.geometry.Shape;
import nestbench.model.geometry.Size;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.job.StripGaSettings;
import nestbench.model.rules.Machine;
import nestbench.model.rules.Rules;
import nestbench.model.rules.StripLimits;
import nestbench.model.rules.Trim;
import org.jspecify.annotations.Nullable;

/** Writes a job as JSON, leaving out what the planner left out. */
final class JobWriter {
    private JobWriter() {}

    static ObjectNode toJson(Job job) {
        ObjectNode json = JsonTrees.NODES.objectNode();
        boolean shopRules = job.hasShopRules();
        json.put("format", JsonOutput.formatOf(job))
                .put("name", job.name())
                .put("unit", word(job.unit()))
                .put("goal", word(job.goal()));
        putRules(json.putObject("rules"), job.rules());
        if (!job.stripGa().equals(StripGaSettings.PAPER)) {
            job.stripGa().byName().forEach(json.putObject("stripGa")::put);
        }
        CatalogueJson.put(json, job);
        putRows(json.putArray("sheets"), job.sheets(), JobWriter::putStock);
        putRows(json.putArray("remnants"), job.remnants(), JobWriter::putStock);
        putRows(json.putArray("items"), job.items(), (row, item) -> putItem(row, item, shopRules));
        putExtras(json, job.extras());
        return json;
    }

    private static <T> void putRows(ArrayNode list, List<T> rows, BiConsumer<ObjectNode, T> writer) {
        rows.forEach(row -> writer.accept(list.addObject(), row));
    }

    private static void putRules(ObjectNode json, Rules rules) {
        json.put("kerf", number(rules.kerf()));
        putTrim(json.putObject("trim"), rules.trim());
        putIfGiven(json, "maxStages", rules.maxStages());
        json.put("firstCut", word(rules.firstCut())).put("remnants", word(rules.remnants()));
        if (rules.minOffcut() != null) {
            putShape(json.putObject("minOffcut"), rules.minOffcut());
        }
        json.put("circleGap", number(rules.circleGap())).put("maxRows", rules.maxRows());
        if (rules.saw() != null) {
            rules.saw().byName().forEach(json.putObject("saw")::put);
        }
        putMachine(json, rules.machine());
        if (rules.allowance() != 0) {
            json.put("allowance", number(rules.allowance()));
        }
    }

    private static void putMachine(ObjectNode json, Machine machine) {
        Machine usual = Machine.ANY;
        putIfOther(json, "trimming", machine.trimming(), usual.trimming());
        putStripLimits(json, "first", machine.firstStrips());
        putStripLimits(json, "second", machine.secondStrips());
        if (machine.minWaste() != usual.minWaste()) {
            json.put("minWaste", number(machine.minWaste()));
        }
        if (!machine.cutThroughDefects()) {
            json.put("cutThroughDefects", false);
        }
        putIfOther(json, "stockOrder", machine.stockOrder(), usual.stockOrder());
        putIfOther(json, "charge", machine.charge(), usual.charge());
    }

    private static void putStripLimits(ObjectNode rules, String stage, StripLimits limits) {
        if (limits.min() != 0) {
            rules.withObjectProperty("strips").withObjectProperty(stage).put("min", number(limits.min()));
        }
        if (limits.hasMax()) {
            rules.withObjectProperty("strips").withObjectProperty(stage).put("max", number(limits.max()));
        }
    }

    private static <E extends Enum<E>> void putIfOther(ObjectNode json, String field, E choice, E usual) {
        if (choice != usual) {
            json.put(field, word(choice));
        }
    }

    private static void putStock(ObjectNode json, Stock stock) {
        json.put("id", stock.id());
        putIfGiven(json, "material", stock.material());
        putShape(json, stock.size());
        putIfGiven(json, "quantity", stock.quantity());
        putIfGiven(json, "cost", stock.cost());
        if (stock.trim() != null) {
            putTrim(json.putObject("trim"), stock.trim());
        }
        putIfGiven(json, "place", stock.place());
        putIfGiven(json, "book", stock.book());
        if (stock.hasDefects()) {
            putRows(
                    json.putArray("defects"),
                    stock.defects(),
                    (row, defect) ->
                            putShape(row.put("x", number(defect.x())).put("y", number(defect.y())), defect.size()));
        }
        putExtras(json, stock.extras());
    }

    private static void putItem(ObjectNode json, Item item, boolean shopRules) {
        json.put("id", item.id());
        putIfGiven(json, "name", item.name());
        putIfGiven(json, "material", item.material());
        Finish finish = item.finish();
        putShape(json, finish.size());
        putIfGiven(json, "quantity", item.quantity());
        if (item.extra() != 0) {
            json.put("extra", item.extra());
        }
        if (finish.rotate() != null && (shopRules || !finish.rotate())) {
            json.put("rotate", finish.rotate());
        }
        if (finish.allowance() != null) {
            json.put("allowance", number(finish.allowance()));
        }
        putIfGiven(json, "value", item.value());
        putIfGiven(json, "order", item.order());
        putIfGiven(json, "rack", item.rack());
        if (!item.bands().isBare()) {
            ObjectNode bands = json.putObject("bands");
            putIfGiven(bands, "length1", item.bands().length1());
            putIfGiven(bands, "length2", item.bands().length2());
            putIfGiven(bands, "width1", item.bands().width1());
            putIfGiven(bands, "width2", item.bands().width2());
        }
        putExtras(json, item.extras());
    }

    private static void putShape(ObjectNode json, Shape shape) {
        if (shape instanceof Size size) {
            json.put("length", number(size.length())).put("width", number(size.width()));
        } else if (shape instanceof Circle circle) {
            json.put("diameter", number(circle.diameter()));
        }
    }

    private static void putTrim(ObjectNode json, Trim trim) {
        json.put("left", number(trim.left()))
                .put("right", number(trim.right()))
                .put("bottom", number(trim.bottom()))
                .put("top", number(trim.top()));
    }

    private static void putIfGiven(ObjectNode json, String field, @Nullable Object value) {
        if (value instanceof String text && !text.isEmpty()) {
            json.put(field, text);
        } else if (value instanceof Integer count) {
            json.put(field, count);
        } else if (value instanceof BigDecimal amount) {
            json.put(field, amount.stripTrailingZeros());
        }
    }
}
