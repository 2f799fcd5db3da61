package nestbench.ui.order;

import java.util.List;
import java.util.Optional;

/** How the rows of one table turn into values of the model, and back. */
interface RowFormat<T> {
    List<Column> columns();

    void write(T value, Row<T> row);

    T read(Row<T> row);

    /** What the row has its place in, such as a rack, if its place among the rows matters to the plan. */
    Optional<Sequence> sequenceOf(Row<T> row);
}
