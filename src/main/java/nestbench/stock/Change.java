package nestbench.stock;

import static nestbench.words.Words.tr;
import static nestbench.words.Words.trAs;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;

/**
 * One entry in the stock room's history.
 *
 * @param number never used twice in one stock room
 * @param plan the id of the plan that was released, or empty text
 * @param job the name of the job that was released or added, or empty text
 */
public record Change(int number, Kind kind, String plan, String job, Instant made) {
    /** The ways in which the stock changes. */
    public enum Kind {
        RELEASE,
        ADDITION,
        EDIT
    }

    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    /** "Release of plan K7M2QX (Kitchen)". */
    public String title() {
        String what = switch (kind) {
            case RELEASE -> tr("Release of plan {0}", plan);
            case ADDITION -> tr("Addition");
            case EDIT -> trAs("noun: a change to the stock", "Edit");
        };
        return job.isBlank() ? what : what + " (" + job + ")";
    }

    /** In local time. */
    public String when() {
        return WHEN.format(made.atZone(ZoneId.systemDefault()));
    }
}
