package nestbench.drawing.surface;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Wraps text. A size, such as "29 7/8 × 14 29/32 in", is never broken, since half of one reads as another. */
public final class LineBreaks {
    private static final String NUMBER = "\\d+(?:[.,]\\d+)?(?: \\d+/\\d+|/\\d+)?";
    private static final Pattern UNBROKEN = Pattern.compile(
            "#\\S+ \\(\\d+\\)|(?<![\\w#])" + NUMBER + "(?: ?[×x] ?" + NUMBER + "){0,2}(?: (?:mm|cm|in|m|ft)\\b)?");

    /** Longer runs of digits are no size, and may be broken like any word. */
    private static final int LONGEST_SIZE = 40;

    private static final Pattern LOOSE_ENDS = Pattern.compile("^[ ·]+|[ ·]+$");

    private final String text;
    private final Predicate<String> fits;
    private final BitSet insideASize = new BitSet();

    private LineBreaks(String text, Predicate<String> fits) {
        this.text = text;
        this.fits = fits;
        UNBROKEN.matcher(text)
                .results()
                .filter(size -> size.end() - size.start() <= LONGEST_SIZE)
                .forEach(size -> insideASize.set(size.start() + 1, size.end()));
    }

    /** At least one line. None is wider than the room, unless it is one size or one letter that is. */
    public static List<String> wrap(String text, double room, TextStyle style, TextMetrics metrics) {
        String flat = text.replaceAll("\\p{Cc}", " ");
        Predicate<String> fits = line -> metrics.widthOf(line, style) <= room;
        return fits.test(flat) ? List.of(flat) : new LineBreaks(flat, fits).lines();
    }

    /** In at most so many lines. If that is too few, the middle is left out: similar names tend to differ at one end. */
    public static List<String> wrap(String text, double room, int mostLines, TextStyle style, TextMetrics metrics) {
        List<String> lines = wrap(text, room, style, metrics);
        int length = text.codePointCount(0, text.length());
        for (int kept = length * mostLines / lines.size() / 2;
                lines.size() > mostLines && kept >= 0;
                kept -= 1 + kept / 10) {
            String ends = text.substring(0, text.offsetByCodePoints(0, kept)).replaceFirst(" \\S{0,8}$", " ")
                    + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), -kept))
                            .replaceFirst("^\\S{0,8} ", " ");
            lines = wrap(ends, room, style, metrics);
        }
        return lines;
    }

    private List<String> lines() {
        // Breaking after a hyphen or a stroke would cut an id in two.
        BitSet words = breaksOf(
                BreakIterator.getLineInstance(Locale.ROOT),
                at -> text.charAt(at - 1) == ' ' || text.charAt(at - 1) > '~');
        BitSet letters = breaksOf(BreakIterator.getCharacterInstance(Locale.ROOT), at -> true);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = furthest(start, words);
            end = end > start ? end : Math.max(furthest(start, letters), letters.nextSetBit(start + 1));
            if (!between(start, end).isEmpty()) {
                lines.add(between(start, end));
            }
            start = end;
        }
        return lines.isEmpty() ? List.of("") : lines;
    }

    private BitSet breaksOf(BreakIterator iterator, IntPredicate allowed) {
        BitSet breaks = new BitSet();
        iterator.setText(text);
        for (int at = iterator.next(); at != BreakIterator.DONE; at = iterator.next()) {
            breaks.set(at, at == text.length() || (allowed.test(at) && !insideASize.get(at)));
        }
        return breaks;
    }

    /** The last of these breaks up to which the line fits; the start if there is none. */
    private int furthest(int start, BitSet breaks) {
        int end = start;
        for (int next = breaks.nextSetBit(start + 1);
                next > 0 && fits.test(between(start, next));
                next = breaks.nextSetBit(next + 1)) {
            end = next;
        }
        return end;
    }

    private String between(int start, int end) {
        return LOOSE_ENDS.matcher(text.substring(start, end)).replaceAll("");
    }
}
