package nestbench.ui.order;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import nestbench.drawing.captions.Captions;
import nestbench.model.Numbers;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Machine;
import nestbench.ui.common.Offer;
import nestbench.ui.table.EntryPlace;
import nestbench.ui.table.EntryTable;

/** Finds the first thing that would leave parts uncut, and offers the ways out of it. */
public final class UnfitRemedies {
    private final OrderViewModel order;
    private final ObservableValue<Optional<String>> materialOnOffer;
    private final ObjectProperty<Optional<Offer>> offer = new SimpleObjectProperty<>(Optional.empty());
    private String declined = "";

    /** @param materialOnOffer one that the planner is being asked to add to the library, which would bring its sheets */
    public UnfitRemedies(OrderViewModel order, ObservableValue<Optional<String>> materialOnOffer) {
        this.order = order;
        this.materialOnOffer = materialOnOffer;
        order.draft().subscribe(draft -> update());
        materialOnOffer.subscribe(material -> update());
    }

    public ReadOnlyObjectProperty<Optional<Offer>> offer() {
        return offer;
    }

    /** It is made again once something else has been wrong, or nothing. */
    public void decline(Offer unwanted) {
        declined = unwanted.text();
        update();
    }

    private void update() {
        List<UnfitItem> misfits = order.misfits().stream()
                .filter(misfit ->
                        misfit.nearest() != null || materialOnOffer.getValue().isEmpty())
                .toList();
        Optional<Offer> first =
                forRulesOfRectangles().or(() -> misfits.stream().findFirst().map(misfit -> forMisfit(misfit, misfits)));
        declined = first.map(Offer::text).filter(declined::equals).orElse("");
        Optional<Offer> shown = first.filter(one -> declined.isEmpty());
        if (!shown.map(Offer::text).equals(offer.get().map(Offer::text))) {
            offer.set(shown);
        }
    }

    /** A machine brings several such rules, which would otherwise have to be cleared one by one. */
    private Optional<Offer> forRulesOfRectangles() {
        Job job = order.asRead();
        boolean isRefused = order.mistakes().stream().anyMatch(mistake -> mistake.table() == null)
                && (job.rules().saw() != null || !job.rules().machine().equals(Machine.ANY))
                && (job.goal() == Goal.FILL
                        || !order.items().distinct("diameter").isEmpty());
        return !isRefused
                ? Optional.empty()
                : Optional.of(new Offer(
                        tr("The saw's times and the machine's rules apply only to an order of rectangles."),
                        new Offer.Answer(tr("Leave them out"), order.rules()::clearMachineAndSaw)));
    }

    private Offer forMisfit(UnfitItem misfit, List<UnfitItem> all) {
        Item item = misfit.item();
        Offer.Answer addSheet = new Offer.Answer(tr("Add a sheet"), () -> order.addSheet(item.material()));
        Stock nearest = misfit.nearest();
        Job job = order.asRead();
        String key = misfit.key(job.rules());
        if (nearest == null && !item.material().isEmpty()) {
            return new Offer(
                    tr("There is no sheet of \"{0}\".", Numbers.shortened(item.material())),
                    addSheet,
                    new Offer.Answer(tr("Check the spelling"), () -> goToFirstOf(item.material())));
        }
        if (nearest == null
                && job.allowedStock().isEmpty()
                && order.library().library().materials().isEmpty()) {
            return new Offer(tr("There is no sheet to cut from."), addSheet);
        }
        String sentence = Captions.numberAndName(item) + ": " + misfit.reason(job) + ".";
        Offer.Answer goToIt = new Offer.Answer(
                nearest == null ? tr("Give it one") : tr("Go to it"), () -> goTo(order.items(), item.id(), key));
        List<Offer.Answer> answers = switch (misfit.cause()) {
            case GRAIN -> List.of(goToIt, new Offer.Answer(tr("Let it turn"), () -> letTurn(item.id())), addSheet);
            case TRIM ->
                List.of(
                        goToIt,
                        new Offer.Answer(tr("Change the trim"), () -> goToTrimOf(requireNonNull(nearest))),
                        addSheet);
            default -> List.of(goToIt, addSheet);
        };
        return new Offer(
                all.size() > 1 ? tr("{0} And {1} more.", sentence, all.size() - 1) : sentence, answers, "", List.of());
    }

    private void goToFirstOf(String material) {
        order.asRead().items().stream()
                .filter(item -> item.material().equals(material))
                .findFirst()
                .ifPresent(item -> goTo(order.items(), item.id(), "material"));
    }

    private void letTurn(String id) {
        order.items().indexOf(id).ifPresent(row -> order.items().rows().get(row).edit("rotate", "true"));
    }

    private void goToTrimOf(Stock stock) {
        if (stock.trim() == null) {
            order.goTo(EntryPlace.inAForm("trim.left"));
        } else {
            goTo(stock.isRemnant() ? order.remnants() : order.sheets(), stock.id(), "trim");
        }
    }

    /** By its id, since an offer outlasts the moving and the undoing of rows. */
    private void goTo(EntryTable<?> table, String id, String key) {
        table.indexOf(id).ifPresent(row -> order.goTo(new EntryPlace(table, row, key)));
    }
}
