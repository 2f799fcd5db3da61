package nestbench.service.edit;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.geometry.Size;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Part;

/** What a group's own material, grain and size allow. */
final class GroupFit {
    private final Job job;
    private final PartGroup group;
    private final List<Item> items;

    GroupFit(Job job, PartGroup group) {
        this.job = job;
        this.group = group;
        Set<String> ids = group.parts().stream().map(Part::item).collect(Collectors.toSet());
        items = job.items().stream().filter(item -> ids.contains(item.id())).toList();
    }

    /** Why it cannot lie anywhere on this stock, if it cannot. */
    Optional<String> misfitOn(Stock stock) {
        String material = items.get(0).material();
        Size room = stock.usable(job.rules()).size();
        if (!material.equals(stock.material())) {
            return Optional.of(tr(
                    "It is of another material: {0}, and this sheet is {1}.",
                    named(material), named(stock.material())));
        }
        return ways().anyMatch(way -> room.holds(way.outline().size()))
                ? Optional.empty()
                : Optional.of(tr(
                                "{0} does not fit the trimmed sheet, {1}",
                                group.outline().size().label(job.unit()), room.label(job.unit()))
                        + ".");
    }

    Optional<String> whyNotTurned() {
        if (group.parts().stream().anyMatch(part -> !part.match().isEmpty())) {
            return Optional.of(tr("A matched set is never turned."));
        }
        return items.stream()
                .filter(item -> !item.rotate() && item.shape() instanceof Size)
                .findFirst()
                .map(item -> tr("Item {0} must keep its length along the grain.", item.id()));
    }

    /** As it lies, and turned if it may be. */
    List<FreePlace> spots(EditedSheet sheet, List<FinishedPiece> others) {
        return ways().flatMap(way -> FreePlace.find(sheet, others, way).stream())
                .toList();
    }

    private Stream<PartGroup> ways() {
        return whyNotTurned().isPresent()
                ? Stream.of(group)
                : Stream.of(group, group.turned()).distinct();
    }

    private static String named(String material) {
        return material.isEmpty() ? tr("none") : material;
    }
}
