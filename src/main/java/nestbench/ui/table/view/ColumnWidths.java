package nestbench.ui.table.view;

import static nestbench.words.Words.counted;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.FontWeight;
import nestbench.ui.table.Column;
import nestbench.ui.table.EntryTable;
import nestbench.ui.table.Row;

/** Makes each column as wide as what it holds, and shares out the room that is left. With too little room, the table scrolls. */
final class ColumnWidths<T> {
    private static final double WIDEST_EMPTY_COLUMN = 76;
    private static final double WIDEST_TEXT = 320;
    private static final double PADDING = 13;
    private static final double ROOM_FOR_A_PICTURE = 48;

    /** What a derived cell shows must be worked out, so only this many rows of a long table are measured. */
    private static final int MOST_DERIVED_CELLS = 200;

    private final TextRuler cells = new TextRuler(FontWeight.NORMAL, 13);
    private final TextRuler headings = new TextRuler(FontWeight.BOLD, 12);
    private final TableView<Row<T>> view;
    private final EntryTable<T> table;
    private double room;

    /** A column that was dragged wider stays so for as long as these do. */
    private List<Double> sharedOutFor = List.of();

    ColumnWidths(TableView<Row<T>> view, EntryTable<T> table) {
        this.view = view;
        this.table = table;
        view.setColumnResizePolicy(resize -> {
            if (resize.getColumn() != null) {
                return TableView.UNCONSTRAINED_RESIZE_POLICY.call(resize);
            }
            room = Math.floor(resize.getContentWidth());
            shareOut();
            return true;
        });
        table.editor().draft().subscribe(draft -> measure());
        view.getVisibleLeafColumns().subscribe(this::measure);
    }

    /** Of all the columns that are shown. */
    double least() {
        return view.getVisibleLeafColumns().stream()
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
    }

    private void measure() {
        view.getVisibleLeafColumns()
                .forEach(column -> column.setMinWidth(Math.ceil(leastWidth(GridEditing.columnOf(column)))));
        shareOut();
    }

    private double leastWidth(Column column) {
        double text = textsOf(column).mapToDouble(cells::widthOf).max().orElse(0);
        return Math.max(
                Math.max(Math.min(column.width(), WIDEST_EMPTY_COLUMN), headings.widthOf(column.title()) + PADDING),
                Math.min(text, WIDEST_TEXT)
                        + PADDING
                        + (column.kind() == Column.Kind.PICTURE ? ROOM_FOR_A_PICTURE : 0));
    }

    private Stream<String> textsOf(Column column) {
        List<Row<T>> rows = table.rows();
        return switch (column.kind()) {
            case TICK, OPPOSITE_TICK -> Stream.empty();
            case DEFECTS -> Stream.of(counted(10, "{0} defect", "{0} defects"));
            case DERIVED, PICTURE ->
                IntStream.iterate(0, row -> row < rows.size(), row -> row + 1 + rows.size() / MOST_DERIVED_CELLS)
                        .mapToObj(row -> rows.get(row).shown(column.key()));
            default -> table.distinct(column.key()).stream();
        };
    }

    private void shareOut() {
        List<TableColumn<Row<T>, ?>> columns = view.getVisibleLeafColumns();
        List<Double> widths = Stream.concat(Stream.of(room), columns.stream().map(TableColumn::getMinWidth))
                .toList();
        if (widths.equals(sharedOutFor)) {
            return;
        }
        sharedOutFor = widths;
        double spare = Math.max(0, room - least());
        double shares = columns.stream().mapToDouble(ColumnWidths::share).sum();
        for (TableColumn<Row<T>, ?> column : columns) {
            double more = Math.floor(spare * share(column) / shares);
            column.setPrefWidth(column.getMinWidth() + more);
            spare -= more;
            shares -= share(column);
        }
    }

    /** Wide columns hold words, which have more use for room than figures have. */
    private static double share(TableColumn<?, ?> column) {
        double usual = GridEditing.columnOf(column).width();
        return usual * usual;
    }
}
