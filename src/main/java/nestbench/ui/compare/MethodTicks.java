package nestbench.ui.compare;

import static java.util.Objects.requireNonNull;
import static nestbench.ui.common.Controls.styled;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Group;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import nestbench.service.solve.Methods;
import nestbench.solver.Solver;
import nestbench.ui.common.Controls;
import nestbench.ui.optimize.MethodCard;

/** A menu of the methods that can take the job, each with a tick. At its foot it says why the others cannot. */
final class MethodTicks extends MenuButton {
    private static final double FOOTNOTE_WIDTH = 620;

    MethodTicks(CompareViewModel model) {
        setId("compared-methods");
        textProperty().bind(model.tally());
        setMinWidth(USE_PREF_SIZE);
        disableProperty().bind(model.running());
        Map<Solver, MenuItem> items = new HashMap<>();
        Controls.fillWhenOpened(
                this,
                () -> Stream.concat(
                                model.offered().stream()
                                        .map(method -> items.computeIfAbsent(
                                                method,
                                                absent -> tick(
                                                        method,
                                                        requireNonNull(
                                                                model.ticks().get(method))))),
                                model.whyOthersAreNotOffered().stream().map(MethodTicks::footnote))
                        .toList());
    }

    /** The whole row is the item, so that a click anywhere on it and the keyboard both work. */
    private static MenuItem tick(Solver method, BooleanProperty ticked) {
        CheckBox box = new CheckBox();
        box.selectedProperty().bind(ticked);
        box.setMouseTransparent(true);
        box.setFocusTraversable(false);
        CustomMenuItem item = new CustomMenuItem(
                styled(new HBox(box, new MethodCard(method, Optional.empty())), "method-tick"), false);
        item.setId("tick-" + method.id());
        item.setText(Methods.titleOf(method.id()));
        item.setOnAction(event -> ticked.set(!ticked.get()));
        return item;
    }

    private static MenuItem footnote(String text) {
        Label label = styled(new Label(text), "text-muted", "method-footnote");
        label.setWrapText(true);
        label.setPrefWidth(FOOTNOTE_WIDTH);
        return new CustomMenuItem(new Group(label), false);
    }
}
