package nestbench.ui.plan;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.FinishCaptions;
import nestbench.drawing.captions.MachineCaptions;
import nestbench.drawing.layout.Annotations;
import nestbench.drawing.layout.LayoutPainter;
import nestbench.drawing.layout.Tinting;
import nestbench.model.figures.PartMarks;
import nestbench.model.figures.PatternRun;
import nestbench.model.figures.RackOrder;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Goal;
import nestbench.model.job.Item;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.plan.Layout;
import nestbench.model.plan.Part;
import nestbench.model.plan.Plan;
import nestbench.service.edit.EditResult;
import nestbench.service.edit.PlanEdits;
import nestbench.ui.common.UndoHistory;
import nestbench.ui.plan.PlanState.Pin;
import org.jspecify.annotations.Nullable;

/** The plan on show, which of its layouts is drawn large, what is pointed out on it, and which layouts are pinned. */
public final class PlanViewModel {
    private static final double TEXT_SIZE = 12;

    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<ShownLayout> layouts = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<ShownLayout>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Annotations> annotations = new SimpleObjectProperty<>(Annotations.NONE);
    private final ObservableList<Layout> pinned = FXCollections.observableArrayList();
    private final StringProperty litItem = new SimpleStringProperty("");
    private final ObjectProperty<Set<String>> litItems = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Tinting> tinting = new SimpleObjectProperty<>(Tinting.ITEM);
    private final BooleanProperty inView = new SimpleBooleanProperty(true);
    private final BooleanBinding outOfDate;
    private final UndoHistory history;
    private final ObservableValue<Optional<Job>> job;
    private PlanState state = PlanState.of(Optional.empty());
    private @Nullable PartMarks marks;
    private boolean behindLitItem;

    /** Follows the job as it now stands in the tables. */
    public PlanViewModel(ObservableValue<Optional<Job>> job, UndoHistory history) {
        this.history = history;
        this.job = job;
        tinting.addListener((property, before, now) -> {
            int place = placeChosen();
            layOut();
            chooseLayout(place);
        });
        litItem.subscribe((before, now) -> followLitItem());
        inView.subscribe((before, now) -> {
            if (behindLitItem) {
                followLitItem();
            }
        });
        outOfDate = Bindings.createBooleanBinding(
                () -> plan.get()
                        .filter(shown ->
                                job.getValue().filter(shown.job()::isSameAs).isEmpty())
                        .isPresent(),
                plan,
                job);
    }

    public ReadOnlyObjectProperty<Optional<Plan>> plan() {
        return plan;
    }

    /** In the order of cutting. */
    public ObservableList<ShownLayout> layouts() {
        return layouts;
    }

    public ReadOnlyObjectProperty<Optional<ShownLayout>> chosen() {
        return chosen;
    }

    /** Of the chosen layout. */
    public ReadOnlyObjectProperty<Annotations> annotations() {
        return annotations;
    }

    /** Whether the job has changed since the plan was made. */
    public BooleanBinding outOfDate() {
        return outOfDate;
    }

    /** What the planner wants the tints to tell apart. */
    public ObjectProperty<Tinting> tinting() {
        return tinting;
    }

    /** A plan for one order is tinted by item, whatever was wanted for the last. */
    public Tinting tintingFor(Plan shown) {
        return tinting.get() == Tinting.ORDER && shown.job().orders().size() > 1 ? Tinting.ORDER : Tinting.ITEM;
    }

    /** With the terms that the job has now, since they change no layout. */
    public Plan onTodaysTerms(Plan shown) {
        return job.getValue().map(now -> shown.withQuote(now.quote())).orElse(shown);
    }

    /** The layouts that the next search must keep. */
    public ObservableList<Layout> pinned() {
        return pinned;
    }

    /** The id of the item that is chosen in the tables or on the drawing, or empty text. */
    public StringProperty litItem() {
        return litItem;
    }

    /** While it is not, it does not follow the lit item, so that moving through a long table draws no layout. */
    public BooleanProperty inView() {
        return inView;
    }

    /** Those whose parts are framed: the chosen one, or all that a search has found. */
    public ReadOnlyObjectProperty<Set<String>> litItems() {
        return litItems;
    }

    /** Goes to their first layout, unless the chosen one has any of them. */
    public void light(Set<String> items) {
        litItems.set(items);
        Stream.concat(chosen.get().stream(), layouts.stream())
                .filter(shown -> shown.has(items))
                .findFirst()
                .ifPresent(this::choose);
    }

    /**
     * Shows a plan, as a step that can be undone. It stays at the same place in the list, so that the view does not jump as
     * better plans arrive.
     *
     * @param search plans from the same search in a row are one step; null for a step of its own
     */
    public void show(Plan newPlan, @Nullable Object search) {
        change(search, state.found(newPlan), placeChosen());
    }

    /** The same for an edit by hand, whose layouts are pinned. */
    public void show(EditResult edit) {
        change(null, state.edited(edit), edit.layout());
    }

    /** In place of any that is still empty. */
    public void addEmptySheet(Stock stock) {
        change(null, state.withEmptySheet(Optional.of(stock)), Integer.MAX_VALUE);
    }

