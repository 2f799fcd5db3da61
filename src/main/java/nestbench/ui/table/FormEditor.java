package nestbench.ui.table;

import java.util.Map;
import nestbench.ui.common.Dialogs;

/** Owns a single form. */
public abstract class FormEditor extends Editor<Map<String, String>> {
    private final BoxForm form = new BoxForm(this);

    protected FormEditor(Dialogs dialogs) {
        super(dialogs, Map.of());
    }

    public BoxForm form() {
        return form;
    }

    @Override
    protected Map<String, String> typed() {
        return form.texts();
    }

    @Override
    protected void restore(Map<String, String> earlier) {
        form.restore(earlier);
    }
}
