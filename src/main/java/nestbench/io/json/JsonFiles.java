package nestbench.io.json;

import java.nio.file.Path;
import nestbench.model.BadInputException;
import nestbench.model.Job;
import nestbench.model.Plan;

/** Opens and saves job and plan files. Every method throws {@link BadInputException} with a message for the user. */
public final class JsonFiles {
    private JsonFiles() {}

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
            throw root.error("job", "the plan does not hold its job; solve the job again");
        }
        Job job = JobReader.read(root.object("job"), source);
        return new Opened(job, PlanReader.read(root, job), source.warnings());
    }

    /** Reads a plan as a plan for this job, whatever job the file holds. */
    public static Plan readPlan(Path file, Job job) {
        Fields root = JsonSource.of(file).root();
        JobReader.requireKnownFormat(root);
        if (!root.has("layouts")) {
            throw new BadInputException(file + " is not a plan, for it has no layouts; solve --plan writes one.");
        }
        return PlanReader.read(root, job);
    }

    public static void save(Job job, Path file) {
        JsonOutput.write(file, json -> json.writeTree(JobWriter.toJson(job)));
    }

    public static void save(Plan plan, Path file) {
        JsonOutput.write(file, json -> new PlanWriter(json).write(plan));
    }
}
