package nestbench.ui.defects;

import static nestbench.words.Words.tr;

import java.util.Optional;
import nestbench.model.BadValueException;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSum;

/** One defect as text, so that a bad figure can stay where it was typed. */
record DefectEntry(String x, String y, String length, String width) {

    static DefectEntry of(Rect defect, Unit unit) {
        return new DefectEntry(
                TypedNumber.written(defect.x(), unit),
                TypedNumber.written(defect.y(), unit),
                TypedNumber.written(defect.length(), unit),
                TypedNumber.written(defect.width(), unit));
    }

    String text(Figure figure) {
        return switch (figure) {
            case X -> x;
            case Y -> y;
            case LENGTH -> length;
            case WIDTH -> width;
        };
    }

    DefectEntry with(Figure figure, String text) {
        return switch (figure) {
            case X -> new DefectEntry(text, y, length, width);
            case Y -> new DefectEntry(x, text, length, width);
            case LENGTH -> new DefectEntry(x, y, text, width);
            case WIDTH -> new DefectEntry(x, y, length, text);
        };
    }

    /** Throws {@link BadValueException}. */
    long read(Figure figure, Unit unit) {
        if (text(figure).isBlank()) {
            throw new BadValueException(tr("a size is needed here"));
        }
        return TypedSum.parse(text(figure).strip(), unit);
    }

    /** Nothing while a figure cannot be read. */
    Optional<Rect> rect(Unit unit) {
        try {
            return Optional.of(new Rect(
                    read(Figure.X, unit), read(Figure.Y, unit), read(Figure.LENGTH, unit), read(Figure.WIDTH, unit)));
        } catch (BadValueException unreadable) {
            return Optional.empty();
        }
    }

    String label() {
        return tr("{0} × {1} at {2}, {3}", length, width, x, y);
    }
}
