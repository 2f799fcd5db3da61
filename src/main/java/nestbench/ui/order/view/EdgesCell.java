package nestbench.ui.order.view;

import java.util.List;
import java.util.function.BiConsumer;
import nestbench.model.job.Item;
import nestbench.ui.order.Edge;
import nestbench.ui.table.Column;
import nestbench.ui.table.Editor;
import nestbench.ui.table.Row;
import nestbench.ui.table.view.RowCell;
import org.jspecify.annotations.Nullable;

/** A row's bands, as a picture to click and their names. */
final class EdgesCell extends RowCell<Item> {
    private final EdgePicture picture;

    EdgesCell(Editor<?> editor, Column column, BiConsumer<Row<Item>, Edge> onClicked) {
        super(editor, column);
        picture = new EdgePicture(42, 20, edge -> onClicked.accept(getItem(), edge));
    }

    @Override
    protected void show(@Nullable Row<Item> row) {
        boolean hasEdges = row != null
                && row.isFilled()
                && (row.isBlank("diameter") || !Edge.bandsOf(row).isEmpty());
        setGraphic(hasEdges ? picture : null);
        setText(row == null ? "" : row.shown(column.key()));
        picture.show(row == null ? List.of() : List.of(row));
    }
}
