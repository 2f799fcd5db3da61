package nestbench.service.order;

import static nestbench.words.Words.counted;
import static nestbench.words.Words.tr;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.ExtraFields;
import nestbench.model.Numbers;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;

/** Makes matched sets of a job's items. */
public final class GrainMatching {
    private static final int MOST_PARTS_IN_A_SET = 100;

    private GrainMatching() {}

    /** How many parts of an item no set has taken. */
    public static int freeParts(Job job, Item item) {
        return item.ordered() - Match.partsIn(job.matches()).getOrDefault(item.id(), 0);
    }

    /** As many equal sets as use up all the free parts: 2 and 4 give two sets of three. Throws {@link BadInputException} if there can be none. */
    public static Match ofSeveral(Job job, String id, List<Item> items) {
        items.forEach(item -> requireFree(job, item, 1));
        int sets = (int) items.stream().mapToLong(item -> freeParts(job, item)).reduce(0, Numbers::gcd);
        return checked(
                job,
                id,
                items.stream()
                        .flatMap(item -> Collections.nCopies(freeParts(job, item) / sets, item).stream())
                        .toList(),
                sets);
    }

    /** Sets of so many parts of one item; any that are left over stay unmatched. */
    public static Match ofOne(Job job, String id, Item item, int partsInASet) {
        if (partsInASet < 2) {
            throw new BadInputException(
                    tr("A set has at least two parts. Choose several rows, or give a larger number."));
        }
        requireFree(job, item, partsInASet);
        return checked(job, id, Collections.nCopies(partsInASet, item), freeParts(job, item) / partsInASet);
    }

    private static void requireFree(Job job, Item item, int wanted) {
        if (freeParts(job, item) < wanted) {
            throw new BadInputException(tr(
                    "Item {0} has {1} outside the sets, and this one needs {2}. Raise its quantity, or take it out of its set.",
                    item.id(), counted(freeParts(job, item), "{0} part", "{0} parts"), wanted));
        }
    }

    private static Match checked(Job job, String id, List<Item> parts, int sets) {
        if (parts.size() > MOST_PARTS_IN_A_SET) {
            throw new BadInputException(tr(
                    "These rows would make a set of {0}. Choose fewer rows, or give them equal quantities.",
                    counted(parts.size(), "{0} part", "{0} parts")));
        }
        Match match = new Match(id, parts.stream().map(Item::id).toList(), directionOf(parts), sets, ExtraFields.NONE);
        for (Fault fault : JobFaults.of(job.withMatches(
                Stream.concat(job.matches().stream(), Stream.of(match)).toList()))) {
            throw new BadInputException(tr("These parts cannot be matched: {0}.", fault.message()));
        }
        return match;
    }

    /** Parts meet at the edges that are equally long. Where both are, at the longer, as a pair of doors does. */
    private static Match.Along directionOf(List<Item> parts) {
        List<Size> sizes = parts.stream()
                .map(item -> item.finish().size())
                .filter(Size.class::isInstance)
                .map(Size.class::cast)
                .toList();
        boolean equalLengths = sizes.stream().map(Size::length).distinct().count() == 1;
        boolean equalWidths = sizes.stream().map(Size::width).distinct().count() == 1;
        return equalLengths
                        && (!equalWidths || sizes.get(0).length() > sizes.get(0).width())
                ? Match.Along.WIDTH
                : Match.Along.LENGTH;
    }
}
