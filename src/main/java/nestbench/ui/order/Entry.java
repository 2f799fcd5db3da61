package nestbench.ui.order;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** One cell or box: what was typed in it, and what is wrong with that, if anything. */
public final class Entry {
    private final StringProperty text = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");

    public StringProperty text() {
        return text;
    }

    /** Empty while the entry is valid. */
    public StringProperty error() {
        return error;
    }
}
