package nestbench.io.json;

import static nestbench.words.Words.tr;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import nestbench.io.InputFile;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Numbers;

/** A JSON file that has been parsed, and can say on which line any of its values stands. */
final class JsonSource {

    private static final int DEEPEST = 64;
    private static final int BYTES_SURE_TO_FIT = 1 << 20;

    /** No plan that we write has as many within the limit on bytes. */
    private static final int MOST_OBJECTS = 1_200_000;

    private static final int MOST_VALUES = 6 * MOST_OBJECTS;
    private static final int MOST_VALUES_SIDE_BY_SIDE = 100_000;
    private static final Pattern TABLE = Pattern.compile("(?:/job)?/(?:items|sheets|remnants)/\\d+");

    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final String name;
    private final byte[] bytes;
    private final List<String> warnings = new ArrayList<>();

    JsonSource(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static JsonSource of(Path file) {
        return new JsonSource(file.toString(), InputFile.read(file));
    }

    Fields root() {
        JsonNode root;
        try {
            if (bytes.length > BYTES_SURE_TO_FIT) {
                countBeforeBuilding();
            }
            root = tree();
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

    private JsonNode tree() throws IOException {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            JsonNode root = parser.nextToken() == null ? JsonTrees.NODES.missingNode() : JsonTrees.read(parser);
            if (parser.nextToken() != null) {
                throw new BadInputException(tr(
                        "{0}{1}: more text follows the closing }; remove it.",
                        name, tr(", line {0}", parser.currentTokenLocation().getLineNr())));
            }
            return root;
        }
    }

    /** A file within the limit on bytes can still hold more rows than memory does, once they are objects. */
    private void countBeforeBuilding() throws IOException {
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            int objects = 0;
            int values = 0;
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                objects += token.isStructStart() ? 1 : 0;
                values += token.isScalarValue() ? 1 : 0;
                JsonStreamContext holder =
                        token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
                if (holder.inArray()
                        && holder.getCurrentIndex() == Job.MOST_ROWS
                        && TABLE.matcher(holder.pathAsPointer().toString()).matches()) {
                    throw new BadInputException(tr(
                            "{0}, line {1}, {2}: {3}.",
                            name,
                            parser.currentTokenLocation().getLineNr(),
                            holder.getParent().getCurrentName(),
                            tr("a table holds at most {0}; split the job", Numbers.counted(Job.MOST_ROWS, "row"))));
                }
                boolean crowded = holder.getCurrentIndex() > MOST_VALUES_SIDE_BY_SIDE
                        && (holder.inObject() || token.isScalarValue());
                if (objects > MOST_OBJECTS || values > MOST_VALUES || crowded) {
                    throw new BadInputException(
                            tr("{0} holds more values than any job or plan within the limits; split the job.", name));
                }
            }
        }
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
        try (JsonParser parser = FACTORY.createParser(bytes)) {
            int line = 1;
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
            throw new UncheckedIOException("The file parsed once already", e);
        }
    }
}
