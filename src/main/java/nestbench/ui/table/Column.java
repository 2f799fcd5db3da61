package nestbench.ui.table;

import static nestbench.words.Words.tr;

import nestbench.model.geometry.Unit;
import nestbench.typed.TypedSum;

/** A column of a table; its key is the field's name in the file. */
public record Column(String key, String englishTitle, Kind kind, double width, String englishHelp) {
    /** How its cells are shown, edited and sorted. */
    public enum Kind {
        TEXT,
        /** Text that is misread if it is cut short, such as an id or a material. */
        NAME,
        NUMBER,
        LENGTH,
        TICK,
        /** Ticked where its field is false. */
        OPPOSITE_TICK,
        DEFECTS,
        /** Follows from the other cells, so Tab passes over it. */
        DERIVED,
        /** Shows other cells, and has keys of its own. */
        PICTURE
    }

    public String title() {
        return tr(englishTitle);
    }

    public String help() {
        return tr(englishHelp);
    }

    public boolean isTick() {
        return kind == Kind.TICK || kind == Kind.OPPOSITE_TICK;
    }

    /** Only such columns are copied, pasted into and filled. */
    public boolean holdsText() {
        return kind != Kind.DERIVED && kind != Kind.PICTURE;
    }

    /** What a cell holds once this has been typed or pasted into it. */
    public String asEntered(String text, Unit unit) {
        return isTick() ? Ticks.fromWord(text, this) : kind == Kind.LENGTH ? TypedSum.workedOut(text, unit) : text;
    }
}
