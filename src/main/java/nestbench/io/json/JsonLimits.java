package nestbench.io.json;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.regex.Pattern;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;

/** A file within the limit on bytes can still hold more than memory does, once its values are objects. They are counted first. */
final class JsonLimits {
    private static final int MOST_OBJECTS = 1_200_000;
    private static final int MOST_VALUES = 6 * MOST_OBJECTS;

    /** A part takes at most four cuts, and may have offcuts beside it and a layout to itself. */
    private static final int MOST_OBJECTS_IN_LAYOUTS = 12 * Job.MOST_PARTS;

    private static final int MOST_VALUES_SIDE_BY_SIDE = 100_000;
    private static final Pattern TABLE = Pattern.compile("(?:/job)?/(?:items|sheets|remnants)/\\d+");

    private JsonLimits() {}

    /** A plan's layouts are not built as a tree, and so may hold far more. */
    static void require(String name, JsonParser parser, boolean isAPlan) throws IOException {
        int objects = 0;
        int values = 0;
        int objectsInLayouts = 0;
        boolean inLayouts = false;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            JsonStreamContext holder =
                    token.isStructStart() ? parser.getParsingContext().getParent() : parser.getParsingContext();
            if (holder.getNestingDepth() == 1) {
                inLayouts = isAPlan && token == JsonToken.START_ARRAY && "layouts".equals(holder.getCurrentName());
            }
            if (inLayouts) {
                objectsInLayouts += token.isStructStart() ? 1 : 0;
            } else {
                objects += token.isStructStart() ? 1 : 0;
                values += token.isScalarValue() ? 1 : 0;
            }
            if (holder.inArray()
                    && holder.getCurrentIndex() == Job.MOST_ROWS
                    && TABLE.matcher(holder.pathAsPointer().toString()).matches()) {
                throw new BadInputException(tr(
                        "{0}, line {1}, {2}: {3}.",
                        name,
                        parser.currentTokenLocation().getLineNr(),
                        holder.getParent().getCurrentName(),
                        tr("a table holds at most {0}; split the job", counted(Job.MOST_ROWS, "{0} row", "{0} rows"))));
            }
            boolean crowded =
                    holder.getCurrentIndex() > MOST_VALUES_SIDE_BY_SIDE && (holder.inObject() || token.isScalarValue());
            if (objects > MOST_OBJECTS
                    || values > MOST_VALUES
                    || objectsInLayouts > MOST_OBJECTS_IN_LAYOUTS
                    || crowded) {
                throw new BadInputException(
                        tr("{0} holds more values than any job or plan within the limits; split the job.", name));
            }
        }
    }
}
