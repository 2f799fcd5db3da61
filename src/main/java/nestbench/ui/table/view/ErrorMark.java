package nestbench.ui.table.view;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import nestbench.ui.table.Entry;
import org.jspecify.annotations.Nullable;

/** Shows an entry's error or warning on the control that holds it: an underline, with the reason as its tip. */
final class ErrorMark {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");
    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    private static final Entry NOTHING = new Entry();
    private static final double WIDEST_TIP = 420;

    private final StringProperty error = new SimpleStringProperty("");
    private final StringProperty warning = new SimpleStringProperty("");
    private @Nullable Tooltip tip;

    ErrorMark(Control control) {
        Runnable show = () -> {
            String reason = error.get().isEmpty() ? warning.get() : error.get();
            control.pseudoClassStateChanged(INVALID, !error.get().isEmpty());
            control.pseudoClassStateChanged(DOUBTFUL, error.get().isEmpty() && !reason.isEmpty());
            control.setAccessibleHelp(reason);
            control.setTooltip(reason.isEmpty() ? null : tipWith(reason));
        };
        error.addListener((property, before, now) -> show.run());
        warning.addListener((property, before, now) -> show.run());
        // A binding refers to its target weakly, so the control has to keep this alive.
        control.getProperties().put(ErrorMark.class, this);
    }

    void follow(@Nullable Entry entry) {
        error.bind((entry == null ? NOTHING : entry).error());
        warning.bind((entry == null ? NOTHING : entry).warning());
    }

    /** A tip is a window, which is too slow to make for each row that scrolls by. */
    private Tooltip tipWith(String reason) {
        if (tip == null) {
            tip = new Tooltip();
            tip.setWrapText(true);
            tip.setMaxWidth(WIDEST_TIP);
        }
        tip.setText(reason);
        return tip;
    }
}
