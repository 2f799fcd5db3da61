package nestbench.io.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nestbench.model.geometry.Axis;
import nestbench.model.geometry.Rect;
import nestbench.model.plan.Cut;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Zone;

/** Reads a plan's layouts row by row. As a tree, those of a million parts would take gigabytes. */
final class LayoutStream {
    private final JsonParser json;

    /** One copy of each id, since many parts have the same. */
    private final Map<String, String> ids = new HashMap<>();

    private LayoutStream(JsonParser json) {
        this.json = json;
    }

    /** The parser stands at the start of the list, and is left at its end. */
    static List<Layout> read(JsonParser json, Fields plan) throws IOException {
        LayoutStream stream = new LayoutStream(json);
        List<Layout> layouts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            layouts.add(stream.layout(plan, layouts.size()));
        }
        return layouts;
    }

    private Layout layout(Fields plan, int index) throws IOException {
        ObjectNode values = JsonTrees.NODES.objectNode();
        Fields layout = plan.rowOf("layouts", index, json.isExpectedStartObjectToken() ? values : shallow());
        List<Part> parts = List.of();
        List<Cut> cuts = List.of();
        List<Rect> offcuts = List.of();
        List<Zone> zones = List.of();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            switch (name) {
                case "parts" -> parts = rows(layout, name, this::part);
                case "cuts" -> cuts = rows(layout, name, LayoutStream::cut);
                case "offcuts" -> offcuts = rows(layout, name, PlanReader::rect);
                case "zones" ->
                    zones = rows(
                            layout,
                            name,
                            zone -> new Zone(zone.choice("role", Zone.Role.class), PlanReader.rect(zone)));
                default -> values.set(name, shallow());
            }
        }
        return new Layout(layout.text("stock"), layout.whole("count"), parts, cuts, offcuts, zones);
    }

    private <T> List<T> rows(Fields layout, String field, Function<Fields, T> reader) throws IOException {
        List<T> rows = new ArrayList<>();
        if (json.hasToken(JsonToken.VALUE_NULL)) {
            return rows;
        }
        if (!json.isExpectedStartArrayToken()) {
            throw layout.notAList(field, shallow());
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            rows.add(reader.apply(
                    layout.rowOf(field, rows.size(), json.isExpectedStartObjectToken() ? row() : shallow())));
        }
        return rows;
    }

    private JsonNode row() throws IOException {
        ObjectNode row = JsonTrees.NODES.objectNode();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            row.set(name, shallow());
        }
        return row;
    }

    /** A list or an object is of no use here, and may be huge, so it is read as an empty one. */
    private JsonNode shallow() throws IOException {
        if (!json.currentToken().isStructStart()) {
            return JsonTrees.read(json);
        }
        JsonNode empty = json.isExpectedStartArrayToken() ? JsonTrees.NODES.arrayNode() : JsonTrees.NODES.objectNode();
        json.skipChildren();
        return empty;
    }

    private Part part(Fields row) {
        String item = ids.computeIfAbsent(row.text("item"), Function.identity());
        if (row.has("diameter")) {
            return new Part.Disc(item, row.roundedLength("x"), row.roundedLength("y"), row.length("diameter"));
        }
        return new Part.Panel(item, PlanReader.rect(row), row.text("match", ""));
    }

    private static Cut cut(Fields row) {
        return new Cut(
                row.choice("axis", Axis.class),
                row.length("at"),
                row.length("from"),
                row.length("to"),
                Objects.requireNonNullElse(row.wholeOrNull("level"), Cut.NEXT_LEVEL));
    }
}
