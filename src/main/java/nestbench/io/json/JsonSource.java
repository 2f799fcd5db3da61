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
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nestbench.model.BadInputException;

/** A JSON file that has been parsed, and can say on which line any of its values stands. */
final class JsonSource {
    static final int MOST_BYTES = 50 * 1024 * 1024;
    private static final int DEEPEST = 64;

    static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final String name;
    private final byte[] bytes;
    private final List<String> warnings = new ArrayList<>();

    JsonSource(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    static JsonSource of(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(tr("{0} is a folder; give a job or plan file.", file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(tr("{0} is over the limit of 50 MB; split the job.", file));
            }
            return new JsonSource(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new BadInputException(tr("{0} does not exist; check its name and folder.", file), e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(tr("Cannot read {0}: permission is denied.", file), e);
        } catch (IOException e) {
            throw new BadInputException(tr("Cannot read {0}: {1}.", file, e.getMessage()), e);
        }
    }

    Fields root() {
        JsonNode root;
        try {
            root = MAPPER.readTree(bytes);
        } catch (StreamConstraintsException e) {
            throw new BadInputException(
                    tr(
                            "{0} is nested more than {1} deep, or holds an absurdly long value; it is not a job or a plan.",
                            name, DEEPEST),
                    e);
        } catch (JsonProcessingException e) {
            throw new BadInputException(syntaxError(e), e);
        } catch (IOException | NumberFormatException e) {
            throw new BadInputException(
                    tr("{0} is not readable as JSON; give a job or plan file, saved as UTF-8.", name), e);
        }
        if (root == null || !root.isObject()) {
            throw new BadInputException(tr("{0} holds no job or plan; such a file is JSON, and starts with {.", name));
        }
        return new Fields(this, root);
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
        if (cause.startsWith("Trailing token")) {
            return tr("{0}{1}: more text follows the closing }; remove it.", name, line);
        }
        // The parser's tail names its own settings, which mean nothing to a planner.
        String plain = cause.split(": enable `| \\((?:start marker|for |not recognized)|\\R", 2)[0];
        return tr("{0}{1}: this is not valid JSON ({2}); mend the file there.", name, line, plain);
    }

    /** Reads the file again to find the value, or for a missing one, the object that should hold it. */
    private int lineOf(JsonPointer place) {
        try (JsonParser parser = MAPPER.createParser(bytes)) {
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
