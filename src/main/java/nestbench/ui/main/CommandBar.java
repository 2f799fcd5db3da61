package nestbench.ui.main;

import static nestbench.ui.common.Controls.styled;
import static nestbench.words.Words.tr;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import nestbench.ui.common.Controls;
import nestbench.ui.optimize.OptimizeBar;
import org.kordamp.ikonli.feather.Feather;

/** The one row at the top of the window: the menus, the steps of the day, Optimize, and the ways out to paper and files. */
final class CommandBar extends HBox {
    private final MainViewModel model;
    private final UnaryOperator<Runnable> command;
    private final HBox files;

    CommandBar(MainViewModel model, Pages pages, OtherWindows windows, Runnable quit) {
        this.model = model;
        command = pages.order().tables()::command;
        Menus menus = new Menus(model, pages, windows);
        MenuBar bar = menus.bar(quit);
        bar.setMinWidth(USE_PREF_SIZE);
        MenuButton export = styled(new MenuButton(tr("Export"), null, menus.exportItems()), "flat");
        export.setId("export");
        export.setMinWidth(USE_PREF_SIZE);
        Button print = Controls.button("print", "", Feather.PRINTER, tr("Print…"), command.apply(windows::print));
        Button saw = Controls.textButton("at-the-saw", tr("At the saw"), command.apply(windows::saw), "flat");
        saw.setTooltip(new Tooltip(tr("Cut by cut on the full screen, for the operator (F9)")));
        Stream.of(saw, export, print)
                .forEach(control -> control.disableProperty().bind(menus.noPlan()));
        files = styled(
                new HBox(
                        Controls.button("open", "", Feather.FOLDER, tr("Open…"), command.apply(model::chooseAndOpen)),
                        Controls.button(
                                "import",
                                "",
                                Feather.DOWNLOAD,
                                tr("Import a cut list…"),
                                command.apply(menus.importList())),
                        Controls.button("save", "", Feather.SAVE, tr("Save"), command.apply(model.document()::save))),
                "rule-row");
        getStyleClass().add("command-bar");
        getChildren()
                .addAll(
                        bar,
                        files,
                        Controls.spacer(),
                        steps(),
                        saw,
                        Controls.spacer(),
                        new OptimizeBar(model.optimizer(), command.apply(model.optimizer()::optimize)),
                        export,
                        print);
    }

    /** Where the window is narrow or the words are long, the buttons for files are left to the File menu. */
    @Override
    protected void layoutChildren() {
        double withFiles = computeMinWidth(-1) + (files.isManaged() ? 0 : files.minWidth(-1) + getSpacing());
        files.setManaged(withFiles <= getScene().getWidth());
        files.setVisible(files.isManaged());
        super.layoutChildren();
    }

    private HBox steps() {
        HBox steps = styled(new HBox(), "steps");
        for (Step step : Step.values()) {
            ToggleButton button = new ToggleButton(step.title());
            button.setId("show-" + step.name().toLowerCase(Locale.ROOT));
            button.setMinWidth(USE_PREF_SIZE);
            model.step().subscribe(now -> button.setSelected(now == step));
            button.setOnAction(event -> command.apply(() -> {
                        model.step().set(step);
                        button.setSelected(true);
                    })
                    .run());
            steps.getChildren().add(button);
        }
        return steps;
    }
}
