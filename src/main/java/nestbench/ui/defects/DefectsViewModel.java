package nestbench.ui.defects;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import nestbench.model.BadValueException;
import nestbench.model.faults.Fault;
import nestbench.model.faults.JobFaults;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Size;
import nestbench.model.geometry.Unit;
import nestbench.model.job.Job;
import nestbench.model.job.Stock;
import nestbench.model.rules.Rules;
import nestbench.ui.common.UndoHistory;
import nestbench.words.LocalNumbers;
import org.jspecify.annotations.Nullable;

/** The defects of one sheet or remnant while they are being drawn. The job hears of them only when they are kept. */
public final class DefectsViewModel {
    /**
     * The defects, and which of them is chosen.
     *
     * @param chosen an index, or -1
     */
    record State(List<DefectEntry> entries, int chosen) {
        Optional<DefectEntry> chosenEntry() {
            return chosen < 0 ? Optional.empty() : Optional.of(entries.get(chosen));
        }
    }

    /** A figure that stands in the way of keeping the defects. */
    record Problem(int index, Figure figure, String reason) {
        String description() {
            return tr("Defect {0}, {1}: {2}.", index + 1, figure.title(), reason);
        }
    }

    private final Stock stock;
    private final Rect usable;
    private final Unit unit;
    private final ObjectProperty<State> state;
    private final UndoHistory history = new UndoHistory();

    public DefectsViewModel(Stock stock, Rules rules, Unit unit) {
        this.stock = stock;
        this.unit = unit;
        usable = stock.usable(rules);
        state = new SimpleObjectProperty<>(new State(
                stock.defects().stream()
                        .map(defect -> DefectEntry.of(defect, unit))
                        .toList(),
                stock.hasDefects() ? 0 : -1));
    }

    Stock stock() {
        return stock;
    }

    Rect usable() {
        return usable;
    }

    Unit unit() {
        return unit;
    }

    ReadOnlyObjectProperty<State> state() {
        return state;
    }

    UndoHistory history() {
        return history;
    }

    /** All of them, as long as there is no {@link #problem}. */
    List<Rect> defects() {
        return state.get().entries().stream()
                .flatMap(entry -> entry.rect(unit).stream())
                .toList();
    }

    Optional<Rect> chosenDefect() {
        return state.get().chosenEntry().flatMap(entry -> entry.rect(unit));
    }

    /** What the row's quantity means once it has defects. */
    String quantityNote() {
        Integer quantity = stock.quantity();
        return quantity == null
                ? tr(
                        "A row with defects and nothing under On hand is one piece. Give sound stock of this size a row of its own.")
                : quantity > 1
                        ? tr(
                                "All {0} pieces of this row have the same defects. If only one has them, give it a row of its own.",
                                LocalNumbers.grouped(quantity))
                        : "";
    }

    void choose(int index) {
        state.set(new State(state.get().entries(), index));
    }

    /** Goes to the next defect, or with a negative step to an earlier one. */
    void step(int by) {
        int count = state.get().entries().size();
        if (count > 0) {
            choose(Math.floorMod(state.get().chosen() + by, count));
        }
    }

    /** A small one in the middle, to be moved or typed over. */
    void add() {
        Size size = stock.size();
        add(new Rect(snapped(size.length() / 2), snapped(size.width() / 2), nudge(), nudge()));
    }

    void add(Rect defect) {
        List<DefectEntry> entries = new ArrayList<>(state.get().entries());
        entries.add(DefectEntry.of(defect, unit));
        change(null, new State(entries, entries.size() - 1));
    }

    void deleteChosen() {
        int chosen = state.get().chosen();
        if (chosen >= 0) {
            List<DefectEntry> entries = new ArrayList<>(state.get().entries());
            entries.remove(chosen);
            change(null, new State(entries, Math.min(chosen, entries.size() - 1)));
        }
    }

