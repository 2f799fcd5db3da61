package nestbench.io.fonts;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an installed font for a character that the shipped ones lack. */
final class SystemFonts {
    /** Fonts for running text, which match the shipped ones best; the earlier is the better. */
    private static final List<String> FAMILIES = List.of(
            "Noto Sans",
            "Segoe UI",
            "Nirmala",
            "Leelawadee",
            "Malgun",
            "Apple SD",
            "Arial",
            "Tahoma",
            "DejaVu Sans",
            "Noto");

    private static final Pattern STYLED =
            Pattern.compile("(?i)bold|italic|oblique|light|thin|black|medium|condensed|mono");
    private static final FontRenderContext ANY_DEVICE = new FontRenderContext(null, true, true);
    private static final Map<Integer, Optional<Font>> BY_CHARACTER = new ConcurrentHashMap<>();

    private SystemFonts() {}

    /** Listing the fonts is slow, so it waits until a character needs it. */
    private static final class Installed {
        static final List<Font> BEST_FIRST = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .sorted(Comparator.comparing(
                                (Font font) -> STYLED.matcher(font.getName()).find())
                        .thenComparing(SystemFonts::rank))
                .toList();

        private Installed() {}
    }

    static Optional<Font> fontFor(int character) {
        return BY_CHARACTER.computeIfAbsent(
                character,
                wanted -> Installed.BEST_FIRST.stream()
                        .filter(font -> draws(font, wanted))
                        .findFirst());
    }

    /** A font of coloured pictures has the character but no outline, and would print nothing. */
    private static boolean draws(Font font, int character) {
        return font.canDisplay(character)
                && !font.deriveFont(100f)
                        .createGlyphVector(ANY_DEVICE, Character.toString(character))
                        .getOutline()
                        .getBounds2D()
                        .isEmpty();
    }

    private static int rank(Font font) {
        return IntStream.range(0, FAMILIES.size())
                .filter(index -> font.getName().startsWith(FAMILIES.get(index)))
                .findFirst()
                .orElse(FAMILIES.size());
    }
}
