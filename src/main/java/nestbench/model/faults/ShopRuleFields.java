package nestbench.model.faults;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nestbench.model.ExtraFields;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;

/** The fields that format 2 gives a meaning, by the section that holds them. In format 1 they are unknown fields like any other. */
public final class ShopRuleFields {
    private static final Set<String> OF_THE_JOB = Set.of(
            "materials",
            "bands",
            "matches",
            "quote",
            "rules.saw",
            "rules.allowance",
            "rules.trimming",
            "rules.strips",
            "rules.minWaste",
            "rules.cutThroughDefects",
            "rules.stockOrder",
            "rules.charge");
    private static final Set<String> OF_STOCK = Set.of("book", "defects");
    private static final Set<String> OF_AN_ITEM = Set.of("order", "allowance", "extra", "rack");

    private ShopRuleFields() {}

    /** Those that a job carries along unread. None may pass in a file of format 2, where a reader would take it as kept. */
    public static List<Fault> unread(Job job) {
        List<Fault> found = new ArrayList<>();
        find(Fault.Section.JOB, List.of(job.extras()), OF_THE_JOB, found);
        find(Fault.Section.SHEETS, job.sheets().stream().map(Stock::extras).toList(), OF_STOCK, found);
        find(Fault.Section.REMNANTS, job.remnants().stream().map(Stock::extras).toList(), OF_STOCK, found);
        find(Fault.Section.ITEMS, job.items().stream().map(Item::extras).toList(), OF_AN_ITEM, found);
        return found;
    }

    private static void find(Fault.Section section, List<ExtraFields> rows, Set<String> names, List<Fault> found) {
        for (int row = 0; row < rows.size(); row++) {
            for (List<String> path : rows.get(row).json().keySet()) {
                String field = String.join(".", path);
                if (names.contains(field)) {
                    found.add(new Fault(
                            section,
                            row,
                            field,
                            tr(
                                    "\"{0}\" is a shop rule that would not be kept, and no rule may be ignored; take it out of the job's file",
                                    field)));
                }
            }
        }
    }
}