    void type(Figure figure, String text) {
        state.get()
                .chosenEntry()
                .ifPresent(entry -> replaceChosen(List.of(state.get().chosen(), figure), entry.with(figure, text)));
    }

    /**
     * Puts the chosen defect at a distance from where it was, but no further off the sheet than it was.
     *
     * @param drag the moves of one drag are undone together
     */
    void move(Rect from, long byX, long byY, @Nullable Object drag) {
        Size size = stock.size();
        Rect moved = new Rect(
                within(from.x() + snapped(byX), Math.max(from.x(), size.length() - from.length())),
                within(from.y() + snapped(byY), Math.max(from.y(), size.width() - from.width())),
                from.length(),
                from.width());
        replaceChosen(drag, DefectEntry.of(moved, unit));
    }

    /** Moves the chosen defect by steps of an arrow key, or moves only its top right corner. */
    void nudge(int right, int up, boolean resizing) {
        chosenDefect().ifPresent(defect -> {
            if (resizing) {
                replaceChosen(
                        null,
                        DefectEntry.of(
                                new Rect(
                                        defect.x(),
                                        defect.y(),
                                        resized(defect.length(), right),
                                        resized(defect.width(), up)),
                                unit));
            } else {
                move(defect, right * nudge(), up * nudge(), null);
            }
        });
    }

    /** What a drag between two points covers of the sheet, in figures that a tape can measure. Nothing if it misses the sheet. */
    Optional<Rect> spanned(long x1, long y1, long x2, long y2) {
        Size size = stock.size();
        long left = snapped(Math.min(x1, x2));
        long bottom = snapped(Math.min(y1, y2));
        Rect dragged = new Rect(
                left,
                bottom,
                Math.max(grid(), snapped(Math.max(x1, x2)) - left),
                Math.max(grid(), snapped(Math.max(y1, y2)) - bottom));
        return Optional.of(dragged.intersection(new Rect(0, 0, size.length(), size.width())))
                .filter(inside -> !inside.isEmpty());
    }

    /** The first, if there is any. */
    Optional<Problem> problem() {
        List<DefectEntry> entries = state.get().entries();
        for (int index = 0; index < entries.size(); index++) {
            for (Figure figure : Figure.values()) {
                try {
                    entries.get(index).read(figure, unit);
                } catch (BadValueException e) {
                    return Optional.of(new Problem(index, figure, requireNonNull(e.getMessage())));
                }
            }
        }
        return JobFaults.of(Job.EMPTY.withUnit(unit).withStock(List.of(stock.withDefects(defects())))).stream()
                .filter(fault -> fault.field().startsWith("defects."))
                .findFirst()
                .map(DefectsViewModel::problemOf);
    }

    private static Problem problemOf(Fault fault) {
        String[] path = fault.field().split("\\.", -1);
        return new Problem(
                Integer.parseInt(path[1]), Figure.valueOf(path[2].toUpperCase(Locale.ROOT)), fault.message());
    }

    private void replaceChosen(@Nullable Object cause, DefectEntry entry) {
        List<DefectEntry> entries = new ArrayList<>(state.get().entries());
        entries.set(state.get().chosen(), entry);
        change(cause, new State(entries, state.get().chosen()));
    }

    private void change(@Nullable Object cause, State after) {
        State before = state.get();
        if (!after.equals(before)) {
            history.record(cause, () -> state.set(before), () -> state.set(after));
            state.set(after);
        }
    }

    private long resized(long extent, int steps) {
        long wanted = extent + steps * nudge();
        return wanted > 0 ? wanted : extent;
    }

    private static long within(long position, long most) {
        return Math.max(0, Math.min(position, most));
    }

    private long snapped(long length) {
        return Math.round((double) length / grid()) * grid();
    }

    private long grid() {
        return switch (unit) {
            case MM -> Lengths.ONE;
            case CM -> Lengths.ONE / 10;
            case IN -> Lengths.ONE / 16;
        };
    }

    private long nudge() {
        return grid() * (unit == Unit.IN ? 8 : 10);
    }
}
