package nestbench.service.order;

import static nestbench.words.Words.tr;

import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadInputException;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.job.Band;
import nestbench.model.job.Catalogue;
import nestbench.model.job.Finish;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Match;
import nestbench.model.job.Material;
import nestbench.model.job.Stock;

/** Joins one customer's job to another's, so that both are cut together. */
public final class OrderJoining {
    private final Job job;
    private final Job added;
    private final String name;

    private OrderJoining(Job job, Job added, String name) {
        this.job = job;
        this.added = added;
        this.name = name;
    }

    /**
     * The job's rules and prices stay. Every added part keeps its size to cut and its grain, and a material that the job has no stock of
     * brings its own. Throws {@link BadInputException} if the two cannot be one job.
     *
     * @param name of the order, for the added items that have none
     */
    public static Job add(Job job, Job added, String name) {
        if (job.unit() != added.unit()) {
            throw new BadInputException(tr(
                    "That job is in {0}, and this one in {1}. Change the unit of one of them under Rules, then try again.",
                    added.unit().label(), job.unit().label()));
        }
        Job joined = new OrderJoining(job.inOrder(ownName(job)), added.inOrder(name), name).joined();
        for (Fault fault : JobFaults.of(joined)) {
            throw new BadInputException(tr("The order cannot be added: {0}.", fault.message()));
        }
        return joined;
    }

    /** What the items that belong to no order are called, once there is another. */
    public static String ownName(Job job) {
        return job.quote() == null || job.quote().customer().isBlank()
                ? job.name()
                : job.quote().customer();
    }

    private Job joined() {
        Map<String, String> ids =
                freshIds(job.itemsById().keySet(), added.items().stream().map(Item::id), "");
        Map<String, String> setIds = freshIds(
                job.matches().stream().map(Match::id).toList(),
                added.matches().stream().map(Match::id),
                "M");
        Map<String, String> bandNames = bandNames();
        Catalogue catalogue = catalogue(bandNames);
        Stream<Item> items = added.items().stream()
                .map(item -> item.withId(ids.getOrDefault(item.id(), item.id()))
                        .withFinish(finishOf(item, catalogue, bandNames)));
        Stream<Match> sets = added.matches().stream()
                .map(set -> new Match(
                        setIds.getOrDefault(set.id(), set.id()),
                        set.items().stream().map(id -> ids.getOrDefault(id, id)).toList(),
                        set.along(),
                        set.quantity(),
                        set.extras()));
        return job.withItems(both(job.items(), items))
                .withStock(both(job.stock(), lackingStock()))
                .withCatalogue(catalogue)
                .withMatches(both(job.matches(), sets));
    }

    private Finish finishOf(Item item, Catalogue catalogue, Map<String, String> bandNames) {
        Finish finish = item.finish();
        boolean turnsUnasked =
                catalogue.material(item.material()).filter(Material::grain).isEmpty();
        return new Finish(
                finish.size(),
                item.rotate() == turnsUnasked ? finish.rotate() : Boolean.valueOf(item.rotate()),
                finish.bands().renamed(band -> bandNames.getOrDefault(band, band)),
                finish.allowance() == null
                                && added.rules().allowance() != job.rules().allowance()
                        ? Long.valueOf(added.rules().allowance())
                        : finish.allowance());
    }

    /** A band that changes a size otherwise in the two jobs gets the order's name after its own. */
    private Map<String, String> bandNames() {
        Set<String> own = bandsNamedIn(job);
        return bandsNamedIn(added).stream()
                .filter(band -> own.contains(band) && !growthOf(job, band).equals(growthOf(added, band)))
                .collect(Collectors.toMap(Function.identity(), band -> band + " (" + name + ")"));
    }

    private static Set<String> bandsNamedIn(Job job) {
        return Stream.concat(
                        job.catalogue().bands().stream().map(Band::id),
                        job.items().stream().flatMap(item -> item.bands().all().stream()))
                .filter(band -> !band.isEmpty())
                .collect(Collectors.toSet());
    }

    private static Optional<Long> growthOf(Job job, String name) {
        return job.catalogue().band(name).map(band -> band.premill() - band.thickness());
    }

    /** A material that the job uses without listing it stays unlisted, or its items would gain a grain. */
    private Catalogue catalogue(Map<String, String> bandNames) {
        Set<String> used = job.items().stream().map(Item::material).collect(Collectors.toSet());
        Catalogue own = job.catalogue();
        return new Catalogue(
                both(
                        own.materials(),
                        added.catalogue().materials().stream()
                                .filter(material -> !used.contains(material.id())
                                        && own.material(material.id()).isEmpty())),
                both(
                        own.bands(),
                        added.catalogue().bands().stream()
                                .map(band -> new Band(
                                        bandNames.getOrDefault(band.id(), band.id()),
                                        band.thickness(),
                                        band.premill(),
                                        band.overhang(),
                                        band.cost(),
                                        band.extras()))
                                .filter(band -> own.band(band.id()).isEmpty())));
    }

    private Stream<Stock> lackingStock() {
        Set<String> stocked = job.stock().stream().map(Stock::material).collect(Collectors.toSet());
        List<Stock> lacking = added.stock().stream()
                .filter(stock -> !stocked.contains(stock.material()))
                .toList();
        Map<String, String> ids =
                freshIds(job.stockById().keySet(), lacking.stream().map(Stock::id), "S");
        return lacking.stream().map(stock -> stock.withId(ids.getOrDefault(stock.id(), stock.id())));
    }

    /** If any of the ids is taken they are all numbered on, so that they stay in their order. */
    private static Map<String, String> freshIds(Collection<String> taken, Stream<String> wanted, String prefix) {
        List<String> ids = wanted.toList();
        Set<String> held = new HashSet<>(taken);
        Iterator<String> free = Stream.iterate(held.size() + 1, number -> number + 1)
                .map(number -> prefix + number)
                .filter(id -> !held.contains(id))
                .iterator();
        return ids.stream().noneMatch(held::contains)
                ? Map.of()
                : ids.stream().collect(Collectors.toMap(Function.identity(), id -> free.next()));
    }

    private static <T> List<T> both(List<T> first, Stream<T> second) {
        return Stream.concat(first.stream(), second).toList();
    }
}
