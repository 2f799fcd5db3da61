package nestbench.ui.order.view;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.MenuItem;
import nestbench.ui.common.Controls;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.table.EntryTable;

/** Which of the columns that would crowd the usual job are wanted even while they are empty. */
public final class OptionalColumns {
    /** A column, or a few that go together. */
    public enum Group {
        ORDERS(phrase("Customers' orders")),
        EXTRAS(phrase("Extras for stock")),
        BAND_NAMES(phrase("The band of each edge")),
        ALLOWANCES(phrase("Allowances")),
        CIRCLES(phrase("Diameters of circles")),
        RACKS(phrase("Racks")),
        DEFECTS(phrase("Defects"));

        private final String englishTitle;

        Group(String englishTitle) {
            this.englishTitle = englishTitle;
        }
    }

    private final Map<Group, BooleanProperty> wanted = new EnumMap<>(Group.class);

    public OptionalColumns() {
        Stream.of(Group.values()).forEach(group -> wanted.put(group, new SimpleBooleanProperty()));
    }

    public BooleanProperty wanted(Group group) {
        return requireNonNull(wanted.get(group));
    }

    public MenuItem[] menuItems() {
        return Stream.of(Group.values())
                .map(group -> Controls.tickItem(tr(group.englishTitle), wanted(group)))
                .toArray(MenuItem[]::new);
    }

    /** Runs the action now, and after every change to the job or to what is wanted. */
    void follow(OrderViewModel order, Runnable action) {
        order.draft().subscribe(draft -> action.run());
        wanted.values().forEach(one -> one.addListener((property, before, now) -> action.run()));
    }

    boolean shows(Group group, EntryTable<?> table, String key) {
        return wanted(group).get() || isUsed(table, key);
    }

    static boolean isUsed(EntryTable<?> table, String key) {
        return !table.distinct(key).isEmpty();
    }
}
