package nestbench.drawing;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.function.Function;
import nestbench.model.Numbers;
import nestbench.model.Unit;

/** A layout's parts list, set in as many columns as the page is wide enough for, and continued from box to box. */
final class PartsTable {
    private static final double ROW_HEIGHT = 12;
    private static final double LEAST_COLUMN_WIDTH = 245;
    private static final double GUTTER = 16;
    private static final TextStyle PLAIN = TextStyle.plain(8.5);
    private static final TextStyle STRONG = TextStyle.strong(8.5);
    private static final TextStyle HEAD = TextStyle.faint(7.5);

    private final List<PartsRow> rows;
    private final int sheets;
    private final Unit unit;
    private int printed;

    PartsTable(List<PartsRow> rows, int sheets, Unit unit) {
        this.unit = unit;
        this.rows = rows;
        this.sheets = sheets;
    }

    double heightAt(double width) {
        return ROW_HEIGHT * (1 + rowsPerColumn(columnsAt(width)));
    }

    boolean hasMore() {
        return printed < rows.size();
    }

    /** Prints as many of the remaining rows as the box holds. */
    void printNext(Surface surface, Box box) {
        int columns = columnsAt(box.width());
        int depth = Math.min(rowsPerColumn(columns), (int) (box.height() / ROW_HEIGHT + 1e-6) - 1);
        double width = (box.width() + GUTTER) / columns - GUTTER;
        for (int column = 0; column < columns && hasMore(); column++) {
            List<PartsRow> some = rows.subList(printed, Math.min(rows.size(), printed + depth));
            printColumn(surface, some, new Box(box.x() + column * (width + GUTTER), box.y(), width, box.height()));
            printed += some.size();
        }
    }

    /** Long names get wider columns, since a name cut short can be mistaken for another. */
    private int columnsAt(double width) {
        int longest = rows.stream()
                .mapToInt(row -> row.item().id().length() + row.item().name().length())
                .max()
                .orElse(0);
        return Math.max(1, (int) (width / (LEAST_COLUMN_WIDTH + 4.5 * Math.max(0, longest - 20))));
    }

    private int rowsPerColumn(int columns) {
        return (rows.size() - printed + columns - 1) / columns;
    }

    private void printColumn(Surface surface, List<PartsRow> some, Box box) {
        double idWidth = Math.min(
                box.width() / 3, widest(surface, some, row -> row.item().id(), STRONG));
        double nameX = box.x() + 18 + Math.max(14, idWidth);
        double perSheetRight = box.right() - 36;
        double sizeRight = perSheetRight - 36;
        double nameWidth =
                sizeRight - widest(surface, some, row -> row.item().shape().label(unit), PLAIN) - 6 - nameX;
        double y = box.y() + ROW_HEIGHT - 3;
        surface.text(tr("No."), box.x() + 12, y, HEAD);
        surface.text(tr("Name"), nameX, y, HEAD);
        surface.textEndingAt(tr("Size"), sizeRight, y, HEAD);
        surface.textEndingAt(tr("A sheet"), perSheetRight, y, HEAD);
        surface.textEndingAt(tr("In all"), box.right(), y, HEAD);
        surface.line(box.x(), y + 3, box.right(), y + 3, Colour.INK, 0.5);
        for (PartsRow row : some) {
            y += ROW_HEIGHT;
            Box swatch = new Box(box.x(), y - 7, 8, 8);
            surface.fill(swatch, row.tint());
            surface.outline(swatch, Colour.INK, 0.4);
            surface.text(surface.shortened(row.item().id(), idWidth, STRONG), box.x() + 12, y, STRONG);
            surface.text(surface.shortened(row.item().name(), nameWidth, PLAIN), nameX, y, PLAIN);
            surface.textEndingAt(row.item().shape().label(unit), sizeRight, y, PLAIN);
            surface.textEndingAt(Numbers.grouped(row.perSheet()), perSheetRight, y, STRONG);
            surface.textEndingAt(Numbers.grouped((long) row.perSheet() * sheets), box.right(), y, PLAIN);
            surface.line(box.x(), y + 3, box.right(), y + 3, Colour.RULE, 0.3);
        }
    }

    private static double widest(
            Surface surface, List<PartsRow> some, Function<PartsRow, String> text, TextStyle style) {
        return some.stream()
                .mapToDouble(row -> surface.widthOf(text.apply(row), style))
                .max()
                .orElse(0);
    }
}
