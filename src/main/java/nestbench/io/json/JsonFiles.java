package nestbench.io.json;

import static nestbench.words.Words.tr;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nestbench.io.InputFile;
import nestbench.io.SafeFile;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Opens and saves job and plan files. Every method throws {@link BadInputException} with a message for the user. */
public final class JsonFiles {
    private JsonFiles() {}

    /** Loads the classes that opening and saving need, for a thread that has nothing else to do at the start. */
    public static void preload() {
        open("", bytesOf(Job.EMPTY));
    }

    /** Opens a job, or a plan with the job inside it. */
    public static Opened open(Path file) {
        return open(JsonSource.of(file));
    }

    /** Opens text that is not in a file of its own, such as a sample; errors call it by the given name. */
    public static Opened open(String name, byte[] content) {
        return open(new JsonSource(name, content));
    }

    private static Opened open(JsonSource source) {
        Fields root = source.root();
        JobReader.requireKnownFormat(root);
        if (!root.holds("layouts") || root.holds("items")) {
            return new Opened(JobReader.read(root, source), null, source.warnings());
        }
        if (!root.has("job")) {
            throw root.error("job", tr("the plan does not hold its job; solve the job again"));
        }
        Job job = JobReader.read(root.object("job"), source);
        return new Opened(job, PlanReader.read(root, source.layouts(), job), source.warnings());
    }

    /** Reads a plan as a plan for this job, whatever job the file holds. */
    public static Plan readPlan(Path file, Job job) {
        JsonSource source = JsonSource.of(file);
        Fields root = source.root();
        JobReader.requireKnownFormat(root);
        if (!root.has("layouts") || root.holds("items")) {
            throw new BadInputException(tr("{0} is not a plan, for it has no layouts; solve --plan writes one.", file));
        }
        return PlanReader.read(root, source.layouts(), job);
    }

    public static void save(Job job, Path file) {
        SafeFile.write(file, out -> out.write(bytesOf(job)));
    }

    /** The job as its file would hold it. */
    public static byte[] bytesOf(Job job) {
        return JsonOutput.bytes(json -> JsonTrees.write(json, JobWriter.toJson(job)));
    }

    /** Saves a job with a plan in its field {@code plan}. Says false if the plan was left out, because the file could not have been opened again. */
    public static boolean save(Job job, @Nullable Plan plan, Path file) {
        byte[] text = plan == null ? new byte[0] : JsonOutput.bytes(json -> new PlanWriter(json).write(plan));
        Map<List<String>, String> extras = new LinkedHashMap<>(job.extras().json());
        if (plan != null) {
            extras.put(JobReader.KEPT_PLAN, new String(text, StandardCharsets.UTF_8).strip());
        }
        byte[] both = text.length < InputFile.MOST_BYTES / 2 ? bytesOf(job.withExtras(new ExtraFields(extras))) : null;
        boolean fits = both != null && (plan == null || both.length <= InputFile.MOST_BYTES);
        SafeFile.write(file, out -> out.write(fits ? both : bytesOf(job)));
        return fits;
    }

    /** Just a job's unit, sheets and remnants. */
    public static String stockAsJson(Job job) {
        // Escaped, so that the text is right whatever encoding a terminal or a pipe has.
        byte[] text = JsonOutput.bytes(json -> JsonTrees.write(
                json.setHighestNonEscapedChar(127), JobWriter.toJson(job).retain("unit", "sheets", "remnants")));
        return new String(text, StandardCharsets.UTF_8).strip();
    }

    /** The plan in a job's field {@code plan}, not yet checked. */
    public static Optional<Plan> keptPlan(Job job) {
        return Optional.ofNullable(job.extras().json().get(JobReader.KEPT_PLAN))
                .map(text -> open("plan", text.getBytes(StandardCharsets.UTF_8)).plan());
    }

    public static Job withoutKeptPlan(Job job) {
        Map<List<String>, String> extras = new LinkedHashMap<>(job.extras().json());
        extras.remove(JobReader.KEPT_PLAN);
        return job.withExtras(new ExtraFields(extras));
    }

    public static void save(Plan plan, Path file) {
        JsonOutput.write(file, json -> new PlanWriter(json).write(plan));
    }
}
