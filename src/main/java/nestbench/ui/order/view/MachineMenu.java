package nestbench.ui.order.view;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import nestbench.drawing.captions.Captions;
import nestbench.drawing.captions.LibraryCaptions;
import nestbench.model.Numbers;
import nestbench.model.library.NamedMachine;
import nestbench.typed.library.LibraryTable;
import nestbench.ui.common.Controls;
import nestbench.ui.library.JobLibraryViewModel;
import nestbench.ui.library.LibraryWindow;
import nestbench.ui.order.OrderViewModel;

/** Names the machine whose rules the job has, and offers the library's others. */
final class MachineMenu extends MenuButton {
    MachineMenu(OrderViewModel order, JobLibraryViewModel library) {
        setId("machine-menu");
        getStyleClass().add("flat");
        setMnemonicParsing(false);
        setTooltip(new Tooltip(tr("Give this job the rules of a machine")));
        Runnable name = () -> setText(library.machine()
                .map(machine -> Numbers.shortened(machine.name()))
                .orElse(tr("Choose a machine")));
        order.draft().subscribe(draft -> name.run());
        library.stored().held().addListener((property, before, now) -> name.run());
        Controls.fillWhenOpened(this, () -> {
            List<MenuItem> items = new ArrayList<>();
            LibraryCaptions words = new LibraryCaptions(library.library());
            for (NamedMachine machine : library.library().machines()) {
                items.add(Controls.menuItem(
                        Captions.joined(machine.title(), words.of(machine)), () -> library.useMachine(machine.name())));
            }
            items.add(new SeparatorMenuItem());
            items.add(Controls.menuItem(tr("Save these rules as a machine…"), library::saveAsMachine));
            items.add(Controls.menuItem(
                    tr("Adjust the machines…"),
                    () -> new LibraryWindow(getScene().getWindow(), library.edit(), LibraryTable.MACHINES).show()));
            return items;
        });
    }
}
