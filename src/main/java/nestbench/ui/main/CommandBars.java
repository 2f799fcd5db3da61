package nestbench.ui.main;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import nestbench.io.export.ExportFormat;
import nestbench.service.Sample;
import nestbench.ui.common.Controls;
import nestbench.ui.optimize.OptimizeBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and the toolbar. */
final class CommandBars extends VBox {
    private final MainViewModel model;
    private final Runnable finishEditing;

    CommandBars(MainViewModel model, Runnable finishEditing, Runnable quit) {
        this.model = model;
        this.finishEditing = finishEditing;
        getChildren().addAll(new MenuBar(fileMenu(quit), planMenu()), toolBar());
    }

    private Menu fileMenu(Runnable quit) {
        DocumentViewModel document = model.document();
        return new Menu(
                "_File",
                null,
                item("_New", "Shortcut+N", document::startNew),
                item("_Open…", "Shortcut+O", document::chooseAndOpen),
                new Menu("Sa_mples", null, sampleItems()),
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", document::save),
                item("Save _as…", "Shortcut+Shift+S", document::saveAs),
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", quit));
    }

    private Menu planMenu() {
        MenuItem optimize = item("_Optimize", "F5", model.optimizer()::optimize);
        optimize.disableProperty().bind(model.optimizer().running());
        MenuItem stop = item("_Stop", "Shift+F5", model.optimizer()::stop);
        stop.disableProperty().bind(model.optimizer().running().not());
        Menu menu = new Menu("_Plan", null, optimize, stop, new SeparatorMenuItem());
        MenuItem[] exports = exportItems();
        exports[0].setAccelerator(KeyCombination.valueOf("Shortcut+E"));
        menu.getItems().addAll(exports);
        return menu;
    }

    private ToolBar toolBar() {
        DocumentViewModel document = model.document();
        MenuButton samples =
                Controls.styled(new MenuButton("Samples", new FontIcon(Feather.BOOK_OPEN), sampleItems()), "flat");
        samples.setId("samples");
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.PRINTER), exportItems());
        export.setId("export");
        export.disableProperty().bind(noPlan());
        return new ToolBar(
                Controls.button("new", "New", Feather.FILE, "Start an empty job", command(document::startNew)),
                Controls.button(
                        "open", "Open", Feather.FOLDER, "Open a job or a plan", command(document::chooseAndOpen)),
                Controls.button("save", "Save", Feather.SAVE, "Save the job", command(document::save)),
                samples,
                new Separator(Orientation.VERTICAL),
                new OptimizeBar(model.optimizer(), command(model.optimizer()::optimize)),
                Controls.spacer(),
                export);
    }

    private MenuItem[] sampleItems() {
        return Sample.ALL.stream()
                .map(sample -> item(sample.title(), () -> model.document().open(sample)))
                .toArray(MenuItem[]::new);
    }

    private MenuItem[] exportItems() {
        List<MenuItem> items = new ArrayList<>();
        for (ExportFormat format : ExportFormat.values()) {
            items.add(item(
                    format.title() + " (" + format + ")…",
                    () -> model.exporter().export(format)));
        }
        items.add(item("Plan file (JSON)…", model.exporter()::savePlan));
        items.forEach(item -> item.disableProperty().bind(noPlan()));
        return items.toArray(MenuItem[]::new);
    }

    private ObservableValue<Boolean> noPlan() {
        return model.plans().plan().map(Optional::isEmpty);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.valueOf(keys));
        return item;
    }

    private MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> command(action).run());
        return item;
    }

    /** Menus and shortcuts take no focus, so a half-typed cell would otherwise be missing from what they act on. */
    private Runnable command(Runnable action) {
        return () -> {
            finishEditing.run();
            action.run();
        };
    }
}
