package nestbench.ui.plan;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.drawing.Annotations;
import nestbench.drawing.Captions;
import nestbench.drawing.FinishCaptions;
import nestbench.drawing.LayoutPainter;
import nestbench.drawing.MachineCaptions;
import nestbench.drawing.Tinting;
import nestbench.model.Cut;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Job;
import nestbench.model.Layout;
import nestbench.model.Lengths;
import nestbench.model.Numbers;
import nestbench.model.Part;
import nestbench.model.PatternRun;
import nestbench.model.Plan;
import nestbench.model.RackOrder;
import nestbench.model.Rect;
import nestbench.model.Stock;
import nestbench.ui.common.UndoHistory;
import org.jspecify.annotations.Nullable;

/** The plan on show, which of its layouts is drawn large, what is pointed out on it, and which layouts are pinned. */
public final class PlanViewModel {
    /**
     * One pattern, with what is needed to draw and caption it.
     *
     * @param index among the plan's patterns
     * @param labelled the index, in the plan, of the layout whose labels are drawn
     */
    public record Shown(PatternRun run, int index, int labelled, LayoutPainter painter) {
        public Plan plan() {
            return run.plan();
        }

        public Layout layout() {
            return plan().layouts().get(labelled);
        }

        /** With the labels of a sheet that has this item, if these have none and another does. */
        Shown showing(String item) {
            return IntStream.concat(IntStream.of(labelled), IntStream.range(run.first(), run.end()))
                    .filter(each -> plan().layouts().get(each).parts().stream()
                            .anyMatch(part -> part.item().equals(item)))
                    .mapToObj(each -> new Shown(run, index, each, painter))
                    .findFirst()
                    .orElse(this);
        }

        public Stock stock() {
            return painter.stockOf(layout());
        }

        /** By identity: comparing whole plans on every change of selection would be slow. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shown that && painter.equals(that.painter) && labelled == that.labelled;
        }

        @Override
        public int hashCode() {
            return index;
        }
    }

    /** What an undo brings back. */
    private record State(Optional<Plan> plan, List<Layout> pinned, int chosen) {}

    private static final double TEXT_SIZE = 11;

    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Shown> layouts = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Shown>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Annotations> annotations = new SimpleObjectProperty<>(Annotations.NONE);
    private final ObservableList<Layout> pinned = FXCollections.observableArrayList();
    private final StringProperty litItem = new SimpleStringProperty("");
    private final IntegerProperty cutsDone = new SimpleIntegerProperty();
    private final BooleanBinding outOfDate;
    private final UndoHistory history;
    private final ObservableValue<Optional<Job>> job;
    private final ObjectProperty<Tinting> tinting = new SimpleObjectProperty<>(Tinting.ITEM);

