package nestbench.ui.library;

import static nestbench.words.Words.tr;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.model.Numbers;
import nestbench.model.job.Job;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.LibraryUse;
import nestbench.model.library.NamedMachine;
import nestbench.model.library.PriceUpdate;
import nestbench.ui.common.Offer;
import nestbench.ui.order.Edge;
import nestbench.ui.order.OrderViewModel;

/** Finds what the library could do for the open job, and offers one thing at a time. */
public final class LibraryOffers {
    private static final int MOST_MATERIALS_LISTED = 30;

    private final JobLibraryViewModel model;
    private final OrderViewModel order;
    private final ObjectProperty<Optional<Offer>> offer = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<String>> materialOnOffer = new SimpleObjectProperty<>(Optional.empty());
    private final Set<String> declined = new HashSet<>();

    /** Prices that are typed in the job are meant, so they are in doubt only until the next edit of one. */
    private List<PriceUpdate.Change> pricesInDoubt = List.of();

    private Optional<NamedMachine> machineAsItWas = Optional.empty();

    public LibraryOffers(JobLibraryViewModel model, OrderViewModel order) {
        this.model = model;
        this.order = order;
        order.draft().subscribe(this::update);
        model.stored().held().subscribe((before, now) -> {
            machineAsItWas = before.library().in(order.unit()).machines().stream()
                    .filter(machine -> machine.isUsedBy(order.asRead().rules()))
                    .findFirst()
                    .or(() -> machineAsItWas);
            doubtPrices();
        });
    }

    public ReadOnlyObjectProperty<Optional<Offer>> offer() {
        return offer;
    }

    /** The name of the material that the offer is to add, if it is such an offer. */
    public ReadOnlyObjectProperty<Optional<String>> materialOnOffer() {
        return materialOnOffer;
    }

    public void decline(Offer unwanted) {
        declined.add(unwanted.text());
        update();
    }

    public void jobOpened() {
        declined.clear();
        order.library().forgetNames();
        machineAsItWas = Optional.empty();
        doubtPrices();
    }

    private void doubtPrices() {
        pricesInDoubt = priceChanges(order.asRead(), model.library());
        update();
    }

    private void update() {
        Job job = order.asRead();
        Library library = model.library();
        List<String> unlisted = Edge.bandsIn(order.items()).stream()
                .filter(name -> job.catalogue().band(name).isEmpty())
                .toList();
        materialOnOffer.set(order.items().distinct("material").stream()
                .filter(name -> order.library().wasNamedHere(name)
                        && library.material(name).isEmpty()
                        && !declined.contains(lacking(name)))
                .findFirst());
        Optional<Offer> first = Stream.of(
                        newMaterial(library),
                        newBands(unlisted, library),
                        finishedSizes(unlisted, library),
                        newerMachine(job, library),
                        newerPrices(job, library))
                .flatMap(Function.identity())
                .filter(one -> !declined.contains(one.text()))
                .findFirst();
        if (!first.map(Offer::text).equals(offer.get().map(Offer::text))) {
            offer.set(first);
        }
    }

    private static String lacking(String material) {
        return tr("The material \"{0}\" is not in the library.", Numbers.shortened(material));
    }

    private Stream<Offer> newMaterial(Library library) {
        return materialOnOffer.get().stream()
                .map(name -> new Offer(
                        lacking(name),
                        List.of(new Offer.Answer(tr("Add it…"), () -> model.addMaterial(name))),
                        tr("It is another name for"),
                        library.materials().stream()
                                .map(LibraryMaterial::name)
                                .sorted(Comparator.comparingLong(known -> -lettersInCommon(name, known)))
                                .limit(MOST_MATERIALS_LISTED)
                                .map(known -> new Offer.Answer(known, () -> model.addOtherName(name, known)))
                                .toList()));
    }

    /** Pairs of letters, so that the likeliest of a long list are those shown. */
    private static long lettersInCommon(String one, String other) {
        String key = Library.key(one);
        String otherKey = Library.key(other);
        return IntStream.range(1, key.length())
                .filter(end -> otherKey.contains(key.substring(end - 1, end + 1)))
                .count();
    }

    private Stream<Offer> newBands(List<String> unlisted, Library library) {
        return unlisted.stream()
                .filter(name ->
                        order.library().wasNamedHere(name) && library.band(name).isEmpty())
                .map(name -> new Offer(
                        tr(
                                "The band \"{0}\" is not in the library, so it changes no size and has no price.",
                                Numbers.shortened(name)),
                        new Offer.Answer(tr("Add it…"), () -> model.addBand(name, added -> {}))));
    }

    private Stream<Offer> finishedSizes(List<String> unlisted, Library library) {
        return unlisted.stream().noneMatch(name -> library.band(name).isPresent())
                ? Stream.empty()
                : Stream.of(new Offer(
                        tr(
                                "The library knows this job's bands. Are its sizes finished sizes, with the bands on? Until you say, they are cut as they stand."),
                        new Offer.Answer(tr("Finished sizes"), () -> listBands(true)),
                        new Offer.Answer(tr("Sizes to cut"), () -> listBands(false))));
    }

    private void listBands(boolean finished) {
        order.attempt(() -> {
            Job job = order.validJob();
            Job banded = LibraryUse.withBands(job, model.library());
            order.replaceWith(finished ? banded : banded.cutLike(job));
        });
    }

    private Stream<Offer> newerMachine(Job job, Library library) {
        return machineAsItWas
                .filter(old -> old.isUsedBy(job.rules()))
                .flatMap(old -> library.machine(old.name()))
                .filter(machine -> !machine.isUsedBy(job.rules()))
                .map(machine -> new Offer(
                        tr("The rules of {0} have changed in the library.", machine.name()),
                        new Offer.Answer(tr("Use them in this job"), () -> model.useMachine(machine.name()))))
                .stream();
    }

    private Stream<Offer> newerPrices(Job job, Library library) {
        return pricesInDoubt.isEmpty() || !pricesInDoubt.equals(priceChanges(job, library))
                ? Stream.empty()
                : Stream.of(new Offer(
                        tr("This job's prices differ from the library's."),
                        new Offer.Answer(tr("Bring them up to date…"), model::updatePrices)));
    }

    /** The items have no prices, and a long list of them would only be copied. */
    private static List<PriceUpdate.Change> priceChanges(Job job, Library library) {
        return new PriceUpdate(job.withItems(List.of()), library).changes();
    }
}
