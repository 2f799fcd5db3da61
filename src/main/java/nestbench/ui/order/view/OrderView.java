package nestbench.ui.order.view;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import nestbench.io.cutlist.Target;
import nestbench.model.Item;
import nestbench.ui.common.OfferBar;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.library.LibraryOffers;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.EntryTableView;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.MistakeLine;
import nestbench.ui.table.TableGroup;
import nestbench.ui.table.TablePane;
import org.jspecify.annotations.Nullable;

/** The page on which a job is entered: the items above, the stock and rules below, and a line on the first thing that is wrong. */
public final class OrderView extends VBox {
    private static final double MOST_SHARE_OF_THE_TABS = 0.5;

    private final OrderViewModel order;
    private final TableGroup tables = new TableGroup();
    private final OptionalColumns columns = new OptionalColumns();
    private final EntryTableView<Item> itemTable;
    private final ItemsPane items;
    private final SetUpTabs setUp;
    private Consumer<String> onRuleElsewhere = key -> {};

    public OrderView(OrderViewModel order, JobLibraryViewModel library, LibraryOffers offers, StringProperty litItem) {
        this.order = order;
        tables.follow(this);
        TablePane<Item> pane = tables.add(order.items(), true);
        itemTable = pane.table();
        setUp = new SetUpTabs(order, tables, columns);
        items = new ItemsPane(order, library, pane, columns, litItem, setUp);
        items.setPrefHeight(0);
        items.setMinHeight(0);
        setUp.maxHeightProperty().bind(heightProperty().multiply(MOST_SHARE_OF_THE_TABS));
        setVgrow(items, Priority.ALWAYS);
        getChildren()
                .addAll(
                        items,
                        new OfferBar(
                                offers.offer(),
                                () -> {
                                    finishEditing();
                                    itemTable.resume();
                                },
                                offers::decline),
                        setUp,
                        new MistakeLine(order.mistakes(), this::goTo));
    }

    /** The least in which no column of the items is cut short. */
    public double widthForColumns() {
        return itemTable.leastWidthOfColumns();
    }

    public OptionalColumns optionalColumns() {
        return columns;
    }

    public TableGroup tables() {
        return tables;
    }

    public void finishEditing() {
        tables.finishEditing();
    }

    /** The commands for items and stock, beyond those that every table has. */
    public List<MenuItem> menuItems() {
        return Stream.concat(items.menuItems().stream(), Stream.of(setUp.drawDefectsItem()))
                .toList();
    }

    public Target targetInUse() {
        return targetAt(tables.inUse());
    }

    /** The table that a node is in, or whose tab it is on; failing that, the items. */
    public Target targetAt(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(setUp::equals)
                ? setUp.target().orElse(Target.ITEMS)
                : Target.ITEMS;
    }

    /** Brings a table forward, and goes back to the cell that was left. */
    public void focus(EntryTable<?> table) {
        setUp.show(table);
    }

    public void focusRule(String key) {
        if (!setUp.focusRule(key)) {
            onRuleElsewhere.accept(key);
        }
    }

    /** Names who goes to a rule that no tab holds, such as a method's setting or a term of the quote. */
    public void whenRuleIsElsewhere(Consumer<String> goTo) {
        onRuleElsewhere = goTo;
    }

    /** Adds the library's sizes of a material if the job lacks some, and otherwise a row to type one in. */
    public void addSheet(String material) {
        finishEditing();
        goTo(order.sheets(), order.addSheet(material), "length");
    }

    /** Goes to an item's length. Nothing happens if the job no longer has it. */
    public void goToItem(String id) {
        finishEditing();
        order.items().indexOf(id).ifPresent(row -> goTo(order.items(), row, "length"));
    }

    private void goTo(EntryTable<?> table, int row, String key) {
        goTo(new Mistake(table, row, key, ""));
    }

    public void goToFirstMistake() {
        order.mistakes().stream().findFirst().ifPresent(this::goTo);
    }

    private void goTo(Mistake mistake) {
        if (mistake.table() == null) {
            focusRule(mistake.key());
        } else {
            tables.goTo(mistake, setUp);
        }
    }
}
