package nestbench.ui.common;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;

/** Menu items of which one is chosen. */
public final class MenuChoices {
    private MenuChoices() {}

    public static <T> List<MenuItem> of(List<T> values, Function<T, String> title, ObjectProperty<T> chosen) {
        ToggleGroup group = new ToggleGroup();
        return values.stream()
                .<MenuItem>map(value -> {
                    RadioMenuItem item = new RadioMenuItem(title.apply(value));
                    item.setToggleGroup(group);
                    chosen.subscribe(now -> item.setSelected(value.equals(now)));
                    item.setOnAction(event -> chosen.set(value));
                    return item;
                })
                .toList();
    }
}
