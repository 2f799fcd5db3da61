package nestbench.ui.table;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One cell or box, for a view to bind to: what was typed in it, and what is wrong with that, if anything. */
public final class Entry {
    private final StringProperty text = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final StringProperty warning = new SimpleStringProperty("");

    public StringProperty text() {
        return text;
    }

    /** Empty while the entry is valid. */
    public StringProperty error() {
        return error;
    }

    /** Something that is allowed but is probably a slip; usually empty. */
    public StringProperty warning() {
        return warning;
    }
}
