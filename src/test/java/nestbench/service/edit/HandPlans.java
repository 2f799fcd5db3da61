package nestbench.service.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.Fixtures;
import nestbench.model.geometry.Lengths;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.model.plan.Summary;

/** Plans whose parts lie just where a test wants them. */
public final class HandPlans {
    private final Job job;
    private final List<Layout> layouts = new ArrayList<>();

    /** Sheets of 1000 × 600 at 50 each, with a kerf of 4; A is 400 × 300, B 200 × 100 and C 300 × 290. */
    public static Job job(String moreRules, String moreOfA, int ofA, int ofB, int ofC) {
        return Fixtures.job("""
                {"format": 2, "rules": {"kerf": 4, "minOffcut": {"length": 200, "width": 100}%s},
                 "sheets": [{"id": "S", "length": 1000, "width": 600, "cost": 50}],
                 "items": [{"id": "A", "name": "Door", "length": 400, "width": 300, "quantity": %d%s},
                           {"id": "B", "name": "Rail", "length": 200, "width": 100, "quantity": %d},
                           {"id": "C", "name": "Shelf", "length": 300, "width": 290, "quantity": %d}]}
                """.formatted(moreRules, ofA, moreOfA, ofB, ofC));
    }

    public HandPlans(Job job) {
        this.job = job;
    }

    /** Each part is written as its item and its corner: "A 0 304". */
    public HandPlans sheets(int count, String... parts) {
        Stock stock = job.sheets().get(0);
        List<FinishedPiece> blanks = Stream.of(parts)
                .map(part -> part.split(" ", -1))
                .flatMap(part -> PartGroup.of(job.itemsById().get(part[0]), job.rules())
                        .at(Fixtures.length(part[1]), Fixtures.length(part[2]))
                        .blanks()
                        .stream())
                .toList();
        layouts.add(new LayoutMaker(job, stock)
                .ways(blanks)
                .findFirst()
                .orElseThrow()
                .withCount(count));
        return this;
    }

    public Plan plan() {
        return Revision.planOf(
                new Plan(
                        "K7M2QX", "auto", 1, job, List.of(), List.of(), Summary.of(job, List.of(), null, 0, List.of())),
                job,
                layouts);
    }

    /** Each layout as its count and its parts from the corner on, a turned one with an apostrophe: "2: A 0 0, B' 404 0". */
    public static List<String> describe(Plan plan) {
        return plan.layouts().stream()
                .map(layout -> layout.count() + ": "
                        + layout.parts().stream()
                                .sorted(Comparator.comparingLong(
                                                (Part part) -> part.bounds().y())
                                        .thenComparingLong(part -> part.bounds().x()))
                                .map(part -> part.item()
                                        + (part.shape()
                                                        .equals(plan.job()
                                                                .itemsById()
                                                                .get(part.item())
                                                                .shape())
                                                ? " "
                                                : "' ")
                                        + Lengths.format(part.bounds().x()) + " "
                                        + Lengths.format(part.bounds().y()))
                                .collect(Collectors.joining(", ")))
                .toList();
    }
}
