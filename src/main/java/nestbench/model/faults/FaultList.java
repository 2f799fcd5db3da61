package nestbench.model.faults;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import nestbench.model.Numbers;
import nestbench.model.faults.Fault.Section;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.job.Job;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** Collects a job's faults at the place that is being read, and judges the kinds of value that recur. */
final class FaultList {
    private final Unit unit;
    private final boolean isOrderOfRectangles;
    private final List<Fault> faults = new ArrayList<>();
    private Section section = Section.RULES;
    private int row;

    FaultList(Job job) {
        unit = job.unit();
        isOrderOfRectangles =
                job.goal() == Goal.ORDER && job.items().stream().allMatch(item -> item.shape() instanceof Size);
    }

    List<Fault> all() {
        return List.copyOf(faults);
    }

    void moveTo(Section newSection, int newRow) {
        section = newSection;
        row = newRow;
    }

    <T> void checkRows(Section table, List<T> rows, Consumer<T> check) {
        section = table;
        for (row = 0; row < rows.size(); row++) {
            if (row == Job.MOST_ROWS) {
                add(
                        "id",
                        tr("a table holds at most {0}; split the job", counted(Job.MOST_ROWS, "{0} row", "{0} rows")));
                return;
            }
            check.accept(rows.get(row));
        }
    }

    void add(String field, String message) {
        faults.add(new Fault(section, row, field, message));
    }

    void id(String id, Set<String> taken) {
        if (id.isBlank()) {
            add("id", tr("the id is empty; give every row an id of its own"));
        } else {
            uniqueId(id, taken);
        }
    }

    void uniqueId(String id, Set<String> taken) {
        if (!taken.add(id)) {
            add("id", tr("\"{0}\" is already the id of another row; choose a different one", id));
        }
    }

    void between(String field, int number, int least, int most) {
        if (number < least || number > most) {
            add(field, tr("{0} is out of range; give {1} to {2}", number, least, LocalNumbers.grouped(most)));
        }
    }

    void amount(String field, @Nullable BigDecimal amount) {
        if (amount != null && amount.signum() < 0) {
            add(field, tr("{0} is negative; give 0 or more", Numbers.plain(amount)));
        }
    }

    /** A length that must be above 0. */
    void size(String field, long length) {
        if (length <= 0) {
            add(field, tr("{0} is not a size; give a number above 0", Lengths.format(length)));
        } else {
            length(field, length);
        }
    }

    void length(String field, long length) {
        if (length < 0) {
            add(field, tr("{0} is negative; give 0 or more", Lengths.format(length)));
        } else if (length > unit.longest()) {
            add(
                    field,
                    tr(
                            "{0} {1} is over the limit of 100 m; check the number and the unit",
                            Lengths.format(length), unit.label()));
        }
    }

    /** For a rule that only an order of rectangles can keep. */
    void refuseIfSet(String field, boolean isSet) {
        if (isSet) {
            requireOrderOfRectangles(field);
        }
    }

    void requireOrderOfRectangles(String field) {
        if (!isOrderOfRectangles) {
            add(
                    field,
                    tr(
                            "this applies only to an order of rectangles, and the job is a fill or has circles; leave it out"));
        }
    }
}
