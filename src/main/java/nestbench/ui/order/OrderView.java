package nestbench.ui.order;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.button;
import static nestbench.ui.common.Controls.shownWhen;
import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import nestbench.drawing.Captions;
import nestbench.io.cutlist.Target;
import nestbench.model.Draft;
import nestbench.model.Goal;
import nestbench.model.Item;
import nestbench.model.Stock;
import nestbench.model.TypedDefects;
import nestbench.ui.common.Controls;
import nestbench.ui.defects.DefectsWindow;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The left of the window: the items above, the stock and rules below, and a line on the first thing that is wrong. */
public final class OrderView extends BorderPane {
    private static final double WIDTH_FOR_USUAL_COLUMNS = 560;

    /** Leaves the plan its least width in the smallest window. */
    private static final double MOST_WIDTH_FOR_COLUMNS = 730;

    private final OrderViewModel model;
    private final boolean rowsMove;
    private final OrderTableView<Item> items;
    private final Map<OrderTable<?>, OrderTableView<?>> tables = new HashMap<>();
    private final Map<OrderTableView<?>, TextField> filters = new HashMap<>();

    private final TabPane tabs = styled(new TabPane(), "dense");
    private final OptionalColumns optionalColumns = new OptionalColumns();
    private @Nullable OrderTableView<?> inUse;

    /** The lit item follows the row that is chosen here, and the other way round. */
    public OrderView(OrderViewModel model, StringProperty litItem) {
        this(model, litItem, true);
    }

