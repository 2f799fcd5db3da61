package nestbench.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import nestbench.io.SafeFile;
import nestbench.model.ExtraFields;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;

/** What job and plan files share in writing: exact numbers, and a layout of one row a line that suits people and diffs. */
final class JsonOutput {
    static final int FIRST_FORMAT = 1;
    static final int SHOP_RULES_FORMAT = 2;

    /** Writes a file's top-level object. */
    @FunctionalInterface
    interface Body {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonOutput() {}

    static void write(Path file, Body body) {
        SafeFile.write(file, out -> write(out, body));
    }

    static byte[] bytes(Body body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(out, body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void write(OutputStream out, Body body) throws IOException {
        try (JsonGenerator json = JsonSource.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new RowPerLine());
            body.write(json);
            json.writeRaw('\n');
        }
    }

    /** The format of a job and of its plans: the first, unless that cannot say it. */
    static int formatOf(Job job) {
        return job.hasShopRules()
                        || UnfinishedWork.in(job)
                                .filter(work -> !work.draft().fitsFormatOne())
                                .isPresent()
                ? SHOP_RULES_FORMAT
                : FIRST_FORMAT;
    }

    static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    static BigDecimal number(long length) {
        return length % Lengths.ONE == 0
                ? BigDecimal.valueOf(length / Lengths.ONE)
                : Lengths.toDecimal(length).stripTrailingZeros();
    }

    static void putExtras(ObjectNode owner, ExtraFields extras) {
        extras.json().forEach((path, json) -> {
            ObjectNode holder = owner;
            for (String name : path.subList(0, path.size() - 1)) {
                holder = holder.withObjectProperty(name);
            }
            holder.putRawValue(path.get(path.size() - 1), new RawValue(json));
        });
    }

    /** Breaks lines between the rows of a list, and between the fields of the file and of a plan's job. */
    private static final class RowPerLine extends MinimalPrettyPrinter {
        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            if (isSpread(json)) {
                newLine(json, 0);
            }
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(isSpread(json) ? "," : ", ");
            beforeObjectEntries(json);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int fields) throws IOException {
            if (isSpread(json)) {
                newLine(json, -1);
            }
            json.writeRaw('}');
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            newLine(json, 0);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            newLine(json, 0);
        }

        @Override
        public void writeEndArray(JsonGenerator json, int rows) throws IOException {
            if (rows > 0) {
                newLine(json, -1);
            }
            json.writeRaw(']');
        }

        private static boolean isSpread(JsonGenerator json) {
            JsonStreamContext holder = json.getOutputContext().getParent();
            return holder.inRoot() || "job".equals(holder.getCurrentName());
        }

        private static void newLine(JsonGenerator json, int outdent) throws IOException {
            json.writeRaw("\n" + " ".repeat(json.getOutputContext().getNestingDepth() + outdent));
        }
    }
}
