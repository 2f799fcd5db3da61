package nestbench.ui.order;

import static nestbench.ui.common.Controls.styled;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Stock;
import nestbench.ui.common.Controls;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The left of the window: the items above, the stock and rules below, and a line on the first thing that is wrong. */
public final class OrderView extends BorderPane {
    private static final double WIDTH_FOR_ALL_COLUMNS = 560;

    private final OrderViewModel model;
    private final OrderTableView<Item> items;
    private final Map<OrderTable<?>, OrderTableView<?>> tables = new HashMap<>();
    private final List<FormView> forms;
    private final TabPane tabs = styled(new TabPane(), "dense");

    public OrderView(OrderViewModel model) {
        this.model = model;
        items = table(model.items());
        items.column("value")
                .visibleProperty()
                .bind(model.rules().entry("goal").text().isEqualTo(Goal.FILL.name()));
        forms = List.of(new RulesView(model.rules()), new StripGaView(model.rules()));
        tabs.getTabs()
                .addAll(List.of(
                        stockTab(model.sheets()),
                        stockTab(model.remnants()),
                        tab("Rules", forms.get(0)),
                        tab("strip-ga", forms.get(1))));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);

        HBox heading = styled(
                new HBox(
                        styled(new Label("Items"), "pane-title"),
                        Controls.label(model.totals(), "text-muted"),
                        Controls.spacer(),
                        Controls.button(
                                "delete-items",
                                "",
                                Feather.TRASH_2,
                                "Delete the chosen rows (Ctrl+Delete)",
                                items::deleteSelectedRows)),
                "pane-heading");
        SplitPane split = new SplitPane(new BorderPane(items, heading, null, null, null), tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.57);
        setMinWidth(WIDTH_FOR_ALL_COLUMNS);
        setCenter(split);
        setBottom(mistakeLine());
    }

    /** Keeps whatever is half typed in a cell. Every command does this first. */
    public void finishEditing() {
        tables.values().forEach(OrderTableView::finishEditing);
    }

    public void focusItems() {
        items.goTo(0, "name");
    }

    private <T> OrderTableView<T> table(OrderTable<T> table) {
        OrderTableView<T> view = new OrderTableView<>(table);
        tables.put(table, view);
        return view;
    }

    private Tab stockTab(OrderTable<Stock> table) {
        Tab tab = tab(table.title(), table(table));
        tab.textProperty()
                .bind(Bindings.size(table.rows()).map(size -> table.title() + " (" + (size.intValue() - 1) + ")"));
        return tab;
    }

    private static Tab tab(String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId(title.toLowerCase(Locale.ROOT) + "-tab");
        return tab;
    }

    private Label mistakeLine() {
        Label line = Controls.notice(Bindings.createStringBinding(this::describeMistakes, model.mistakes()), "mistake");
        line.setId("mistake");
        line.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        line.setOnMouseClicked(event -> goTo(model.mistakes().get(0)));
        return line;
    }

    private String describeMistakes() {
        List<Mistake> mistakes = model.mistakes();
        return mistakes.isEmpty()
                ? ""
                : mistakes.get(0).description()
                        + (mistakes.size() > 1 ? " And " + (mistakes.size() - 1) + " more." : "");
    }

    private void goTo(Mistake mistake) {
        OrderTableView<?> table = tables.get(mistake.table());
        if (table != null) {
            bringForward(table);
            table.goTo(mistake.row(), mistake.key());
            return;
        }
        forms.forEach(form -> form.control(mistake.key()).ifPresent(control -> {
            bringForward(form);
            control.requestFocus();
        }));
    }

    private void bringForward(Node content) {
        tabs.getTabs().stream()
                .filter(tab -> tab.getContent().equals(content))
                .forEach(tabs.getSelectionModel()::select);
    }
}
