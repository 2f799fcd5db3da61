package nestbench.io.json;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.BadValueException;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to one JSON object. An error names the file, line and field. Whatever is never asked for is an unknown
 * field, which {@link #extras} collects.
 */
final class Fields {
    private static final int LONGEST_QUOTE = 40;

    private final JsonSource source;
    private final JsonNode object;
    private final @Nullable Fields parent;
    private final String nameInParent;
    private final int index;
    private final Set<String> asked = new HashSet<>();
    private final List<Fields> nested = new ArrayList<>(0);

    Fields(JsonSource source, JsonNode root) {
        this(source, root, null, "", -1);
    }

    private Fields(JsonSource source, JsonNode object, @Nullable Fields parent, String nameInParent, int index) {
        this.source = source;
        this.object = object;
        this.parent = parent;
        this.nameInParent = nameInParent;
        this.index = index;
    }

    boolean has(String field) {
        return get(field) != null;
    }

    /** Like {@link #has}, but only a look: the field still counts as unknown. */
    boolean holds(String field) {
        return object.has(field);
    }

    String text(String field) {
        return required(field, optional(field, Fields::asText));
    }

    String text(String field, String absent) {
        return Objects.requireNonNullElse(optional(field, Fields::asText), absent);
    }

    /** A list of texts; an absent one reads as empty. */
    List<String> texts(String field) {
        return Objects.requireNonNullElse(
                optional(field, list -> list.valueStream().map(Fields::asText).toList()), List.of());
    }

    /** Every field of this object, as text. */
    Map<String, String> textsByName() {
        return object.propertyStream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, field -> text(field.getKey(), "")));
    }

    @Nullable
    BigDecimal decimalOrNull(String field) {
        return optional(field, Fields::asDecimal);
    }

    BigDecimal decimal(String field) {
        return required(field, decimalOrNull(field));
    }

    @Nullable
    Integer wholeOrNull(String field) {
        return optional(field, node -> Numbers.whole(asDecimal(node)));
    }

    int whole(String field) {
        return required(field, wholeOrNull(field));
    }

    long length(String field) {
        return required(field, optional(field, node -> Lengths.of(asDecimal(node))));
    }

    long length(String field, long absent) {
        return has(field) ? length(field) : absent;
    }

    /** A circle's centre, which another program may give to more places than a length holds. */
    long roundedLength(String field) {
        return required(
                field,
                optional(field, node -> Lengths.of(asDecimal(node).setScale(Lengths.PLACES, RoundingMode.HALF_EVEN))));
    }

    boolean flag(String field, boolean absent) {
        return Objects.requireNonNullElse(optional(field, Fields::asFlag), absent);
    }

    <E extends Enum<E>> E choice(String field, Class<E> type) {
        return required(field, optional(field, node -> asChoice(node, type)));
    }

    <E extends Enum<E>> E choice(String field, E absent) {
        return has(field) ? choice(field, absent.getDeclaringClass()) : absent;
    }

    /** A nested object; an absent one reads as empty. */
    Fields object(String field) {
        JsonNode node = get(field);
        if (node != null && !node.isObject()) {
            throw error(field, tr("{0} is not an object; write its fields between { and }", quote(node)));
        }
        Fields fields = new Fields(source, node == null ? JsonTrees.NODES.objectNode() : node, this, field, -1);
        nested.add(fields);
        return fields;
    }

    /** Reads each object of a list; an absent list reads as empty. */
    <T> List<T> rows(String field, int most, Function<Fields, T> reader) {
        JsonNode list = get(field);
        if (list == null) {
            return List.of();
        }
        if (!list.isArray()) {
            throw notAList(field, list);
        }
        if (list.size() > most) {
            throw error(
                    field,
                    tr(
                            "{0} are over the limit of {1}; split the job",
                            counted(list.size(), "{0} row", "{0} rows"), LocalNumbers.grouped(most)));
        }
        List<T> rows = new ArrayList<>();
        for (int row = 0; row < list.size(); row++) {
            rows.add(reader.apply(rowOf(field, row, list.get(row))));
        }
        return rows;
    }

    /** For a row of one of its lists, which need not be in its own tree. */
    Fields rowOf(String field, int row, JsonNode node) {
        Fields fields = new Fields(source, node, this, field, row);
        if (!node.isObject()) {
            throw source.error(
                    fields.pointer(),
                    fields.label(),
                    tr("{0} is not a row; write its fields between { and }", quote(node)));
        }
        return fields;
    }

    BadInputException notAList(String field, JsonNode node) {
        return error(field, tr("{0} is not a list; write its rows between [ and ]", quote(node)));
    }

    Fields row(String field, int row) {
        return new Fields(source, object.path(field).path(row), this, field, row);
    }

    /** The fields of this object, and of the objects nested in it, that nothing has asked for. */
    ExtraFields extras() {
        Map<List<String>, String> extras = new LinkedHashMap<>();
        collectExtras(List.of(), extras);
        return new ExtraFields(extras);
    }

    /** For an object that has nowhere to keep unknown fields. */
    void warnOfDroppedFields() {
        extras().json()
                .keySet()
                .forEach(path -> source.warn(tr(
                        "unknown field \"{0}\" has no effect, and is not kept when the job is saved.",
                        label() + "." + String.join(".", path))));
    }

    /** An error at a field, which may be nested: {@code trim.left}. */
    BadInputException error(String field, String message) {
        String label = parent == null ? field : label() + "." + field;
        JsonNode id = object.path("id");
        String owner = index >= 0 && id.isValueNode() ? tr(" (id {0})", quote(id)) : "";
        return source.error(
                pointer().append(JsonPointer.compile("/" + field.replace('.', '/'))), label + owner, message);
    }

    private void collectExtras(List<String> prefix, Map<List<String>, String> extras) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (!asked.contains(field.getKey())) {
                extras.put(append(prefix, field.getKey()), field.getValue().toString());
            }
        }
        nested.forEach(fields -> fields.collectExtras(append(prefix, fields.nameInParent), extras));
    }

    private static List<String> append(List<String> path, String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private JsonPointer pointer() {
        if (parent == null) {
            return JsonPointer.empty();
        }
        JsonPointer named = parent.pointer().appendProperty(nameInParent);
        return index < 0 ? named : named.appendIndex(index);
    }

    private String label() {
        String name = index < 0 ? nameInParent : nameInParent + "[" + index + "]";
        return parent == null || parent.parent == null ? name : parent.label() + "." + name;
    }

    private @Nullable JsonNode get(String field) {
        asked.add(field);
        JsonNode node = object.get(field);
        return node == null || node.isNull() ? null : node;
    }

    private <T> @Nullable T optional(String field, Function<JsonNode, T> convert) {
        JsonNode node = get(field);
        try {
            return node == null ? null : convert.apply(node);
        } catch (BadValueException e) {
            throw error(field, requireNonNull(e.getMessage()));
        }
    }

    private <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw error(field, tr("\"{0}\" is missing; add it", field));
        }
        return value;
    }

    private static String asText(JsonNode node) {
        if (node.isNumber()) {
            return Numbers.plain(asDecimal(node));
        }
        if (!node.isTextual()) {
            throw new BadValueException(tr("{0} is not text; write it in quotes", quote(node)));
        }
        return node.textValue();
    }

    private static BigDecimal asDecimal(JsonNode node) {
        return node.isNumber()
                ? Numbers.sane(node.decimalValue())
                : Numbers.parse(node.isTextual() ? node.textValue() : quote(node));
    }

    private static boolean asFlag(JsonNode node) {
        return switch (node.asText().strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new BadValueException(tr("{0} is neither true nor false; write one of those", quote(node)));
        };
    }

    private static <E extends Enum<E>> E asChoice(JsonNode node, Class<E> type) {
        for (E choice : type.getEnumConstants()) {
            if (choice.name().equalsIgnoreCase(node.asText().strip())) {
                return choice;
            }
        }
        String choices =
                Arrays.stream(type.getEnumConstants()).map(JsonOutput::word).collect(Collectors.joining(", "));
        throw new BadValueException(tr("{0} is not known; write one of {1}", quote(node), choices));
    }

    private static String quote(JsonNode node) {
        String json = node.toString();
        return json.length() > LONGEST_QUOTE ? json.substring(0, LONGEST_QUOTE) + "…" : json;
    }
}
