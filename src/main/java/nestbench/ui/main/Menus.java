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
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import nestbench.drawing.labels.LabelScope;
import nestbench.drawing.labels.LabelStock;
import nestbench.drawing.surface.PaperSize;
import nestbench.io.OperatingSystem;
import nestbench.io.export.ExportFormat;
import nestbench.service.order.Sample;
import nestbench.ui.common.Controls;
import nestbench.ui.common.MenuChoices;
import nestbench.ui.order.view.OrderView;
import nestbench.ui.plan.PaperLanguage;
import nestbench.ui.plan.view.PlanView;
import nestbench.ui.table.view.BlockActions;
import nestbench.words.Language;
import nestbench.words.Words;

/** The window's menus. */
final class Menus {
    private final MainViewModel model;
    private final Pages pages;
    private final OrderView order;
    private final OtherWindows windows;

    Menus(MainViewModel model, Pages pages, OtherWindows windows) {
        this.model = model;
        this.pages = pages;
        this.windows = windows;
        order = pages.order();
    }

    MenuBar bar(Runnable quit) {
        return Controls.menuBar(fileMenu(quit), editMenu(), planMenu(), shopMenu(), viewMenu(), helpMenu());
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
        MenuItem print = item(tr("Print…"), "Shortcut+P", windows::print);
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
                        tr("Find"),
                        "Shortcut+F",
                        () -> (model.step().get() == Step.ORDER
                                        ? inOrder(() -> order.tables().inUse().focusFilter())
                                        : pages.inPlan(PlanView::focusSearch))
                                .run()));
        return menu;
    }

    private Menu planMenu() {
        Menu menu = new Menu(
                tr("_Plan"),
                null,
                item(tr("Optimize"), "F5", model.optimizer()::optimize),
                item(tr("Optimize all again"), "Shortcut+F5", model.review()::optimizeAll),
                item(tr("Compare"), "F6", model.comparison()::compare),
                item(tr("Material against time"), "Shift+F6", model.comparison()::tradeOff),
                item(tr("Stop"), "Shift+F5", model::stop),
                new SeparatorMenuItem(),
                item(
                        tr("Next layout"),
                        "F8",
                        pages.inPlan(view -> model.review().browser().step(1))),
                item(
                        tr("Previous layout"),
                        "F7",
                        pages.inPlan(view -> model.review().browser().step(-1))),
                item(tr("Pin or unpin this layout"), "Shortcut+L", model.plans()::togglePin),
                Controls.menuItem(tr("Unpin all"), command(model.plans()::unpinAll)),
                item(
                        tr("Find the chosen item in the plan"),
                        "Shortcut+J",
                        pages.inPlan(view -> Optional.of(model.plans().litItem().get())
                                .filter(id -> !id.isEmpty())
                                .ifPresentOrElse(model.review().browser()::find, view::focusSearch))),
                new SeparatorMenuItem());
        MenuItem saw = item(tr("At the saw"), "F9", windows::saw);
        saw.disableProperty().bind(noPlan());
        menu.getItems().addAll(saw, new SeparatorMenuItem());
        MenuItem[] exports = exportItems();
        exports[0].setAccelerator(KeyCombination.valueOf("Shortcut+E"));
        menu.getItems().addAll(exports);

        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        choices(
                                tr("Paper"),
                                List.of(PaperSize.values()),
                                PaperSize::title,
                                model.settings().paper()),
                        lateChoices(
                                tr("Language of the paper"),
                                PaperLanguage::all,
                                PaperLanguage::title,
                                model.settings().paperLanguage()),
                        choices(
                                tr("Label sheets"),
                                List.of(LabelStock.values()),
                                LabelStock::title,
                                model.settings().labelStock()),
                        choices(
                                tr("Labels"),
                                List.of(LabelScope.values()),
                                LabelScope::title,
                                model.settings().labelScope()));
        return menu;
    }

    private Menu shopMenu() {
        MenuItem release = Controls.menuItem(tr("Release this plan…"), command(model::release));
        release.disableProperty().bind(noPlan());
        return new Menu(
                tr("_Shop"),
                null,
                item(tr("Library of materials, bands and machines"), "Shortcut+7", windows::library),
                Controls.menuItem(
                        tr("Add this job's materials and bands to the library"),
                        command(model.shop().jobLibrary()::addAllOfTheJob)),
                Controls.menuItem(
                        tr("Bring this job's prices up to date…"),
                        command(model.shop().jobLibrary()::updatePrices)),
                new SeparatorMenuItem(),
                item(tr("Stock room"), "Shortcut+6", windows::stockRoom),
                Controls.menuItem(tr("Use the stock room's stock in this job"), command(model.jobStock()::supply)),
                Controls.menuItem(tr("Add this job's stock to the stock room"), command(model.jobStock()::takeIn)),
                release,
                new SeparatorMenuItem(),
                Controls.menuItem(tr("Use a stock room in another folder…"), model::chooseStockRoom));
    }

    private static <T> Menu choices(String title, List<T> values, Function<T, String> name, ObjectProperty<T> chosen) {
        return new Menu(title, null, MenuChoices.of(values, name, chosen).toArray(MenuItem[]::new));
    }

    /** Finding the languages and their names takes time that the window's start is spared. A menu opens only if it has an item. */
    private static <T> Menu lateChoices(
            String title, Supplier<List<T>> values, Function<T, String> name, ObjectProperty<T> chosen) {
        Menu menu = new Menu(title, null, new MenuItem());
        menu.setOnShowing(event -> {
            menu.getItems().setAll(MenuChoices.of(values.get(), name, chosen));
            menu.setOnShowing(null);
        });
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
                item(tr("Plan"), "Shortcut+0", pages.inPlan(PlanView::focusSheet)),
                item(tr("Tray"), "Shortcut+9", pages.inPlan(PlanView::focusTray)),
                item(
                        tr("All layouts side by side"),
                        "Shortcut+8",
                        pages.inPlan(view -> model.review()
                                .browser()
                                .asGrid()
                                .set(!model.review().browser().asGrid().get()))),
                item(tr("Comparison"), "Shortcut+5", () -> model.step().set(Step.COMPARISON)),
                item(tr("First mistake"), "F4", inOrder(order::goToFirstMistake)),
                new SeparatorMenuItem(),
                new Menu(tr("Columns"), null, order.optionalColumns().menuItems()),
                Controls.tickItem(tr("Dark theme"), model.settings().dark()),
                new SeparatorMenuItem());
        menu.getItems()
                .add(lateChoices(
                        // With the English beside it, for whoever has landed in a language that they cannot read.
                        Words.language().equals(Language.ENGLISH) ? "Language" : tr("Language") + " / Language",
                        Language::all,
                        Language::ownName,
                        model.settings().language()));
        return menu;
    }

    private Menu helpMenu() {
        Function<String, Runnable> page = name -> () -> windows.help(name);
        return new Menu(
                tr("_Help"),
                null,
                item(tr("Guide"), "F1", page.apply("guide")),
                Controls.menuItem(tr("Methods"), page.apply("methods")),
                Controls.menuItem(tr("Version and licences"), page.apply("licences")));
    }

    Runnable importList() {
        return inOrder(() -> model.importer().chooseAndOpen(order.targetInUse()));
    }

    private MenuItem[] sampleItems() {
        return Sample.ALL.stream()
                .map(sample -> Controls.menuItem(
                        sample.title(), command(() -> model.document().open(sample))))
                .toArray(MenuItem[]::new);
    }

    MenuItem[] exportItems() {
        List<MenuItem> items = new ArrayList<>();
        for (ExportFormat format : ExportFormat.values()) {
            items.add(Controls.menuItem(
                    format.title() + " (" + format.extension().toUpperCase(Locale.ROOT) + ")…",
                    command(
                            format == ExportFormat.QUOTE
                                    ? windows::quote
                                    : () -> model.exporter().export(format))));
        }
        items.add(Controls.menuItem(tr("Plan file (JSON)…"), command(model.exporter()::savePlan)));
        items.forEach(item -> item.disableProperty().bind(noPlan()));
        return items.toArray(MenuItem[]::new);
    }

    ObservableValue<Boolean> noPlan() {
        return model.plans().plan().map(Optional::isEmpty);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        return Controls.menuItem(text, keys, command(action));
    }

    private Runnable inOrder(Runnable action) {
        return pages.inOrder(view -> action.run());
    }

    private Runnable command(Runnable action) {
        return order.tables().command(action);
    }
}
