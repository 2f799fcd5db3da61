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
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Numbers;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryMaterial;
import nestbench.model.library.LibraryUse;
import nestbench.model.library.NamedMachine;
import nestbench.model.library.PriceUpdate;
import nestbench.ui.common.Offer;
import nestbench.ui.order.OrderViewModel;

/** Finds what the library could do for the open job, and offers one thing at a time. */
public final class LibraryOffers {
    private static final int MOST_MATERIALS_LISTED = 30;

    private final JobLibraryViewModel model;
    private final OrderViewModel order;
    private final ObjectProperty<Optional<Offer>> offer = new SimpleObjectProperty<>(Optional.empty());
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
        pricesInDoubt = new PriceUpdate(order.asRead(), model.library()).changes();
        update();
    }

    private void update() {
        Job job = order.asRead();
        Library library = model.library();
        List<String> unlisted = job.items().stream()
                .flatMap(item -> item.bands().all().stream())
                .distinct()
                .filter(name -> !name.isEmpty() && job.catalogue().band(name).isEmpty())
                .toList();
        Optional<Offer> first = Stream.of(
                        newMaterials(job, library),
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

    private Stream<Offer> newMaterials(Job job, Library library) {
        return job.items().stream()
                .map(Item::material)
                .distinct()
                .filter(name -> order.library().wasNamedHere(name)
                        && library.material(name).isEmpty())
                .map(name -> new Offer(
                        tr("The material \"{0}\" is not in the library.", Numbers.shortened(name)),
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
        return pricesInDoubt.isEmpty() || !pricesInDoubt.equals(new PriceUpdate(job, library).changes())
                ? Stream.empty()
                : Stream.of(new Offer(
                        tr("This job's prices differ from the library's."),
                        new Offer.Answer(tr("Bring them up to date…"), model::updatePrices)));
    }
}
