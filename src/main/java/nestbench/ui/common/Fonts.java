package nestbench.ui.common;

import javafx.scene.text.Font;
import nestbench.io.OperatingSystem;
import nestbench.io.fonts.Typeface;
import nestbench.words.Language;
import org.jspecify.annotations.Nullable;

/** The window's typeface. The Chinese font that ships for printing serves it too, since the system may have none. */
public final class Fonts {
    private static @Nullable Font chinese;

    private Fonts() {}

    /**
     * Lets Chinese show in any language. On Linux, JavaFX hands a font that it loads to fontconfig, but asks that for its
     * fallbacks only once, so this must come before any text is laid out. Windows and macOS always have a Chinese font.
     */
    public static void addChineseFallback() {
        if (OperatingSystem.current() == OperatingSystem.LINUX) {
            chineseFamily();
        }
    }

    public static String styleFor(Language language) {
        return language.equals(Language.CHINESE) ? "-fx-font-family:'" + chineseFamily() + "'" : "";
    }

    public static String familyFor(Language language) {
        return language.equals(Language.CHINESE)
                ? chineseFamily()
                : Font.getDefault().getFamily();
    }

    private static synchronized String chineseFamily() {
        if (chinese == null) {
            chinese = Font.loadFont(Typeface.CHINESE.url().toExternalForm(), 13);
        }
        return (chinese == null ? Font.getDefault() : chinese).getFamily();
    }
}