    /** Follows the job as it now stands in the tables. */
    public PlanViewModel(ObservableValue<Optional<Job>> job, UndoHistory history) {
        this.history = history;
        this.job = job;
        tinting.addListener((property, before, now) -> {
            int place = state().chosen();
            layouts.setAll(plan.get().map(this::layoutsOf).orElse(List.of()));
            choose(Math.min(place, layouts.size() - 1));
        });
        chosen.subscribe(shown -> annotations.set(
                shown.map(one -> Annotations.of(one.plan(), one.labelled())).orElse(Annotations.NONE)));
        litItem.addListener((property, before, item) -> chosen.set(chosen.get().map(shown -> shown.showing(item))));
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

    public ObservableList<Shown> layouts() {
        return layouts;
    }

    public ReadOnlyObjectProperty<Optional<Shown>> chosen() {
        return chosen;
    }

    /** Of the chosen layout. They take a pass over the whole plan, which is too slow for every frame. */
    ReadOnlyObjectProperty<Annotations> annotations() {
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
        return shown.job().orders().size() > 1 ? tinting.get() : Tinting.ITEM;
    }

    /** With the terms that the job has now, since they change no layout. */
    public Plan onTodaysTerms(Plan shown) {
        return job.getValue().map(now -> shown.withQuote(now.quote())).orElse(shown);
    }

    /** The layouts that the next search must keep. */
    public ObservableList<Layout> pinned() {
        return pinned;
    }

    /** The id of the item whose parts are lit, or empty text. */
    public StringProperty litItem() {
        return litItem;
    }

    /** How many of the chosen layout's cuts are shown as made. */
    public IntegerProperty cutsDone() {
        return cutsDone;
    }

    /**
     * Shows a plan, as a step that can be undone. It stays at the same place in the list, so that the view does not jump as
     * better plans arrive.
     *
     * @param search plans from the same search in a row are one step; null for a step of its own
     */
    public void show(Plan newPlan, @Nullable Object search) {
        List<Layout> stillPinned = pinned.stream()
                .filter(pin -> newPlan.layouts().stream().anyMatch(layout -> sameArrangement(pin, layout)))
                .toList();
        change(search, new State(Optional.of(newPlan), stillPinned, state().chosen()));
    }

    /** Starts afresh, with the plan of a job that has just been opened, or with none. */
    public void load(Optional<Plan> opened) {
        restore(new State(opened, List.of(), 0));
    }

    private State state() {
        return new State(
                plan.get(), List.copyOf(pinned), chosen.get().map(Shown::index).orElse(0));
    }

    private void change(@Nullable Object cause, State after) {
        State before = state();
        restore(after);
        history.record(cause, () -> restore(before), () -> restore(after));
    }

    private void restore(State state) {
        pinned.setAll(state.pinned());
        if (!state.plan().equals(plan.get())) {
            plan.set(state.plan());
            layouts.setAll(state.plan().map(this::layoutsOf).orElse(List.of()));
        }
        choose(Math.min(state.chosen(), layouts.size() - 1));
    }

    private List<Shown> layoutsOf(Plan plan) {
        LayoutPainter painter = new LayoutPainter(plan.job(), TEXT_SIZE, tintingFor(plan));
        List<PatternRun> runs = PatternRun.of(plan);
        return IntStream.range(0, runs.size())
                .mapToObj(index ->
                        new Shown(runs.get(index), index, runs.get(index).first(), painter))
                .toList();
    }

    public void choose(int index) {
        cutsDone.set(0);
        chosen.set(index < 0 ? Optional.empty() : Optional.of(layouts.get(index).showing(litItem.get())));
    }

    /** Draws the chosen pattern with the labels of its next layout, or with a negative step of an earlier one. */
    public void stepLabels(int by) {
        chosen.set(chosen.get()
                .map(shown -> new Shown(
                        shown.run(),
                        shown.index(),
                        shown.run().first()
                                + Math.floorMod(
                                        shown.labelled() - shown.run().first() + by,
                                        shown.run().layouts().size()),
                        shown.painter())));
    }

    /** Goes to the next layout, or with a negative step to an earlier one. */
    public void step(int by) {
        chosen.get().ifPresent(shown -> choose(Math.floorMod(shown.index() + by, layouts.size())));
    }

    boolean isPinned(Layout layout) {
        return pinned.stream().anyMatch(pin -> sameArrangement(pin, layout));
    }

    /** A fill is one sheet, which leaves no rest to optimize. */
    public void togglePin() {
        chosen.get()
                .filter(shown -> shown.plan().job().goal() == Goal.ORDER)
                .map(shown -> shown.run().layouts())
                .ifPresent(pattern -> {
                    List<Layout> pins = new ArrayList<>(pinned);
                    if (!pins.removeIf(pin -> pattern.stream().anyMatch(layout -> sameArrangement(pin, layout)))) {
                        pins.addAll(pattern);
                    }
                    change(null, new State(plan.get(), pins, state().chosen()));
                });
    }

    /** The part of the chosen layout at a point of its sheet. */
    public Optional<Part> partAt(long x, long y) {
        return chosen.get().stream()
                .flatMap(shown -> shown.layout().parts().stream())
                .filter(part -> part.covers(x, y))
                .findFirst();
    }

    /** The part's item, size and place, and in a job with racks, its turn in coming off. */
    public String describe(Part part) {
        Job job = plan.get().orElseThrow().job();
        Item item = job.items().stream()
                .filter(each -> each.id().equals(part.item()))
                .findFirst()
                .orElseThrow();
        Rect bounds = part.bounds();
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
                FinishCaptions.sizes(item, job.unit()),
                item.order(),
                turn,
                "x " + Lengths.format(bounds.x(), job.unit()) + ", y " + Lengths.format(bounds.y(), job.unit()));
    }

    /** The cut that the slider has reached. */
    public String describeCut() {
        return chosen.get()
                .map(shown -> {
                    List<Cut> cuts = shown.layout().cuts();
                    int done = Math.min(cutsDone.get(), cuts.size());
                    if (done == 0) {
                        return Numbers.counted(cuts.size(), "cut");
                    }
                    Cut cut = cuts.get(done - 1);
                    return tr(
                            "Cut {0} of {1}, at {2} = {3}",
                            done,
                            cuts.size(),
                            cut.axis().name().toLowerCase(Locale.ROOT),
                            Lengths.format(cut.at(), shown.plan().job().unit()));
                })
                .orElse("");
    }

    /** A text that follows the plan, and is empty while there is none. */
    ObservableValue<String> text(Function<Plan, String> words) {
        return plan.map(shown -> shown.map(words).orElse(""));
    }

    /** The count may differ, because a search can add more sheets of a pinned layout. */
    private static boolean sameArrangement(Layout one, Layout other) {
        return one.stock().equals(other.stock()) && one.parts().equals(other.parts());
    }
}
