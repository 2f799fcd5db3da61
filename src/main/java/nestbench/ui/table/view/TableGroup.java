package nestbench.ui.table.view;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import nestbench.ui.common.Controls;
import nestbench.ui.table.Editor;
import nestbench.ui.table.EntryPlace;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import org.jspecify.annotations.Nullable;

/** The tables of one window, and which of them its commands act on. */
public final class TableGroup {
    private final Map<EntryTable<?>, TablePane<?>> panes = new LinkedHashMap<>();
    private @Nullable TablePane<?> inUse;

    /** Follows the focus in the window that this node comes to be in. */
    public void follow(Node container) {
        // A table's own focusWithin stays true once a cell has had the focus, so it cannot tell which table is in use.
        container
                .sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .subscribe(owner -> paneAround(owner).ifPresent(pane -> inUse = pane));
    }

    public <T> TablePane<T> add(EntryTable<T> table, boolean rowsMove) {
        TablePane<T> pane = new TablePane<>(table, rowsMove);
        panes.put(table, pane);
        return pane;
    }

    public TablePane<?> paneOf(EntryTable<?> table) {
        return requireNonNull(panes.get(table));
    }

    public Optional<EntryTable<?>> tableOn(Tab tab) {
        return panes.keySet().stream()
                .filter(table -> (table.key() + "-tab").equals(tab.getId()))
                .findFirst();
    }

    /** The one that last had the focus, or else the first. */
    public TablePane<?> inUse() {
        return inUse == null ? panes.values().iterator().next() : inUse;
    }

    /** Keeps whatever is half typed in a cell. Every command does this first. */
    public void finishEditing() {
        panes.values().forEach(pane -> pane.table().finishEditing());
    }

    public BlockActions<?> actions() {
        finishEditing();
        return inUse().table().actions();
    }

    /** The Edit menu of a window that has nothing but these tables. */
    public Menu editMenu(Editor<?> editor, Runnable save) {
        Menu edit = new Menu(
                tr("_Edit"),
                null,
                Controls.menuItem(tr("Save"), "Shortcut+S", command(save)),
                Controls.editingItem(tr("Undo"), "Shortcut+Z", command(editor.history()::undo)),
                Controls.editingItem(tr("Redo"), Controls.redoKeys(), command(editor.history()::redo)),
                Controls.menuItem(tr("Filter"), "Shortcut+F", () -> inUse().focusFilter()),
                new SeparatorMenuItem());
        edit.getItems().addAll(BlockActions.menuItems(this::actions));
        return edit;
    }

    /** Menus and shortcuts take no focus, so a half-typed cell would otherwise be missing from what they act on. */
    public Runnable command(Runnable action) {
        return () -> {
            finishEditing();
            action.run();
        };
    }

    /** Brings forward the tab that a table is on, if it is on one of these, and goes to the marked cell. */
    public void goTo(Mistake mistake, TabPane tabs) {
        goTo(mistake.place(), tabs);
    }

    public void goTo(EntryPlace place, TabPane tabs) {
        EntryTable<?> table = requireNonNull(place.table());
        bringForward(table, tabs);
        paneOf(table).table().goTo(place.row(), place.key());
    }

    public void bringForward(EntryTable<?> table, TabPane tabs) {
        tabs.getTabs().stream()
                .filter(tab -> tableOn(tab).equals(Optional.of(table)))
                .forEach(tabs.getSelectionModel()::select);
        paneOf(table).table().resume();
    }

    private static Optional<TablePane<?>> paneAround(@Nullable Node inner) {
        for (Node node = inner; node != null; node = node.getParent()) {
            if (node instanceof TablePane<?> pane) {
                return Optional.of(pane);
            }
        }
        return Optional.empty();
    }
}
