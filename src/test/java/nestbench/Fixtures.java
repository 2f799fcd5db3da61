package nestbench;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.service.solve.Methods;
import nestbench.service.solve.Optimization;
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

    /** An order with too many sizes for any search to prove or exhaust. */
    public static Job manySizes(String rules) {
        SplittableRandom random = new SplittableRandom(1);
        String items = IntStream.range(0, 400)
                .mapToObj(n -> "{'id': '" + n + "', 'length': " + random.nextInt(300, 1500) + ", 'width': "
                        + random.nextInt(300, 900) + "}")
                .collect(Collectors.joining(","));
        return job("{'rules': {" + rules + "}, 'sheets': [{'id': 'S', 'length': 2800, 'width': 2070}], 'items': ["
                + items + "]}");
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
