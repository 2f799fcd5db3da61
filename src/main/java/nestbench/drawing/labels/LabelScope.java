package nestbench.drawing.labels;

import static nestbench.words.Words.tr;

/** What one label stands for. An offcut always has its own. */
public enum LabelScope {
    PART,
    /** All the parts of one item that come off one layout, from all its sheets. */
    STACK;

    public String title() {
        return this == PART ? tr("A label for each part") : tr("A label for each stack");
    }
}
