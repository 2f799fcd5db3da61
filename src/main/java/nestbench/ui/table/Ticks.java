package nestbench.ui.table;

import java.util.Locale;
import java.util.Set;

/** The text behind a column of tick boxes. An empty cell follows what its row implies. */
public final class Ticks {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "wahr", "是");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "否");

    private Ticks() {}

    public static boolean isYes(String text) {
        return YES.contains(text);
    }

    public static boolean isTicked(Row<?> row, Column column) {
        return means(row.shown(column.key()), column);
    }

    public static void toggle(Row<?> row, Column column) {
        boolean ticked = !isTicked(row, column);
        row.edit(column.key(), ticked == means(row.implied(column.key()), column) ? "" : textFor(ticked, column));
    }

    /** A word that is neither a yes nor a no stays as it is, and is marked when the row is read. */
    static String fromWord(String word, Column column) {
        String plain = word.toLowerCase(Locale.ROOT);
        return YES.contains(plain) || NO.contains(plain) ? textFor(YES.contains(plain), column) : word;
    }

    private static boolean means(String text, Column column) {
        return (column.kind() == Column.Kind.TICK ? YES : NO).contains(text);
    }

    private static String textFor(boolean ticked, Column column) {
        return String.valueOf(ticked == (column.kind() == Column.Kind.TICK));
    }
}
