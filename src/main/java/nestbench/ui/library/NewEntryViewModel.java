package nestbench.ui.library;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import nestbench.model.Numbers;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryReading;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Dialogs;
import nestbench.ui.table.FormEditor;
import nestbench.ui.table.Mistake;

/** A material or a band that is being added to the library, in the job's unit. */
public final class NewEntryViewModel extends FormEditor {
    private final LibraryTable table;
    private final Library held;
    private final Predicate<Library> add;
    private Library entry;
    private boolean judgesBlanks;

    /** @param add takes a library of just the new entry, and says whether it was stored */
    NewEntryViewModel(
            LibraryTable table, Library held, Map<String, String> cells, Predicate<Library> add, Dialogs dialogs) {
        super(dialogs);
        this.table = table;
        this.held = held;
        this.add = add;
        entry = held;
        load(cells);
    }

    LibraryTable table() {
        return table;
    }

    @Override
    public Unit unit() {
        return held.unit();
    }

    String currency() {
        return held.shop().terms().currency();
    }

    /** Says whether it is now in the library. */
    public boolean add() {
        judgesBlanks = true;
        refresh();
        return mistakes().isEmpty() && add.test(entry);
    }

    /** A box that has not been reached yet is not marked for being empty. */
    @Override
    protected List<Mistake> judge() {
        form().clearMarks();
        LibraryReading reading = new LibraryReading(new LibraryCells(Map.of(table, List.of(form().texts()))), unit());
        entry = reading.library();
        reading.faults().stream()
                .filter(fault -> judgesBlanks || !form().isBlank(fault.column()))
                .forEach(fault -> form().mark(fault.column(), fault.message()));
        String name = form().text("name");
        if ((table == LibraryTable.BANDS ? held.band(name) : held.material(name)).isPresent()) {
            form().mark(
                            "name",
                            tr("\"{0}\" already names another row; choose a different name", Numbers.shortened(name)));
        }
        return form().mistakes(key -> table == LibraryTable.BANDS ? tr("Band") : tr("Material"));
    }
}
