package nestbench.ui.table;

import java.util.List;
import java.util.function.UnaryOperator;

/** A form whose entries are boxes. Each key typed in one is an edit, and they are undone together. */
public class BoxForm extends Form {
    public BoxForm(Editor<?> editor) {
        super(editor);
    }

    @Override
    Object causeOfEdit(String key) {
        return key;
    }

    /**
     * One for each entry that is marked.
     *
     * @param place what a mistake's description calls each entry's place
     */
    public List<Mistake> mistakes(UnaryOperator<String> place) {
        return errors().entrySet().stream()
                .map(error -> new Mistake(
                        null, 0, error.getKey(), place.apply(error.getKey()) + ": " + error.getValue() + "."))
                .toList();
    }
}
