package nestbench.ui.common;

import static java.util.Objects.requireNonNull;

import javafx.scene.text.Font;
import nestbench.words.Language;
import org.jspecify.annotations.Nullable;

/** The window's typeface. Chinese uses the font that ships for printing, since the system may have none. */
public final class Fonts {
    private static @Nullable Font chinese;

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

    public static String styleFor(Language language) {
        return language == Language.CHINESE ? "-fx-font-family:'" + familyFor(language) + "'" : "";
    }
}
