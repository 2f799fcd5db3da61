package nestbench.ui.order;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;

/** Shows an entry's error on the control that holds it: a red mark, with the reason as its tip. */
final class ErrorMark {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");

    private ErrorMark() {}

    /** Returns a property to bind to the error. */
    static StringProperty on(Control control) {
        StringProperty reason = new SimpleStringProperty("");
        reason.addListener((property, before, now) -> {
            control.pseudoClassStateChanged(INVALID, !now.isEmpty());
            control.setAccessibleHelp(now);
            control.setTooltip(now.isEmpty() ? null : new Tooltip(now));
        });
        // A binding refers to its target weakly, so the control has to keep the property alive.
        control.getProperties().put(ErrorMark.class, reason);
        return reason;
    }
}
