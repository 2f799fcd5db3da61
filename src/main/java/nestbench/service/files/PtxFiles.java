package nestbench.service.files;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.io.InputFile;
import nestbench.io.json.Opened;
import nestbench.io.ptx.read.PtxContent;
import nestbench.io.ptx.read.PtxImport;
import nestbench.model.job.Job;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Plan;
import nestbench.model.plan.PlanIds;
import nestbench.model.plan.Summary;

/** Opens a beam saw's file as a job, with its patterns as a plan that has passed the checker. */
public final class PtxFiles {
    /**
     * What came of a file.
     *
     * @param opened with no plan if the file has no patterns, or faulty ones
     * @param fault why its patterns are no plan
     */
    public record Read(Opened opened, Optional<String> fault) {
        /** With the fault as one more warning. */
        public Opened evenWithoutItsPatterns() {
            return new Opened(
                    opened.job(),
                    opened.plan(),
                    Stream.concat(
                                    fault.map(why -> tr("The file's patterns are left out. {0}", why)).stream(),
                                    opened.warnings().stream())
                            .toList());
        }
    }

    private PtxFiles() {}

    public static boolean isPtx(Path file) {
        return PtxImport.isPtx(file);
    }

    public static Read read(Path file) {
        return read(file.toString(), InputFile.read(file));
    }

    public static Read read(String name, byte[] bytes) {
        PtxContent content = PtxImport.read(name, bytes);
        Job job = content.job();
        if (content.layouts().isEmpty()) {
            return new Read(new Opened(job, null, content.warnings()), content.fault());
        }
        List<Layout> layouts = Layout.mergedWhereAdjacent(content.layouts());
        // The same file is the same plan, which can be released once, and keeps its ticks at the saw.
        String id = PlanIds.drawn(new SplittableRandom(Arrays.hashCode(bytes)));
        Plan plan =
                new Plan(id, Plan.FROM_PTX, 0, job, layouts, List.of(), Summary.of(job, layouts, null, 0, List.of()));
        Optional<String> fault =
                PlanChecker.firstViolation(plan).map(violation -> tr("{0} cannot be cut: {1}.", name, violation));
        return new Read(new Opened(job, fault.isEmpty() ? plan : null, content.warnings()), fault);
    }
}
