package nestbench.ui.order;

import java.util.List;

/** How the rows of one table turn into values of the model, and back. */
interface RowFormat<T> {
    List<Column> columns();

    void write(T value, Row<T> row);

    T read(Row<T> row);
}
