package nestbench.io.json;

import static nestbench.words.Words.tr;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.job.Job;
import nestbench.typed.Draft;

/**
 * A job that was saved while some of its cells could not be read. Its file has no items and no stock, only the typed text in a
 * field {@code unfinished}, so no command and no earlier release can plan a part of it.
 *
 * @param mistake the first thing that is wrong, in a sentence
 */
public record UnfinishedWork(Draft draft, String mistake) {
    static final List<String> FIELD = List.of("unfinished");

    /** The work that a job's file holds in place of a job, if it does. */
    public static Optional<UnfinishedWork> in(Job job) {
        String text = job.extras().json().get(FIELD);
        if (text == null
                || !text.startsWith("{")
                || !job.items().isEmpty()
                || !job.stock().isEmpty()) {
            return Optional.empty();
        }
        Fields work = new JsonSource(FIELD.get(0), text.getBytes(StandardCharsets.UTF_8)).root();
        return Optional.of(new UnfinishedWork(
                new Draft(
                        work.object("rules").textsByName(),
                        rows(work, "items"),
                        rows(work, "sheets"),
                        rows(work, "remnants"),
                        rows(work, "materials"),
                        rows(work, "bands"),
                        rows(work, "matches")),
                work.text("mistake", "")));
    }

    /** A job that holds nothing but this work, to be saved like any other. */
    public Job asJob() {
        ObjectNode work = JsonTrees.NODES.objectNode().put("mistake", mistake);
        putTexts(work.putObject("rules"), draft.rules());
        putRows(work.putArray("sheets"), draft.sheets());
        putRows(work.putArray("remnants"), draft.remnants());
        putRows(work.putArray("items"), draft.items());
        if (!draft.fitsFormatOne()) {
            putRows(work.putArray("materials"), draft.materials());
            putRows(work.putArray("bands"), draft.bands());
            putRows(work.putArray("matches"), draft.matches());
        }
        String text = new String(JsonOutput.bytes(json -> JsonTrees.write(json, work)), StandardCharsets.UTF_8).strip();
        return Job.EMPTY
                .withName(draft.rules().getOrDefault("name", ""))
                .withExtras(new ExtraFields(Map.of(FIELD, text)));
    }

    public BadInputException refusal(Path file) {
        return new BadInputException(tr(
                "{0} holds unfinished work, so it cannot be planned yet. {1} Open it in the window, mend what is marked in red, and save it.",
                file, mistake));
    }

    /** Too many rows is a mistake that can be saved like any other, so the limit on a table does not hold here. */
    private static List<Map<String, String>> rows(Fields work, String table) {
        return work.rows(table, Integer.MAX_VALUE, Fields::textsByName);
    }

    private static void putRows(ArrayNode list, List<Map<String, String>> rows) {
        rows.forEach(row -> putTexts(list.addObject(), row));
    }

    private static void putTexts(ObjectNode object, Map<String, String> texts) {
        new TreeMap<>(texts).forEach(object::put);
    }
}
