package nestbench.io;

import java.util.regex.Pattern;

/** The apostrophe that keeps a spreadsheet from running a user's text as a formula. */
public final class FormulaGuard {
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("[=+\\-@\\t\\r]");
    private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

    private FormulaGuard() {}

    public static String on(String text) {
        return LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String off(String text) {
        return GUARD.matcher(text).replaceFirst("");
    }
}
