package nestbench.ui.table.view;

import javafx.scene.control.CheckBox;
import nestbench.ui.table.Column;
import nestbench.ui.table.Editor;
import nestbench.ui.table.Row;
import nestbench.ui.table.Ticks;
import org.jspecify.annotations.Nullable;

/** A cell with a tick box. */
final class TickCell<T> extends RowCell<T> {
    private final CheckBox box = new CheckBox();

    TickCell(Editor<?> editor, Column column) {
        super(editor, column);
        getStyleClass().add("tick");
        box.setFocusTraversable(false);
        box.setAccessibleText(column.title());
        box.setOnAction(event -> Ticks.toggle(getItem(), column));
    }

    @Override
    protected void show(@Nullable Row<T> row) {
        box.setSelected(row != null && Ticks.isTicked(row, column));
        setGraphic(row == null ? null : box);
    }
}
