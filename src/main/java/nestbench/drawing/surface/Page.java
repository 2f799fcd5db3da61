package nestbench.drawing.surface;

import java.util.function.Consumer;
import nestbench.words.Language;
import nestbench.words.Words;

/** A picture of a fixed size that is painted when it is wanted, so that a long document can be counted and previewed first. */
public record Page(double width, double height, Consumer<Surface> painter) implements Picture {
    @Override
    public void paint(Surface surface) {
        painter.accept(surface);
    }

    /** The picture with its text in this language, whenever and on whichever thread it is painted. */
    public static Page in(Language language, Picture picture) {
        return Words.in(
                language,
                () -> new Page(
                        picture.width(),
                        picture.height(),
                        surface -> Words.runIn(language, () -> picture.paint(surface))));
    }
}
