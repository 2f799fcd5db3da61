package nestbench.io.grid;

/**
 * Something that the planner should know about a list that is being read.
 *
 * @param topic the choice that would settle it
 * @param row the number of a line, or 0 for the whole list
 * @param column from 0, or -1 for the whole row
 */
public record Note(Kind kind, Topic topic, int row, int column, String text) {
    /** The most pressing first. Questions and errors stop an import. */
    public enum Kind {
        QUESTION,
        ERROR,
        /** A question in the preview. A command only warns, so that a list which it took before is still taken. */
        UNUSED_COLUMN,
        DOUBT,
        SKIPPED,
        REMARK;

        public boolean isAQuestion() {
            return this == QUESTION || this == UNUSED_COLUMN;
        }

        public boolean stopsTheImport() {
            return this == QUESTION || this == ERROR;
        }
    }

    /** The choices that can be made about a list. */
    public enum Topic {
        NONE,
        WORKSHEET,
        ENCODING,
        COLUMNS,
        UNIT,
        DECIMAL_MARK,
        TURNING,
        ROWS
    }

    public static Note onList(Kind kind, Topic topic, String text) {
        return new Note(kind, topic, 0, -1, text);
    }

    public static Note onRow(Kind kind, int row, String text) {
        return new Note(kind, Topic.NONE, row, -1, text);
    }

    /** A column's name in a spreadsheet: A to Z, then AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
