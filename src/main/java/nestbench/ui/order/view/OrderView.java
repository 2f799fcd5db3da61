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
import nestbench.io.cutlist.choices.Target;
import nestbench.model.job.Item;
import nestbench.ui.common.Controls;
import nestbench.ui.common.OfferBar;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.library.LibraryOffers;
import nestbench.ui.order.OrderViewModel;
import nestbench.ui.order.UnfitRemedies;
import nestbench.ui.table.EntryPlace;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Mistake;
import nestbench.ui.table.view.EntryTableView;
import nestbench.ui.table.view.MistakeLine;
import nestbench.ui.table.view.TableGroup;
import nestbench.ui.table.view.TablePane;
import org.jspecify.annotations.Nullable;

/** The page on which a job is entered: the items above, the stock and rules below, and a line on the first thing that is wrong. */
public final class OrderView extends VBox {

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
        heightProperty().subscribe(height -> setUp.fitTo(height.doubleValue()));
        setVgrow(items, Priority.ALWAYS);
        UnfitRemedies remedies = new UnfitRemedies(order, offers.materialOnOffer());
        getChildren()
                .addAll(
                        items,
                        new OfferBar(offers.offer(), this::returnToItems, offers::decline),
                        Controls.styled(
                                new OfferBar(remedies.offer(), this::returnToItems, remedies::decline), "remedy"),
                        setUp,
                        new MistakeLine(order.mistakes(), mistake -> goTo(mistake.place())));
        Controls.addStyleSheet(this, "entry");
        order.whenGoingTo(this::goTo);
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
        order.addSheet(material);
    }

    /** Goes to an item's length. Nothing happens if the job no longer has it. */
    public void goToItem(String id) {
        finishEditing();
        order.items().indexOf(id).ifPresent(row -> order.goTo(new EntryPlace(order.items(), row, "length")));
    }

    public void goToFirstMistake() {
        order.mistakes().stream().findFirst().map(Mistake::place).ifPresent(this::goTo);
    }

    private void goTo(EntryPlace place) {
        if (place.table() == null) {
            focusRule(place.key());
        } else {
            tables.goTo(place, setUp);
        }
    }

    private void returnToItems() {
        finishEditing();
        itemTable.resume();
    }
}
