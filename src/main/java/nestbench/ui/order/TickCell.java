package nestbench.ui.order;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;

/** A cell that is ticked unless its entry says "false". */
final class TickCell<T> extends TableCell<Row<T>, Entry> {
    private final ErrorMark mark = new ErrorMark(this);
    private final CheckBox box = new CheckBox();
    private final StringProperty shown = new SimpleStringProperty("");

    TickCell(Column column) {
        getStyleClass().add("tick");
        box.setSelected(true);
        box.setFocusTraversable(false);
        box.setAccessibleText(column.title());
        box.setOnAction(event -> toggle(getTableRow().getItem(), column));
        shown.addListener((property, before, now) -> box.setSelected(!now.equals("false")));
    }

    static void toggle(Row<?> row, Column column) {
        row.edit(column.key(), row.text(column.key()).equals("false") ? "" : "false");
    }

    @Override
    protected void updateItem(@Nullable Entry entry, boolean empty) {
        super.updateItem(entry, empty);
        shown.bind(entry == null ? new SimpleStringProperty("") : entry.text());
        mark.follow(entry);
        setGraphic(entry == null ? null : box);
    }
}
