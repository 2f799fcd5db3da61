package nestbench.ui.main;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import nestbench.drawing.PaperSize;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.io.OperatingSystem;
import nestbench.io.export.ExportFormat;
import nestbench.service.Sample;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Controls;
import nestbench.ui.help.HelpWindow;
import nestbench.ui.library.LibraryWindow;
import nestbench.ui.optimize.OptimizeBar;
import nestbench.ui.order.view.OrderView;
import nestbench.ui.print.PrintWindow;
import nestbench.ui.quote.QuoteWindow;
import nestbench.ui.stockroom.StockRoomWindow;
import nestbench.ui.table.BlockActions;
import nestbench.words.Language;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and the toolbar. */
final class CommandBars extends VBox {
    private final MainViewModel model;
    private final OrderView order;

    CommandBars(MainViewModel model, OrderView order, Runnable quit) {
        this.model = model;
        this.order = order;
        getChildren()
                .addAll(
                        Controls.menuBar(fileMenu(quit), editMenu(), planMenu(), stockMenu(), viewMenu(), helpMenu()),
                        toolBar());
    }

    private Menu fileMenu(Runnable quit) {
        DocumentViewModel document = model.document();
        Menu recent = new Menu(tr("Recent files"));
        Runnable listRecent = () -> {
            recent.getItems()
                    .setAll(model.settings().recentFiles().stream()
                            .map(file -> Controls.menuItem(file.toString(), command(() -> document.open(file))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        model.settings().recentFiles().subscribe(listRecent);
        listRecent.run();
        MenuItem print = item(tr("Print…"), "Shortcut+P", this::print);
        print.disableProperty().bind(noPlan());
        MenuItem quitItem = item(tr("Quit"), "Shortcut+Q", quit);
        // macOS has Quit in the application's own menu.
        quitItem.setVisible(OperatingSystem.current() != OperatingSystem.MAC);
        return new Menu(
                tr("_File"),
                null,
                item(tr("New"), "Shortcut+N", document::startNew),
                item(tr("Open…"), "Shortcut+O", model::chooseAndOpen),
                recent,
                new Menu(tr("Samples"), null, sampleItems()),
                new SeparatorMenuItem(),
                item(tr("Import a cut list…"), "Shortcut+I", importList()),
                item(
                        tr("Paste a cut list…"),
                        "Shortcut+Shift+V",
                        inOrder(() -> model.importer()
                                .paste(
                                        Objects.requireNonNullElse(
                                                Clipboard.getSystemClipboard().getString(), ""),
                                        order.targetInUse()))),
                Controls.menuItem(tr("Add a customer's order…"), command(inOrder(model::addOrder))),
                new SeparatorMenuItem(),
                item(tr("Save"), "Shortcut+S", document::save),
                item(tr("Save as…"), "Shortcut+Shift+S", document::saveAs),
                Controls.menuItem(tr("Start new jobs with these rules and sheets"), command(model.shop()::keepAsUsual)),
                new SeparatorMenuItem(),
                print,
                new SeparatorMenuItem(),
                quitItem);
    }

    private Menu editMenu() {
        MenuItem undo = Controls.editingItem(tr("Undo"), "Shortcut+Z", command(model::undo));
        undo.disableProperty().bind(model.order().history().canUndo().not());
        MenuItem redo = Controls.editingItem(tr("Redo"), Controls.redoKeys(), command(model::redo));
        redo.disableProperty().bind(model.order().history().canRedo().not());
        Menu menu = new Menu(tr("_Edit"), null, undo, redo, new SeparatorMenuItem());
        Supplier<BlockActions<?>> inUse = order.tables()::actions;
        List<MenuItem> onBlocks = new ArrayList<>(BlockActions.menuItems(inUse));
        onBlocks.addAll(BlockActions.moveItems(inUse));
        onBlocks.add(new SeparatorMenuItem());
        onBlocks.addAll(order.menuItems());
        // They act on a table, which the other steps hide.
        onBlocks.forEach(item -> item.disableProperty().bind(model.step().isNotEqualTo(Step.ORDER)));
        menu.getItems().addAll(onBlocks);

        menu.getItems()
                .add(item(
                        tr("Filter"),
                        "Shortcut+F",
                        inOrder(() -> order.tables().inUse().focusFilter())));
        return menu;
    }

    private Menu planMenu() {
        Menu menu = new Menu(
                tr("_Plan"),
                null,
                item(tr("Optimize"), "F5", model.optimizer()::optimize),
                item(tr("Compare"), "F6", model.comparison()::compare),
                item(tr("Material against time"), "Shift+F6", model.comparison()::tradeOff),
                item(tr("Stop"), "Shift+F5", model::stop),
                new SeparatorMenuItem(),
                item(tr("Next layout"), "F8", () -> model.plans().step(1)),
                item(tr("Previous layout"), "F7", () -> model.plans().step(-1)),
                item(tr("Pin or unpin this layout"), "Shortcut+L", model.plans()::togglePin),
                new SeparatorMenuItem());
        MenuItem[] exports = exportItems();
        exports[0].setAccelerator(KeyCombination.valueOf("Shortcut+E"));
        menu.getItems().addAll(exports);

        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        choices(
                                tr("Paper"),
                                PaperSize.values(),
                                PaperSize::title,
                                model.settings().paper()),
                        choices(
                                tr("Label sheets"),
                                LabelStock.values(),
                                LabelStock::title,
                                model.settings().labelStock()),
                        choices(
                                tr("Labels"),
                                LabelScope.values(),
                                LabelScope::title,
                                model.settings().labelScope()));
        return menu;
    }

    private Menu stockMenu() {
        MenuItem release = Controls.menuItem(tr("Release this plan…"), command(model::release));
        release.disableProperty().bind(noPlan());
        return new Menu(
                tr("_Shop"),
                null,
                item(
                        tr("Library of materials, bands and machines"),
                        "Shortcut+7",
                        () -> editLibrary(getScene().getWindow(), LibraryTable.MATERIALS)),
                Controls.menuItem(
                        tr("Add this job's materials and bands to the library"),
                        command(model.shop().jobLibrary()::addAllOfTheJob)),
                Controls.menuItem(
                        tr("Bring this job's prices up to date…"),
                        command(model.shop().jobLibrary()::updatePrices)),
                new SeparatorMenuItem(),
                item(
                        tr("Stock room"),
                        "Shortcut+6",
                        () -> new StockRoomWindow(getScene().getWindow(), model.stockRoom(), model.shop()::reload)
                                .show()),
                Controls.menuItem(tr("Use the stock room's stock in this job"), command(model.jobStock()::supply)),
                Controls.menuItem(tr("Add this job's stock to the stock room"), command(model.jobStock()::takeIn)),
                release,
                new SeparatorMenuItem(),
                Controls.menuItem(tr("Use a stock room in another folder…"), model::chooseStockRoom));
    }

    private <T> Menu choices(String title, T[] values, Function<T, String> name, ObjectProperty<T> chosen) {
        Menu menu = new Menu(title);
        ToggleGroup group = new ToggleGroup();
        for (T value : values) {
            RadioMenuItem item = new RadioMenuItem(name.apply(value));
            item.setToggleGroup(group);
            chosen.subscribe(now -> item.setSelected(value.equals(now)));
            item.setOnAction(event -> command(() -> chosen.set(value)).run());
            menu.getItems().add(item);
        }
        return menu;
    }

    private Menu viewMenu() {

        Menu menu = new Menu(
                tr("_View"),
                null,
                item(
                        tr("Items"),
                        "Shortcut+1",
                        inOrder(() -> order.focus(model.order().items()))),
                item(
                        tr("Sheets"),
                        "Shortcut+2",
                        inOrder(() -> order.focus(model.order().sheets()))),
                item(
                        tr("Remnants"),
                        "Shortcut+3",
                        inOrder(() -> order.focus(model.order().remnants()))),
                item(tr("Rules"), "Shortcut+4", inOrder(() -> order.focusRule("kerf"))),
                item(tr("Plan"), "Shortcut+0", () -> model.step().set(Step.PLAN)),
                item(tr("Comparison"), "Shortcut+5", () -> model.step().set(Step.COMPARISON)),
                item(tr("First mistake"), "F4", inOrder(order::goToFirstMistake)),
                new SeparatorMenuItem(),
                new Menu(tr("Columns"), null, order.optionalColumns().menuItems()),
                Controls.tickItem(tr("Dark theme"), model.settings().dark()),
                new SeparatorMenuItem());
        menu.getItems()
                .add(choices(
                        "Language / 语言",
                        Language.values(),
                        Language::ownName,
                        model.settings().language()));
        return menu;
    }

    private Menu helpMenu() {
        Function<String, Runnable> page =
                name -> () -> new HelpWindow(getScene().getWindow(), name).show();
        return new Menu(
                tr("_Help"),
                null,
                item(tr("Guide"), "F1", page.apply("guide")),
                Controls.menuItem(tr("Methods"), page.apply("methods")),
                Controls.menuItem(tr("Version and licences"), page.apply("licences")));
    }

    private ToolBar toolBar() {
        DocumentViewModel document = model.document();
        MenuButton samples =
                Controls.styled(new MenuButton(tr("Samples"), new FontIcon(Feather.BOOK_OPEN), sampleItems()), "flat");
        samples.setId("samples");
        MenuButton export = new MenuButton(tr("Export"), new FontIcon(Feather.UPLOAD), exportItems());
        export.setId("export");
        export.disableProperty().bind(noPlan());

        Button print = Controls.button("print", "", Feather.PRINTER, tr("Print…"), command(this::print));
        print.disableProperty().bind(noPlan());
        return new ToolBar(
                Controls.button("new", "", Feather.FILE, tr("New"), command(document::startNew)),
                Controls.button("open", "", Feather.FOLDER, tr("Open…"), command(model::chooseAndOpen)),
                Controls.button("import", "", Feather.DOWNLOAD, tr("Import a cut list…"), command(importList())),
                Controls.button("save", "", Feather.SAVE, tr("Save"), command(document::save)),
                samples,
                new Separator(Orientation.VERTICAL),
                new OptimizeBar(model.optimizer(), command(model.optimizer()::optimize)),
                Controls.spacer(),
                steps(),
                export,
                print);
    }

    private HBox steps() {
        HBox steps = Controls.styled(new HBox(), "steps");
        for (Step step : Step.values()) {
            ToggleButton button = new ToggleButton(step.title());
            button.setId("show-" + step.name().toLowerCase(Locale.ROOT));
            model.step().subscribe(now -> button.setSelected(now == step));
            button.setOnAction(event -> command(() -> {
                        model.step().set(step);
                        button.setSelected(true);
                    })
                    .run());
            steps.getChildren().add(button);
        }
        return steps;
    }

    void quote() {
        model.quote()
                .ifPresent(quote -> new QuoteWindow(
                                getScene().getWindow(),
                                quote,
                                owner -> editLibrary(owner, LibraryTable.SHOP),
                                owner -> {
                                    model.printing().open(quote.quoted(), ExportFormat.QUOTE);
                                    new PrintWindow(owner, model.printing(), model.exporter()).show();
                                })
                        .show());
    }

    private void editLibrary(Window owner, LibraryTable inFront) {
        new LibraryWindow(owner, model.shop().jobLibrary().edit(), inFront).show();
    }

    private void print() {
        if (model.printing().open()) {
            new PrintWindow(getScene().getWindow(), model.printing(), model.exporter()).show();
        }
    }

    private Runnable importList() {
        return inOrder(() -> model.importer().chooseAndOpen(order.targetInUse()));
    }

    private MenuItem[] sampleItems() {
        return Sample.ALL.stream()
                .map(sample -> Controls.menuItem(
                        sample.title(), command(() -> model.document().open(sample))))
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] exportItems() {
        List<MenuItem> items = new ArrayList<>();
        for (ExportFormat format : ExportFormat.values()) {
            items.add(Controls.menuItem(
                    format.title() + " (" + format.extension().toUpperCase(Locale.ROOT) + ")…",
                    command(
                            format == ExportFormat.QUOTE
                                    ? this::quote
                                    : () -> model.exporter().export(format))));
        }
        items.add(Controls.menuItem(tr("Plan file (JSON)…"), command(model.exporter()::savePlan)));
        items.forEach(item -> item.disableProperty().bind(noPlan()));
        return items.toArray(MenuItem[]::new);
    }

    private ObservableValue<Boolean> noPlan() {
        return model.plans().plan().map(Optional::isEmpty);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        return Controls.menuItem(text, keys, command(action));
    }

    private Runnable inOrder(Runnable action) {
        return () -> {
            model.step().set(Step.ORDER);
            action.run();
        };
    }

    /** Menus and shortcuts take no focus, so a half-typed cell would otherwise be missing from what they act on. */
    private Runnable command(Runnable action) {
        return () -> {
            order.finishEditing();
            action.run();
        };
    }
}
