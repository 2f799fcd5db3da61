package nestbench.ui.library;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.io.library.LibraryFile;
import nestbench.model.BadInputException;
import nestbench.model.geometry.Unit;
import nestbench.model.library.Library;
import nestbench.model.library.LibraryEdits;
import nestbench.model.pricing.Logo;
import nestbench.service.library.LibraryFiles;
import nestbench.typed.library.LibraryCells;
import nestbench.typed.library.LibraryFault;
import nestbench.typed.library.LibraryReading;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Dialogs;
import nestbench.ui.table.BoxForm;
import nestbench.ui.table.Editor;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.Row;
import org.jspecify.annotations.Nullable;

/** The library while it is being edited. Nothing reaches the stock room before it is saved. */
public final class LibraryEditor extends Editor<LibraryCells> {
    static final List<LibraryTable> TABLES = List.of(LibraryTable.MATERIALS, LibraryTable.BANDS, LibraryTable.MACHINES);

    private final LibraryViewModel stored;
    private final Map<LibraryTable, EntryTable<Map<String, String>>> tables = new EnumMap<>(LibraryTable.class);
    private final BoxForm shop = new BoxForm(this);
    private Library opened;
    private Library asRead;
    private LibraryCells saved;

    public LibraryEditor(LibraryViewModel stored, Dialogs dialogs) {
        super(dialogs, new LibraryCells(Map.of()));
        this.stored = stored;
        TABLES.forEach(table -> tables.put(table, new EntryTable<>(new LibraryFormat(table, this), this)));
        opened = stored.library();
        asRead = opened;
        saved = LibraryCells.of(opened);
        load(saved);
    }

    public EntryTable<Map<String, String>> table(LibraryTable table) {
        return requireNonNull(tables.get(table));
    }

    public BoxForm shop() {
        return shop;
    }

    @Nullable
    Logo logo() {
        return asRead.shop().logo();
    }

    @Override
    public Unit unit() {
        return shop.chosen("unit", Unit.values());
    }

    /** Converts every length and every band's price. */
    void changeUnit(Unit unit) {
        if (unit != unit()) {
            attempt(() -> replaceWith(LibraryCells.of(validLibrary().in(unit))));
        }
    }

    void chooseLogo() {
        dialogs()
                .chooseFileToOpen(tr("Choose the logo"), LibraryFiles.LOGO_EXTENSIONS)
                .ifPresent(file -> attempt(() -> replace(
                        () -> shop.put("logo", LibraryFiles.readLogo(file).base64()))));
    }

    /** Each row takes the place of the one with its name. */
    public void importFile() {
        dialogs()
                .chooseFileToOpen(tr("Import materials, bands or machines"), LibraryFiles.SPREADSHEET_EXTENSIONS)
                .ifPresent(file -> attempt(() -> {
                    LibraryFile.Contents contents = LibraryFiles.read(file, unit());
                    replaceWith(LibraryCells.of(contents.addedTo(validLibrary())));
                    if (!contents.warnings().isEmpty()) {
                        dialogs()
                                .showWarning(
                                        tr("Imported {0}", new LibraryCaptions(contents.library()).counts()),
                                        String.join("\n", contents.warnings()));
                    }
                }));
    }

    public void exportFile() {
        attempt(() -> {
            Library library = validLibrary();
            dialogs()
                    .chooseFileToSave(tr("Library"), "library", List.of("xlsx"))
                    .ifPresent(file -> LibraryFiles.write(library, file));
        });
    }

    /** Says whether the edits are now in the stock room. What others have changed there meanwhile stays. */
    public boolean save() {
        try {
            Library edited = validLibrary();
            if (!draft().get().equals(saved)
                    && !stored.change(
                            current -> LibraryEdits.between(opened, edited).appliedTo(current))) {
                return false;
            }
            opened = edited;
            saved = draft().get();
            return true;
        } catch (BadInputException e) {
            dialogs().showFailure(e);
            return false;
        }
    }

    /** Whether the window may close: the library is unchanged, saved, or given up. */
    boolean mayLeave() {
        return draft().get().equals(saved)
                || switch (dialogs().askAboutUnsaved(tr("Library"))) {
                    case SAVE -> save();
                    case DISCARD -> true;
                    case CANCEL -> false;
                };
    }

    private Library validLibrary() {
        requireNoMistake();
        return asRead;
    }

    /** A machine that has been adjusted is an example no more. */
    @Override
    protected void complete(LibraryCells before) {
        table(LibraryTable.MACHINES).rows().stream()
                .filter(row -> !before.rows(LibraryTable.MACHINES).contains(row.texts()))
                .forEach(row -> row.put("example", null));
    }

    @Override
    protected LibraryCells typed() {
        return cells(EntryTable::texts);
    }

    @Override
    protected void restore(LibraryCells earlier) {
        shop.restore(earlier.rows(LibraryTable.SHOP).get(0));
        tables.forEach((name, table) -> table.restore(earlier.rows(name)));
    }

    @Override
    protected List<Mistake> judge() {
        shop.clearMarks();
        Map<LibraryTable, List<Row<Map<String, String>>>> rows = new EnumMap<>(LibraryTable.class);
        tables.forEach((name, table) -> rows.put(name, table.filledRows()));
        LibraryReading reading = new LibraryReading(cells(EntryTable::values), Unit.MM);
        asRead = reading.library();
        for (LibraryFault fault : reading.faults()) {
            if (fault.table() == LibraryTable.SHOP) {
                shop.mark(fault.column(), fault.message());
            } else {
                table(fault.table())
                        .mark(
                                requireNonNull(rows.get(fault.table())).get(fault.row()),
                                fault.column(),
                                fault.message());
            }
        }
        tables.values().forEach(table -> table.totals().set(tr("Unit: {0}", unit().label())));
        return Stream.concat(
                        tables.values().stream().flatMap(table -> table.mistakes().stream()),
                        shop.mistakes(key -> LibraryTable.SHOP.title()).stream())
                .toList();
    }

    private LibraryCells cells(Function<EntryTable<Map<String, String>>, List<Map<String, String>>> rowsOf) {
        Map<LibraryTable, List<Map<String, String>>> cells = new EnumMap<>(LibraryTable.class);
        tables.forEach((name, table) -> cells.put(name, rowsOf.apply(table)));
        cells.put(LibraryTable.SHOP, List.of(shop.texts()));
        return new LibraryCells(cells);
    }
}
