package nestbench.typed;

/** What stands before a number's fraction. The other of the two may mark its thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
