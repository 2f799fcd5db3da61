package nestbench.io;

import static nestbench.words.Words.tr;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import nestbench.model.BadInputException;

/** Names of files, such that every system takes them: a shop's files pass between systems on shares and sticks. */
public final class FileNames {
    /** The window's own, which the packages register, and then the general one. Both hold the same JSON. */
    public static final List<String> JOB_EXTENSIONS = List.of("nestbench", "json");

    private static final int LONGEST_STEM = 60;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?");

    private FileNames() {}

    public static boolean hasExtension(Path file, List<String> extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A name for a file, from a user's text. Its end is kept, since that tells a job's labels from its sheets. */
    public static String from(String text, String extension) {
        String stem = text.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_").replaceAll("^[. ]+|[. ]+$", "");
        if (stem.codePointCount(0, stem.length()) > LONGEST_STEM) {
            stem = stem.substring(0, stem.offsetByCodePoints(0, LONGEST_STEM * 2 / 3)) + "_"
                    + stem.substring(stem.offsetByCodePoints(stem.length(), 1 - LONGEST_STEM / 3));
        }
        return (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem) + "." + extension;
    }

    /** A path that was stored as text, perhaps on another system, or that was given on a command line. */
    public static Path parse(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    tr("{0} cannot be the name of a file on this computer; choose the file again.", text), e);
        }
    }
}
