package nestbench.service.files;

import static nestbench.words.Words.tr;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nestbench.check.PlanChecker;
import nestbench.io.json.JsonFiles;
import nestbench.io.json.Opened;
import nestbench.io.json.UnfinishedWork;
import nestbench.model.BadInputException;
import nestbench.model.job.Job;
import nestbench.model.plan.Plan;
import nestbench.typed.Draft;
import org.jspecify.annotations.Nullable;

/** Opens and saves jobs and plans, so that a plan that cannot be cut is never shown or printed, and unfinished work never planned. */
public final class JobFiles {
    /**
     * A plan as the checker judged it.
     *
     * @param violation the first rule that the plan breaks
     */
    public record Verdict(Plan plan, Optional<String> violation) {}

    private JobFiles() {}

    /** A job, or a plan that has passed the checker; a PTX file is either. */
    public static Opened open(Path file) {
        if (PtxFiles.isPtx(file)) {
            return PtxFiles.read(file).evenWithoutItsPatterns();
        }
        Opened opened = JsonFiles.open(file);
        if (opened.plan() != null) {
            PlanChecker.firstViolation(opened.plan()).ifPresent(violation -> {
                throw new BadInputException(tr("{0} cannot be cut: {1}. Solve its job again.", file, violation));
            });
        }
        return opened;
    }

    /** A job that can be planned. Of a plan's file, only the job is taken. */
    public static Job openJob(Path file, Consumer<String> warn) {
        Opened opened = PtxFiles.isPtx(file) ? PtxFiles.read(file).opened() : JsonFiles.open(file);
        opened.warnings().forEach(warn);
        UnfinishedWork.in(opened.job()).ifPresent(work -> {
            throw work.refusal(file);
        });
        return opened.job();
    }

    /** Judges a plan as a plan for this job, whatever job its file holds. */
    public static Verdict check(Path planFile, Job job) {
        Plan plan = JsonFiles.readPlan(planFile, job);
        return new Verdict(plan, PlanChecker.firstViolation(plan));
    }

    /** What was typed, if the job was saved by {@link #saveUnfinished}. */
    public static Optional<Draft> unfinishedIn(Job job) {
        return UnfinishedWork.in(job).map(UnfinishedWork::draft);
    }

    /** Takes out the plan that was saved with a job. One that is damaged stays where it is, and the job opens without it. */
    public static Opened withKeptPlan(Opened opened) {
        try {
            Optional<Plan> kept = JsonFiles.keptPlan(opened.job());
            if (kept.isEmpty()) {
                return opened;
            }
            if (PlanChecker.firstViolation(kept.get()).isEmpty()) {
                return new Opened(JsonFiles.withoutKeptPlan(opened.job()), kept.get(), opened.warnings());
            }
        } catch (BadInputException damaged) {
            // Reported below, like a plan that cannot be cut.
        }
        String warning = tr("The plan saved with this job is damaged, so it is not shown. Optimize again.");
        return new Opened(
                opened.job(),
                null,
                Stream.concat(opened.warnings().stream(), Stream.of(warning)).toList());
    }

    /** Says false if the plan was left out, because the file could not have been opened again. */
    public static boolean save(Job job, @Nullable Plan plan, Path file) {
        return JsonFiles.save(job, plan, file);
    }

    /** As {@link #save}, for typed text that is no job yet because of this mistake. */
    public static boolean saveUnfinished(Draft draft, String mistake, @Nullable Plan plan, Path file) {
        return save(new UnfinishedWork(draft, mistake).asJob(), plan, file);
    }

    public static void savePlan(Plan plan, Path file) {
        JsonFiles.save(plan, file);
    }
}
