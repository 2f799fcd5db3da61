package nestbench.model.faults;

import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nestbench.model.faults.Fault.Section;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;

/** The faults of a job's matches. */
final class MatchFaults {
    private final FaultList faults;
    private final Map<String, Item> items = new HashMap<>();
    private final Map<List<String>, Long> rowsOnRack;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Long> taken = new HashMap<>();

    private MatchFaults(Job job, FaultList faults) {
        this.faults = faults;
        job.items().forEach(item -> items.putIfAbsent(item.id(), item));
        rowsOnRack = job.items().stream()
                .filter(Item::hasRack)
                .collect(Collectors.groupingBy(MatchFaults::rackOf, Collectors.counting()));
    }

    static void find(Job job, FaultList faults) {
        if (!job.matches().isEmpty()) {
            faults.checkRows(Section.MATCHES, job.matches(), new MatchFaults(job, faults)::check);
        }
    }

    private void check(Match match) {
        faults.id(match.id(), ids);
        faults.between("quantity", match.quantity(), 1, Job.MOST_PARTS);
        faults.requireOrderOfRectangles("id");
        match.items().forEach(item -> taken.merge(item, (long) Math.max(0, match.quantity()), Long::sum));
        faultOfItems(match).ifPresent(message -> faults.add("items", message));
    }

    private Optional<String> faultOfItems(Match match) {
        if (match.items().isEmpty()) {
            return Optional.of(tr("the set has no parts; list the numbers of its items, in their order"));
        }
        for (String id : match.items()) {
            if (!items.containsKey(id)) {
                return Optional.of(tr("there is no item {0}; correct the number, or take it out of the set", id));
            }
        }
        List<Item> members = match.members(items);
        for (Item item : members) {
            long wanted = taken.getOrDefault(item.id(), 0L);
            if (!item.material().equals(members.get(0).material())) {
                return Optional.of(tr(
                        "items {0} and {1} are of different materials, so they cannot lie side by side; match parts of one material",
                        members.get(0).id(), item.id()));
            } else if (wanted > item.ordered()) {
                return Optional.of(tr(
                        "the sets take {0} of item {1}, whose quantity is {2}; raise that, or make fewer sets",
                        wanted, item.id(), item.ordered()));
            } else if (rowsOnRack.getOrDefault(rackOf(item), 0L) > 1) {
                return Optional.of(tr(
                        "item {0} has its turn in rack {1}, which a set cannot keep; take it out of the rack",
                        item.id(), item.rack()));
            }
        }
        return Optional.empty();
    }

    private static List<String> rackOf(Item item) {
        return List.of(item.material(), item.rack());
    }
}
