package nestbench.ui.table;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.ui.common.Dialogs;
import nestbench.ui.common.UndoHistory;
import org.jspecify.annotations.Nullable;

/**
 * Owns some forms and tables: judges them again after every change, and can undo it.
 *
 * @param <D> all that is typed in them, valid or not
 */
public abstract class Editor<D> {
    private final Dialogs dialogs;
    private final ObjectProperty<D> draft;
    private final ObservableList<Mistake> mistakes = FXCollections.observableArrayList();
    private final UndoHistory history = new UndoHistory();
    private final List<Consumer<EntryPlace>> onGoingTo = new ArrayList<>();
    private boolean changing;

    protected Editor(Dialogs dialogs, D empty) {
        this.dialogs = dialogs;
        draft = new SimpleObjectProperty<>(empty);
    }

    /** The one in which lengths are typed. */
    public abstract Unit unit();

    protected abstract D typed();

    protected abstract void restore(D earlier);

    /** Reads what is typed, and marks the entries that are at fault. */
    protected abstract List<Mistake> judge();

    /** Follows each judgement, once the mistakes are listed. */
    protected void judged() {}

    /** Makes whatever further changes follow from an edit. They are undone with it. */
    protected void complete(D before) {}

    public Dialogs dialogs() {
        return dialogs;
    }

    /** It is set last after a change, so its listeners find everything else up to date. */
    public ReadOnlyObjectProperty<D> draft() {
        return draft;
    }

    public ObservableList<Mistake> mistakes() {
        return mistakes;
    }

    /** Rows that have not changed are shared between drafts, so a step costs little. */
    public UndoHistory history() {
        return history;
    }

    /** Adds a listener that brings a place before the planner. */
    public void whenGoingTo(Consumer<EntryPlace> listener) {
        onGoingTo.add(listener);
    }

    public void goTo(EntryPlace place) {
        onGoingTo.forEach(listener -> listener.accept(place));
    }

    /** If an entry is marked, it goes to the first, and throws a {@link BadInputException} that names it. */
    public void requireNoMistake() {
        if (!mistakes.isEmpty()) {
            Mistake first = mistakes.get(0);
            goTo(first.place());
            throw new BadInputException(tr("{0} Mend what is marked in red, then try again.", first.description()));
        }
    }

    /** Judges everything again, and words its marks and totals in the current language. */
    public void refresh() {
        mistakes.setAll(judge());
        judged();
        draft.set(typed());
    }

    /** Starts afresh; there is then nothing to undo. */
    public void load(D loaded) {
        history.clear();
        returnTo(loaded);
    }

    /** As a step that can be undone. */
    public void replaceWith(D other) {
        replace(() -> restore(other));
    }

    /** Runs an action, and shows why if it is refused. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (BadInputException e) {
            dialogs.showFailure(e);
        }
    }

    /**
     * Makes some edits as one step of undo. Calls may nest.
     *
     * @param cause steps with the same cause in a row are undone together
     */
    public void change(@Nullable Object cause, Runnable edits) {
        boolean outermost = !changing;
        record(cause, () -> {
            edits.run();
            if (outermost) {
                complete(draft.get());
            }
        });
    }

    /** The same for changes that are whole as they are, so that nothing follows from them. */
    public void replace(Runnable changes) {
        record(null, changes);
    }

    private void record(@Nullable Object cause, Runnable changes) {
        if (changing) {
            changes.run();
            return;
        }
        changing = true;
        try {
            changes.run();
        } finally {
            changing = false;
            D before = draft.get();
            D after = typed();
            if (!after.equals(before)) {
                history.record(cause, () -> returnTo(before), () -> returnTo(after));
                refresh();
            }
        }
    }

    private void returnTo(D state) {
        restore(state);
        refresh();
    }
}
