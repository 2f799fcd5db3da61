package nestbench.ui.order;

import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Which of the columns that would crowd the usual job are wanted even while they are empty. */
public record OptionalColumns(
        BooleanProperty ordersWanted, BooleanProperty racksWanted, BooleanProperty defectsWanted) {
    OptionalColumns() {
        this(new SimpleBooleanProperty(), new SimpleBooleanProperty(), new SimpleBooleanProperty());
    }

    void whenChanged(Runnable action) {
        Stream.of(ordersWanted, racksWanted, defectsWanted)
                .forEach(wanted -> wanted.addListener((property, before, now) -> action.run()));
    }
}
