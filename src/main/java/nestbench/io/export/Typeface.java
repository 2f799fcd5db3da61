package nestbench.io.export;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** The fonts that ship with Nestbench, in the order in which they are tried for each character. */
enum Typeface {
    LATIN("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"),
    CHINESE("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");

    /** Neither font has a bold weight, so bold text is outlined by this share of its size. */
    static final double BOLD_OUTLINE = 0.035;

    /** A stretch of text that one font can set. */
    record Run(Typeface face, String text) {}

    private final String resource;

    Typeface(String resource) {
        this.resource = resource;
    }

    InputStream open() {
        return requireNonNull(Typeface.class.getResourceAsStream(resource), resource);
    }

    /** Splits text by font. A character that no font has becomes a question mark, so that its loss is seen. */
    static List<Run> runs(String text, BiPredicate<Typeface, Integer> hasGlyph) {
        List<Run> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        Typeface face = LATIN;
        for (int written : text.codePoints().toArray()) {
            int character = Character.isISOControl(written) ? ' ' : written == '⌀' ? 'Ø' : written;
            Typeface next = hasGlyph.test(LATIN, character) || !hasGlyph.test(CHINESE, character) ? LATIN : CHINESE;
            if (next != face && !run.isEmpty()) {
                runs.add(new Run(face, run.toString()));
                run.setLength(0);
            }
            face = next;
            run.appendCodePoint(hasGlyph.test(face, character) ? character : '?');
        }
        runs.add(new Run(face, run.toString()));
        return runs;
    }
}
