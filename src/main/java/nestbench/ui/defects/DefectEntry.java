package nestbench.ui.defects;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import nestbench.model.BadValueException;
import nestbench.model.Lengths;
import nestbench.model.Rect;
import nestbench.model.TypedSize;
import nestbench.model.Unit;

/** One defect as text, so that a bad figure can stay where it was typed. */
record DefectEntry(List<String> figures) {
    DefectEntry {
        figures = List.copyOf(figures);
    }

    static DefectEntry of(Rect defect, Unit unit) {
        return new DefectEntry(LongStream.of(defect.x(), defect.y(), defect.length(), defect.width())
                .mapToObj(length -> Lengths.format(length, unit))
                .toList());
    }

    String text(Figure figure) {
        return figures.get(figure.ordinal());
    }

    DefectEntry with(Figure figure, String text) {
        List<String> changed = new ArrayList<>(figures);
        changed.set(figure.ordinal(), text);
        return new DefectEntry(changed);
    }

    /** Throws {@link BadValueException}. */
    long read(Figure figure, Unit unit) {
        if (text(figure).isBlank()) {
            throw new BadValueException(tr("a size is needed here"));
        }
        return TypedSize.parse(text(figure).strip(), unit);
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
        return tr("{0} × {1} at {2}, {3}", text(Figure.LENGTH), text(Figure.WIDTH), text(Figure.X), text(Figure.Y));
    }
}
