package nestbench.io.json;

import static nestbench.words.Words.tr;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nestbench.io.InputFile;
import nestbench.model.BadInputException;
import nestbench.model.plan.Layout;

/** A JSON file that has been parsed, and can say on which line any of its values stands. */
final class JsonSource {

    private static final int DEEPEST = 64;
    private static final int BYTES_SURE_TO_FIT = 1 << 20;

    private static final int BYTES_TO_TELL_A_PLAN = 4_096;
    private static final Pattern START_OF_A_PLAN = Pattern.compile("\"(?:algorithm|job|layouts)\"\\s*:");

    @FunctionalInterface
    private interface Parsers {
        JsonParser open() throws IOException;
    }

    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final String name;
    private final Parsers parsers;
    private final long size;
    private final List<String> warnings = new ArrayList<>();
    private List<Layout> layouts = List.of();

    JsonSource(String name, byte[] bytes) {
        this(name, () -> FACTORY.createParser(bytes), bytes.length);
    }

    private JsonSource(String name, Parsers parsers, long size) {
        this.name = name;
        this.parsers = parsers;
        this.size = size;
    }

    /** The limit on a file's size does not hold for a plan, which has a line for each part and cut. */
    static JsonSource of(Path file) {
        long size = file.toFile().length();
        boolean isALargePlan = size > InputFile.MOST_BYTES
                && START_OF_A_PLAN
                        .matcher(new String(
                                InputFile.firstBytes(file, BYTES_TO_TELL_A_PLAN), StandardCharsets.ISO_8859_1))
                        .find();
        return isALargePlan
                ? new JsonSource(file.toString(), () -> FACTORY.createParser(file.toFile()), size)
                : new JsonSource(file.toString(), InputFile.read(file));
    }

    /** A plan's are here once its root has been read, and not in that. */
    List<Layout> layouts() {
        return layouts;
    }

    Fields root() {
        JsonNode root;
        try {
            boolean isAPlan = isAPlan();
            if (size > InputFile.MOST_BYTES && !isAPlan) {
                throw InputFile.tooLarge(name);
            }
            if (size > BYTES_SURE_TO_FIT) {
                try (JsonParser parser = parsers.open()) {
                    JsonLimits.require(name, parser, isAPlan);
                }
            }
            root = tree(isAPlan);
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    tr(
                            "{0} is nested more than {1} deep, or holds an absurdly long value; it is not a job or a plan.",
                            name, DEEPEST),
                    e);
        } catch (JsonProcessingException e) {
            throw new BadInputException(syntaxError(e), e);
        } catch (IOException | NumberFormatException | ArithmeticException e) {
            throw new BadInputException(
                    tr("{0} is not readable as JSON; give a job or plan file, saved as UTF-8.", name), e);
        }
        if (!root.isObject()) {
            throw new BadInputException(tr("{0} holds no job or plan; such a file is JSON, and starts with {.", name));
        }
        return new Fields(this, root);
    }

    /** A job may have an unknown field that is called layouts. */
    private boolean isAPlan() throws IOException {
        boolean hasLayouts = false;
        try (JsonParser parser = parsers.open()) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                    if (field.equals("items")) {
                        return false;
                    }
                    hasLayouts |= field.equals("layouts");
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
        }
        return hasLayouts;
    }

    private JsonNode tree(boolean isAPlan) throws IOException {
        try (JsonParser parser = parsers.open()) {
            JsonNode root = parser.nextToken() == null
                    ? JsonTrees.NODES.missingNode()
                    : isAPlan ? plan(parser) : JsonTrees.read(parser);
            if (parser.nextToken() != null) {
                throw new BadInputException(tr(
                        "{0}{1}: more text follows the closing }; remove it.",
                        name, tr(", line {0}", parser.currentTokenLocation().getLineNr())));
            }
            return root;
        }
    }

    private JsonNode plan(JsonParser parser) throws IOException {
        ObjectNode root = JsonTrees.NODES.objectNode();
        for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
            if (parser.nextToken() == JsonToken.START_ARRAY && field.equals("layouts")) {
                Fields sofar = new Fields(this, root);
                // A newer format's layouts would only give a puzzling error.
                JobReader.requireKnownFormat(sofar);
                layouts = LayoutStream.read(parser, sofar);
                root.putArray(field);
            } else {
                root.set(field, JsonTrees.read(parser));
            }
        }
        return root;
    }

    void warn(String warning) {
        warnings.add(name + ": " + warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    BadInputException error(JsonPointer place, String label, String message) {
        return new BadInputException(tr("{0}, line {1}, {2}: {3}.", name, lineOf(place), label, message));
    }

    private String syntaxError(JsonProcessingException e) {
        String line =
                e.getLocation() == null ? "" : tr(", line {0}", e.getLocation().getLineNr());
        String cause = e.getOriginalMessage();
        if (cause.startsWith("Invalid UTF-8")) {
            return tr("{0}{1}: the text is not UTF-8; save the file again with that encoding.", name, line);
        }

        // The parser's tail names its own settings, which mean nothing to a planner.
        String plain = cause.split(": enable `| \\((?:start marker|for |not recognized)|\\R", 2)[0];
        return tr("{0}{1}: this is not valid JSON ({2}); mend the file there.", name, line, plain);
    }

    /** Reads the file again to find the value, or for a missing one, the object that should hold it. */
    private int lineOf(JsonPointer place) {
        int line = 1;
        try (JsonParser parser = parsers.open()) {
            String wanted = place + "/";
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isStructEnd() || token == JsonToken.FIELD_NAME) {
                    continue;
                }
                if (wanted.startsWith(parser.getParsingContext().pathAsPointer() + "/")) {
                    line = parser.currentTokenLocation().getLineNr();
                } else {
                    parser.skipChildren();
                }
            }
            return line;
        } catch (IOException e) {
            // Layouts are judged as they are read, so the rest of the file may not be JSON at all.
            return line;
        }
    }
}
