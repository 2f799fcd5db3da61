package nestbench.io.grid;

/** What parts the cells of a line of text. Of two that fit a file equally well, the earlier is taken. */
public enum Delimiter {
    TAB("\t"),
    SEMICOLON(";"),
    BAR("|"),
    COMMA(","),
    WIDE_COMMA("，"),
    /** Two or more spaces, as in columns lined up by eye. */
    GAP("  "),
    SPACE(" "),
    /** Each line is one cell. A workbook's cells need no delimiter either. */
    NONE("\n");

    private final String text;

    Delimiter(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    public boolean isSpaces() {
        return this == GAP || this == SPACE;
    }

    /** Whether it also turns up inside names and numbers, where it shifts the cells that follow. */
    public boolean isTreacherous() {
        return isSpaces() || this == COMMA || this == WIDE_COMMA;
    }
}
