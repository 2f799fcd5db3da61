package nestbench.ui.common;

import static java.util.Objects.requireNonNull;

import javafx.scene.text.Font;
import nestbench.drawing.TextStyle;
import nestbench.words.Language;
import nestbench.words.Words;
import org.jspecify.annotations.Nullable;

/** The window's typeface. Chinese uses the font that ships for printing, since the system may have none. */
public final class Fonts {
    private static @Nullable Font chinese;
    private static @Nullable Font latin;

    private Fonts() {}

    static String familyFor(Language language) {
        if (language != Language.CHINESE) {
            return Font.getDefault().getFamily();
        }
        if (chinese == null) {
            chinese = Font.loadFont(
                    requireNonNull(Fonts.class.getResource("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf"))
                            .toExternalForm(),
                    13);
        }
        return (chinese == null ? Font.getDefault() : chinese).getFamily();
    }

    /** The PDF's own font where the language allows, so that lines break in print as they do there. */
    public static Font onPaper(TextStyle style) {
        if (latin == null) {
            latin = Font.loadFont(
                    requireNonNull(Fonts.class.getResource(
                                    "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"))
                            .toExternalForm(),
                    13);
        }
        return Font.font(
                latin == null || Words.language() == Language.CHINESE ? familyFor(Words.language()) : latin.getFamily(),
                style.size());
    }

    public static String styleFor(Language language) {
        return language == Language.CHINESE ? "-fx-font-family:'" + familyFor(language) + "'" : "";
    }
}
