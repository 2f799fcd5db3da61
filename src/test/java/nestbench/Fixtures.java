package nestbench;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.Job;
import nestbench.model.Lengths;
import nestbench.model.Plan;
import nestbench.model.Rect;
import nestbench.service.Methods;
import nestbench.service.Optimization;
import nestbench.solver.Budget;
import nestbench.solver.SolveOptions;

/** Short ways to get jobs and plans. JSON is written with single quotes, to be readable inside Java strings. */
public final class Fixtures {
    private Fixtures() {}

    public static Opened open(String json) {
        return JsonFiles.open("job.json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    public static Job job(String json) {
        return open(json).job();
    }

    public static Path resource(String name) {
        return Path.of("src/test/resources").resolve(name);
    }

    public static Job knownCase(String name) {
        return JsonFiles.open(resource("cases/" + name + ".json")).job();
    }

    public static Plan solve(Job job) {
        return solve(job, "auto", 20_000);
    }

    public static Plan solve(Job job, String method, long steps) {
        return new Optimization(job, Methods.byId(method), new SolveOptions(new Budget.Steps(steps), 1, 2)).run();
    }

    public static long length(String decimal) {
        return Lengths.of(new BigDecimal(decimal));
    }

    public static Rect rect(double x, double y, double length, double width) {
        return new Rect(length("" + x), length("" + y), length("" + length), length("" + width));
    }
}
