package nestbench.ui.defects;

import static nestbench.words.Words.tr;

import java.util.Locale;

/** The four numbers of a defect. */
enum Figure {
    X,
    Y,
    LENGTH,
    WIDTH;

    /** As named in the job file. */
    String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return switch (this) {
            case X -> tr("From the left");
            case Y -> tr("From the bottom");
            case LENGTH -> tr("Length");
            case WIDTH -> tr("Width");
        };
    }
}
