package nestbench.typed;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.model.BadValueException;
import nestbench.model.Numbers;
import nestbench.model.geometry.Lengths;
import nestbench.model.geometry.Rect;
import nestbench.model.geometry.Unit;

/** A stock row's defects on one line, each as x, y, length x width: {@code 410, 300, 4 x 3; 900, 20, 50 x 50}. */
public final class TypedDefects {
    private static final Pattern BETWEEN_DEFECTS = Pattern.compile("[;\\r\\n]");
    private static final Pattern TIMES = Pattern.compile("[xX×*хХ]");
    private static final Pattern COMMA_AND_SPACE = Pattern.compile(",\\s+");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private TypedDefects() {}

    /** None for blank text. Throws {@link BadValueException}; whether they lie on their stock is for {@link JobFaults}. */
    public static List<Rect> parse(String text, Unit unit) {
        return parse(text, size -> TypedSize.parse(size, unit));
    }

    /** For a file, which has its own unit and decimal mark. */
    public static List<Rect> parse(String text, ToLongFunction<String> lengthOf) {
        // A Chinese comma carries its own space, and is never a decimal mark.
        String plain = TypedNumber.asOnAKeyboard(text.replaceAll("[，、]", ", "));
        return BETWEEN_DEFECTS
                .splitAsStream(plain)
                .map(String::strip)
                .filter(one -> !one.isEmpty())
                .map(one -> defect(one, lengthOf))
                .toList();
    }

    /** The sizes up to the first fault, not yet read, for a file to find those that have two readings. */
    public static List<TypedSize> sizesIn(String text) {
        List<TypedSize> sizes = new ArrayList<>();
        try {
            parse(text, size -> {
                TypedSize.of(size).ifPresent(sizes::add);
                return Lengths.ONE;
            });
        } catch (BadValueException e) {
            // The fault is reported when the text is read in earnest.
        }
        return sizes;
    }

    public static String format(List<Rect> defects, Unit unit) {
        return defects.stream()
                .map(defect -> TypedNumber.written(defect.x(), unit) + ", " + TypedNumber.written(defect.y(), unit)
                        + ", " + TypedNumber.written(defect.length(), unit) + " x "
                        + TypedNumber.written(defect.width(), unit))
                .collect(Collectors.joining("; "));
    }

    private static Rect defect(String text, ToLongFunction<String> lengthOf) {
        List<String> sides = pieces(text, TIMES);
        if (sides.size() != 2) {
            throw notADefect(text);
        }
        List<String> first = cornerAndLength(sides.get(0)).orElseThrow(() -> notADefect(text));
        if (sides.get(1).isEmpty()) {
            throw notADefect(text);
        }
        Rect defect = new Rect(
                lengthOf.applyAsLong(first.get(0)),
                lengthOf.applyAsLong(first.get(1)),
                lengthOf.applyAsLong(first.get(2)),
                lengthOf.applyAsLong(sides.get(1)));
        if (defect.x() < 0 || defect.y() < 0) {
            throw new BadValueException(tr(
                    "the defect \"{0}\" starts outside the stock; measure from the bottom left corner",
                    Numbers.shortened(text)));
        }
        if (defect.isEmpty()) {
            throw new BadValueException(tr(
                    "the defect \"{0}\" has no size; give it a length and a width above 0", Numbers.shortened(text)));
        }
        return defect;
    }

    /** Where some commas have a space after them, only those part the numbers, and the others are decimal commas. */
    private static Optional<List<String>> cornerAndLength(String text) {
        Stream<Pattern> separators;
        if (COMMA_AND_SPACE.matcher(text).find()) {
            separators = Stream.of(COMMA_AND_SPACE);
        } else {
            // The space in 16 1/2 parts nothing.
            separators = text.contains("/") ? Stream.of(COMMA) : Stream.of(SPACE, COMMA);
        }
        return separators
                .map(separator -> pieces(text, separator))
                .filter(sizes -> sizes.size() == 3
                        && sizes.stream().allMatch(size -> TypedSize.of(size).isPresent()))
                .findFirst();
    }

    private static List<String> pieces(String text, Pattern separator) {
        return Stream.of(separator.split(text, -1)).map(String::strip).toList();
    }

    private static BadValueException notADefect(String text) {
        return new BadValueException(tr(
                "\"{0}\" is not a defect; write its x, y, length and width as 410, 300, 4 x 3, with a semicolon before the next",
                Numbers.shortened(text)));
    }
}