    public void removeEmptySheet() {
        change(null, state.withEmptySheet(Optional.empty()), placeChosen());
    }

    /** Starts afresh, with the plan of a job that has just been opened, or with none. */
    public void load(Optional<Plan> opened) {
        restore(PlanState.of(opened), 0);
    }

    public void choose(ShownLayout shown) {
        setChosen(Optional.of(shown.showing(litItems.get())));
    }

    /** By its index in the plan; past the end, it is the last on show. */
    public void chooseLayout(int index) {
        setChosen(layouts.stream()
                .filter(shown -> index < shown.run().end())
                .findFirst()
                .map(shown -> shown.labelledAs(Math.max(0, index)))
                .or(() -> layouts.isEmpty() ? Optional.empty() : Optional.of(layouts.get(layouts.size() - 1))));
    }

    /** Draws the chosen pattern with the labels of its next layout, or with a negative step of an earlier one. */
    public void stepLabels(int by) {
        setChosen(chosen.get()
                .map(shown -> shown.labelledAs(shown.run().first()
                        + Math.floorMod(
                                shown.labelled() - shown.run().first() + by,
                                shown.run().layouts().size()))));
    }

    public boolean isPinned(Layout layout) {
        return !state.pins().isEmpty() && state.pins().contains(Pin.of(layout));
    }

    public void togglePin() {
        chosen.get().filter(shown -> !shown.isEmptySheet()).ifPresent(shown -> {
            List<Pin> pattern = shown.run().layouts().stream().map(Pin::of).toList();
            Set<Pin> pins = new HashSet<>(state.pins());
            if (!pins.removeAll(pattern)) {
                pins.addAll(pattern);
            }
            change(null, state.withPins(pins), placeChosen());
        });
    }

    public void unpinAll() {
        if (!pinned.isEmpty()) {
            change(null, state.withPins(Set.of()), placeChosen());
        }
    }

    /** The part of the chosen layout at a point of its sheet. */
    public Optional<Part> partAt(long x, long y) {
        return chosen.get().stream()
                .flatMap(shown -> shown.layout().parts().stream())
                .filter(part -> part.covers(x, y))
                .findFirst();
    }

    /** The part's item, sizes and place, and in a job with racks, its turn in coming off. */
    public String describe(Part part) {
        ShownLayout shown = chosen.get().orElseThrow();
        Unit unit = shown.plan().job().unit();
        Item item = shown.painter().itemOf(part.item());
        List<RackOrder.Place> places = annotations.get().onRacks();
        String turn = IntStream.range(0, places.size())
                .filter(index -> places.get(index).part().equals(part))
                .mapToObj(index -> Captions.joined(
                        MachineCaptions.onRack(places.get(index), 1),
                        tr("comes off {0} of {1}", index + 1, places.size())))
                .findFirst()
                .orElse("");
        return Captions.joined(
                (item.id() + " " + item.name()).strip(),
                FinishCaptions.sizes(item, unit),
                item.order(),
                turn,
                "x " + Lengths.label(part.bounds().x(), unit) + ", y "
                        + Lengths.label(part.bounds().y(), unit));
    }

    /** A text that follows the plan, and is empty while there is none. */
    public ObservableValue<String> text(Function<Plan, String> words) {
        return plan.map(shown -> shown.map(words).orElse(""));
    }

    private void followLitItem() {
        behindLitItem = !inView.get();
        if (inView.get()) {
            light(litItem.get().isEmpty() ? Set.of() : Set.of(litItem.get()));
        }
    }

    private int placeChosen() {
        return chosen.get().map(ShownLayout::labelled).orElse(0);
    }

    private void change(@Nullable Object cause, PlanState after, int place) {
        PlanState before = state;
        int placeBefore = placeChosen();
        restore(after, place);
        history.record(cause, () -> restore(before, placeBefore), () -> restore(after, place));
    }

    private void restore(PlanState other, int place) {
        boolean onlyPinsDiffer = other.withPins(Set.of()).equals(state.withPins(Set.of()));
        state = other;
        // A fill is one sheet, which leaves no rest to optimize.
        pinned.setAll(state.plan()
                .filter(shown -> shown.job().goal() == Goal.ORDER)
                .map(shown -> PlanEdits.withThoseBefore(shown, this::isPinned))
                .orElse(List.of()));
        if (!onlyPinsDiffer) {
            marks = state.plan().map(PartMarks::of).orElse(null);
            plan.set(state.plan());
            layOut();
        }
        chooseLayout(place);
    }

    private void layOut() {
        layouts.setAll(state.plan()
                .map(shown -> state.shown(new LayoutPainter(shown.job(), TEXT_SIZE, tintingFor(shown))))
                .orElse(List.of()));
    }

    private void setChosen(Optional<ShownLayout> next) {
        if (!next.equals(chosen.get())) {
            annotations.set(next.filter(shown -> !shown.isEmptySheet())
                    .map(shown -> Annotations.of(
                            new PatternRun(shown.plan(), shown.labelled(), shown.labelled() + 1),
                            requireNonNull(marks)))
                    .orElse(Annotations.NONE));
            chosen.set(next);
        }
    }
}