    private OrderView(OrderViewModel model, StringProperty litItem, boolean rowsMove) {
        this.model = model;
        this.rowsMove = rowsMove;
        items = table(model.items());
        items.column("value")
                .visibleProperty()
                .bind(model.rules().entry("goal").text().isEqualTo(Goal.FILL.name()));
        items.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, before, row) -> litItem.set(row == null ? "" : row.text("id")));
        litItem.addListener((property, before, id) -> chooseItem(id));

        tabs.getTabs()
                .addAll(List.of(
                        stockTab(model.sheets()),
                        stockTab(model.remnants()),
                        tab("rules", tr("Rules"), () -> new RulesView(model)),
                        machineTab(),
                        tab("saw", tr("Saw"), () -> new SawView(model.rules())),
                        tab("strip-ga", "strip-ga", () -> new StripGaView(model.rules()))));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);

        ObservableValue<String> unit = model.rules()
                .entry("unit")
                .text()
                .map(name -> tr("Unit: {0}", model.rules().unit().symbol()));
        HBox heading = styled(
                new HBox(
                        styled(new Label(model.items().title()), "pane-title"),
                        Controls.label(unit, "text-muted"),
                        kerfLink(),
                        Controls.spacer(),
                        bandsSwitch()),
                "pane-heading");
        Stream.of(model.sheets(), model.remnants())
                .forEach(stock ->
                        requireNonNull(tables.get(stock)).column("place").setVisible(false));
        model.draft().subscribe(draft -> showColumnsInUse());
        optionalColumns.whenChanged(this::showColumnsInUse);
        SplitPane split = new SplitPane(new BorderPane(items, heading, null, footer(model.items(), items), null), tabs);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.58);
        // A table's own focusWithin stays true once a cell has had the focus, so it cannot tell which table is in use.
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(this::focusMovedTo);

        setCenter(split);
        setBottom(mistakeLine());
    }

    /** Just the sheets and remnants, with their places on the rack, and one more tab beside them. */
    public static OrderView ofStock(OrderViewModel model, Tab another) {
        OrderView view = new OrderView(model, new SimpleStringProperty(""), false);
        Stream.of(model.sheets(), model.remnants())
                .forEach(stock ->
                        requireNonNull(view.tables.get(stock)).column("place").setVisible(true));
        view.optionalColumns.defectsWanted().set(true);
        view.tabs.getTabs().remove(2, view.tabs.getTabs().size());
        view.tabs.getTabs().add(another);
        ((SplitPane) view.getCenter()).getItems().clear();
        view.setCenter(view.tabs);
        view.inUse = view.tables.get(model.sheets());
        return view;
    }

    /** The tables do not scroll sideways, so a column that did not fit would be out of reach. */
    @Override
    protected double computeMinWidth(double height) {
        double needed = tables.values().stream()
                .mapToDouble(OrderTableView::leastWidthOfColumns)
                .max()
                .orElse(0);
        return Math.min(MOST_WIDTH_FOR_COLUMNS, Math.max(WIDTH_FOR_USUAL_COLUMNS, needed));
    }

    /** The rules lie behind a tab, where a new job's kerf of 0 would go unseen. */
    private Hyperlink kerfLink() {
        Hyperlink link = new Hyperlink();
        link.setId("kerf-link");
        link.setFocusTraversable(false);
        link.setOnAction(event -> focusRule("kerf"));
        model.draft().subscribe(draft -> {
            String typed = model.rules().text("kerf");
            boolean none = typed.matches("[0., ]*");
            link.setText(none ? tr("Kerf 0: no room is left for a blade") : tr("kerf {0}", typed));
            link.pseudoClassStateChanged(PseudoClass.getPseudoClass("doubtful"), none);
        });
        return link;
    }

    /** The bands take the place of the columns that they seldom go with, so that the table stays within its width. */
    private CheckBox bandsSwitch() {
        CheckBox bands = new CheckBox(tr("Edge band"));
        bands.setId("show-bands");
        Stream.of("length1", "length2", "width1", "width2")
                .forEach(edge -> items.column("bands." + edge).visibleProperty().bind(bands.selectedProperty()));
        Stream.of("quantity", "material", "rotate", "diameter")
                .forEach(key -> items.column(key)
                        .visibleProperty()
                        .bind(bands.selectedProperty().not()));
        return bands;
    }

    /** These columns would crowd the usual job, so they show only where they have a use. */
    private void showColumnsInUse() {
        Draft draft = model.draft().get();
        items.column("order").setVisible(optionalColumns.ordersWanted().get() || anyHas(draft.items(), "order"));
        items.column("rack").setVisible(optionalColumns.racksWanted().get() || anyHas(draft.items(), "rack"));
        boolean books = model.rules().hasSaw() || anyHas(draft.sheets(), "book") || anyHas(draft.remnants(), "book");
        for (OrderTable<Stock> stock : List.of(model.sheets(), model.remnants())) {
            OrderTableView<?> view = requireNonNull(tables.get(stock));
            view.column("book").setVisible(books);
            view.column("defects")
                    .setVisible(optionalColumns.defectsWanted().get() || anyHas(stock.texts(), "defects"));
        }
    }

    /** Its title counts the rules that are set, which would otherwise go unseen behind the tab. */
    private Tab machineTab() {
        Tab tab = tab("machine", tr("Machine"), () -> new MachineView(model, optionalColumns));
        model.draft().subscribe(draft -> {
            long set = model.rules().machineRulesSet();
            tab.setText(tr("Machine") + (set == 0 ? "" : " (" + set + ")"));
        });
        return tab;
    }

    private static boolean anyHas(List<Map<String, String>> rows, String key) {
        return rows.stream().anyMatch(row -> row.containsKey(key));
    }

    public OptionalColumns optionalColumns() {
        return optionalColumns;
    }

    /** Keeps whatever is half typed in a cell. Every command does this first. */
    public void finishEditing() {
        tables.values().forEach(OrderTableView::finishEditing);
    }

    /** The actions of the table that last had the focus. */
    public BlockActions<?> actions() {
        return tableInUse().actions;
    }

    public Target targetInUse() {
        return tableInUse().target();
    }

    /** The table that a node is in, or whose tab it is on; failing that, the items. */
    public Target targetAt(@Nullable Node node) {
        for (Node around = node; around != null; around = around.getParent()) {
            if (around.equals(tabs)) {
                return switch (tabs.getSelectionModel().getSelectedIndex()) {
                    case 0 -> Target.SHEETS;
                    case 1 -> Target.REMNANTS;
                    default -> Target.ITEMS;
                };
            }
        }
        return Target.ITEMS;
    }

    /** Goes back to the cell that was left, or for a job just opened, to the first. */
    public void focusItems() {
        items.resumeOrStartAt("name");
    }

    /** The command that opens the chosen sheet or remnant for drawing. */
    public MenuItem drawDefectsItem() {
        return Controls.menuItem(tr("Draw defects…"), "Shortcut+K", this::drawDefects);
    }

    private void drawDefects() {
        finishEditing();
        boolean remnants = tabs.getSelectionModel().getSelectedIndex() == 1;
        tabs.getSelectionModel().select(remnants ? 1 : 0);
        OrderTable<Stock> table = remnants ? model.remnants() : model.sheets();
        Row<Stock> row = table.shown()
                .get(Math.max(
                        0, requireNonNull(tables.get(table)).getSelectionModel().getSelectedIndex()));
        model.attempt(() -> new DefectsWindow(
                        getScene().getWindow(),
                        model.defectsOf(table, row),
                        defects -> row.edit(
                                "defects",
                                TypedDefects.format(defects, model.rules().unit())))
                .show());
    }

    public void focusFilter() {
        requireNonNull(filters.get(tableInUse())).requestFocus();
    }

    /** Brings the sheets, the remnants or the rules forward, by their place among the tabs, ready for typing. */
    public void focusTab(int index) {
        tabs.getSelectionModel().select(index);
        OrderTableView<?> table = tables.get(index == 0 ? model.sheets() : model.remnants());
        if (index < 2 && table != null) {
            table.resumeOrStartAt("length");
        } else {
            focusRule("kerf");
        }
    }

    private void focusMovedTo(@Nullable Node owner) {
        for (Node node = owner; node != null; node = node.getParent()) {
            if (node instanceof OrderTableView<?> table) {
                inUse = table;
            }
        }
    }

    private OrderTableView<?> tableInUse() {
        return inUse == null ? items : inUse;
    }

    private void chooseItem(String id) {
        Row<Item> chosen = items.getSelectionModel().getSelectedItem();
        if (!id.isEmpty() && (chosen == null || !chosen.text("id").equals(id))) {
            List<Row<Item>> rows = model.items().rows();
            IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).text("id").equals(id))
                    .findFirst()
                    .ifPresent(row -> items.goTo(row, "name"));
        }
    }

    private <T> OrderTableView<T> table(OrderTable<T> table) {
        OrderTableView<T> view = new OrderTableView<>(table, model);
        tables.put(table, view);
        if (rowsMove) {
            view.addToMenu(BlockActions.moveItems(() -> view.actions));
        }

        return view;
    }

    private HBox footer(OrderTable<?> table, OrderTableView<?> view) {
        TextField filter = new TextField();
        filter.setId(table.key() + "-filter");
        filter.setPromptText(tr("Filter"));
        filter.setAccessibleText(Captions.joined(tr("Filter"), table.title()));
        filter.setPrefWidth(100);
        filter.textProperty().bindBidirectional(table.filter());
        filter.setOnAction(event -> view.resumeOrStartAt("length"));
        filter.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                filter.clear();
                view.resumeOrStartAt("length");
            }
        });
        filters.put(view, filter);
        return styled(
                new HBox(
                        Controls.label(table.totals(), "text-muted"),
                        Controls.spacer(),
                        filter,
                        moveButton(table, view, false),
                        moveButton(table, view, true),
                        Controls.button(
                                "delete-" + table.key(), "", Feather.TRASH_2, tr("Delete rows"), view.actions::delete)),
                "table-footer");
    }

    private Button moveButton(OrderTable<?> table, OrderTableView<?> view, boolean down) {
        Button move = Controls.button(
                (down ? "down-" : "up-") + table.key(),
                "",
                down ? Feather.ARROW_DOWN : Feather.ARROW_UP,
                down ? tr("Move rows down") : tr("Move rows up"),
                () -> view.actions.move(down));
        return shownWhen(new SimpleBooleanProperty(rowsMove), move);
    }

    private Tab stockTab(OrderTable<Stock> table) {
        OrderTableView<Stock> view = table(table);
        view.addToMenu(List.of(drawDefectsItem()));
        HBox footer = footer(table, view);
        footer.getChildren()
                .add(
                        2,
                        button(
                                "draw-defects-" + table.key(),
                                tr("Defects…"),
                                Feather.EDIT_2,
                                tr("Draw the defects of the chosen row on its sheet"),
                                this::drawDefects));
        BorderPane content = new BorderPane(view, null, null, footer, null);
        Tab tab = tab(table.key(), table.title(), () -> content);
        tab.textProperty()
                .bind(Bindings.size(table.rows()).map(size -> table.title() + " (" + (size.intValue() - 1) + ")"));
        return tab;
    }

    private static Tab tab(String key, String title, Supplier<Node> content) {
        Tab tab = new Tab(title);
        // Filling the tabs that are behind would slow the start.
        tab.selectedProperty().subscribe(selected -> {
            if (selected && tab.getContent() == null) {
                tab.setContent(content.get());
                tab.getContent().applyCss();
            }
        });
        tab.setId(key + "-tab");
        return tab;
    }

    private Label mistakeLine() {
        Label line = Controls.notice(Bindings.createStringBinding(this::describeMistakes, model.mistakes()), "mistake");
        line.setId("mistake");
        line.setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
        line.setOnMouseClicked(event -> goToFirstMistake());
        return line;
    }

    private String describeMistakes() {
        List<Mistake> mistakes = model.mistakes();
        return mistakes.size() > 1
                ? tr("{0} And {1} more.", mistakes.get(0).description(), mistakes.size() - 1)
                : mistakes.isEmpty() ? "" : mistakes.get(0).description();
    }

    public void goToFirstMistake() {
        if (model.mistakes().isEmpty()) {
            return;
        }
        Mistake mistake = model.mistakes().get(0);
        OrderTableView<?> table = tables.get(mistake.table());
        if (table != null) {
            if (table.target() != Target.ITEMS) {
                tabs.getSelectionModel().select(table.target() == Target.SHEETS ? 0 : 1);
            }
            table.requestFocus();
            table.goTo(mistake.row(), mistake.key());
        } else {
            focusRule(mistake.key());
        }
    }

    /** Brings forward the tab that has it. */
    private void focusRule(String key) {
        for (Tab tab : tabs.getTabs().subList(2, tabs.getTabs().size())) {
            tabs.getSelectionModel().select(tab);
            if (tab.getContent() instanceof FormView form && form.control(key).isPresent()) {
                form.focus(form.control(key).get());
                return;
            }
        }
    }
}
