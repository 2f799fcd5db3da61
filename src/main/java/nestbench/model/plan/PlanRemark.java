package nestbench.model.plan;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.phrase;
import static nestbench.words.Words.tr;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.words.Language;
import nestbench.words.LocalNumbers;
import nestbench.words.Words;

/**
 * What a plan says in words: why a part is unplaced, and the notes on its search. A plan holds them in English, so that its file
 * is the same in every language. They are recognised and translated when they are shown. A remark that can hold any other comes first.
 */
public enum PlanRemark {
    IN_A_SET(phrase("it is in the set {0}, and {1}"), 1),
    RUN_OUT_AND_BARRED(phrase("the stock that takes it has run out, and on the rest {0}"), 0),
    FITS_IF_TURNED(phrase("{0}; it would fit if it could be turned across the grain"), 0),
    NO_MATERIAL(phrase("it has no material, and all the stock has one; give it a material")),
    NO_STOCK(phrase("there is no stock of material \"{0}\"; add a sheet of it, or check the spelling")),
    RUN_OUT(phrase("the stock that takes it has run out; add more")),
    ONLY_A_REMNANT(phrase("only a remnant takes it, and the rules say never to use remnants")),
    ALL_TRIMMED(phrase("the trim leaves nothing of {0}, {1}; reduce the trim")),
    TOO_LARGE(phrase("{0} does not fit the sheet, {1}"), 0),
    TOO_LARGE_WHEN_TRIMMED(phrase("{0} does not fit the trimmed sheet, {1}"), 0),
    WITH_GAP(phrase("{0} with its gap")),
    TOP_OF_THE_PILE(phrase(
            "the sheet on top of the pile does not take it, and none may be skipped (stockOrder); reorder the sheets")),
    TURN_IN_RACK(phrase("no stock took it at its turn in rack {0}; add stock, or reorder the rack")),
    NO_STRIP(phrase("{0} fits no strip that the machine can cut (strips: {1}); change the limits or the part"), 1),
    THIN_WASTE(phrase("{0} would leave waste thinner than {1} (minWaste); use another sheet size")),
    CUT_AFTER_LAST_STAGE(phrase("{0} would need a cut after the last stage (trimming); allow one, or another stage")),
    NOT_CLEAR_OF_DEFECTS(phrase("{0} finds no place clear of the defects; add sound stock")),
    STRIPS_BETWEEN(phrase("stage {0} from {1} to {2}")),
    STRIPS_AT_LEAST(phrase("stage {0} at least {1}")),
    NO_PLACE_FOR_A_SET(
            phrase(
                    "{0} found no place on the stock that is left, within the rules; add stock, or ease the limits on stages, strips or waste")),
    IN_THE_TRAY(phrase("it waits in the tray; place it by hand, or optimize the rest")),
    PLAIN_STRIPS(phrase("The search ended before its first table was done, so this is a quick plan of plain strips.")),
    ROUNDED_UP(
            phrase(
                    "The exact tables did not fit the time or memory allowed, so parts were rounded up to a grid of {0} for the search. All sizes in the plan are true.")),
    PRECISIONS_UNTRIED(
            phrase("The search ended before every precision was tried; given longer, the layouts may differ.")),
    EXTRAS_TAKE_TIME(
            phrase("Some extras would fit, but are left out, because cutting them takes time at the saw's rate.")),
    LAST_SHEET_AND_COST_SAVED(
            phrase(
                    "The last sheet was only {0} used, so its parts went to {1}. That saves one sheet of {2}, and {3} in cost."),
            1),
    LAST_SHEET_SAVED(
            phrase("The last sheet was only {0} used, so its parts went to {1}. That saves one sheet of {2}."), 1),
    NO_SHEET_BOUGHT(
            phrase(
                    "No new sheet was left for the last {0} of the parts, which went to {1}. That saves buying another."),
            1),
    REMNANT(phrase("remnant {0}")),
    REMNANTS(phrase("remnants {0}"));

    private static final int NO_INNER_REMARK = -1;

    private final String english;
    private final int innerRemark;

    PlanRemark(String english) {
        this(english, NO_INNER_REMARK);
    }

    /** The argument with that number is itself a remark. The others are sizes or the planner's own text. */
    PlanRemark(String english, int innerRemark) {
        this.english = english;
        this.innerRemark = innerRemark;
    }

    /** As a plan holds it. Sizes and numbers among the arguments must have been written {@link Words#inEnglish}. */
    public String with(Object... arguments) {
        return Words.inEnglish(() -> tr(english, arguments));
    }

    /** In the current language. Text that is not known, such as another program's, is left as it is. */
    public static String translated(String stored) {
        if (Words.language().equals(Language.ENGLISH)) {
            return stored;
        }
        for (PlanRemark remark : values()) {
            Matcher match = requireNonNull(Patterns.OF_REMARKS.get(remark)).matcher(stored);
            if (match.matches()) {
                return match.group(1) + tr(remark.english, remark.argumentsIn(match));
            }
        }
        return stored;
    }

    private Object[] argumentsIn(Matcher match) {
        Object[] arguments = new Object[match.groupCount() - 1];
        for (int index = 0; index < arguments.length; index++) {
            String text = match.group(index + 2);
            arguments[index] = index == innerRemark ? inner(text) : withLocalSize(text);
        }
        return arguments;
    }

    /** The limits on strips are a list of remarks, one for each stage. */
    private String inner(String text) {
        return (this == NO_STRIP ? Patterns.BETWEEN_STAGES.splitAsStream(text) : Stream.of(text))
                .map(part -> withLocalSize(translated(part)))
                .collect(Collectors.joining(", "));
    }

    private static String withLocalSize(String text) {
        return Patterns.SIZE.matcher(text).matches() ? LocalNumbers.withDecimalMark(text) : text;
    }

    /** Compiled only when something is translated. */
    private static final class Patterns {
        static final Pattern SIZE = Pattern.compile("Ø[\\d.]+|[\\d./ ]+ × [\\d./ ]+");
        static final Pattern BETWEEN_STAGES = Pattern.compile("(?<=\\d), (?=stage \\d)");
        static final Map<PlanRemark, Pattern> OF_REMARKS =
                Stream.of(values()).collect(Collectors.toMap(remark -> remark, remark -> of(remark.english)));

        /** The first group is the material's name, which may stand before a note. The arguments follow. */
        private static Pattern of(String english) {
            boolean isANote = english.endsWith(".");
            return Pattern.compile(
                    (isANote ? "(|.*: )" : "()")
                            + Stream.of(english.split("\\{\\d}", -1))
                                    .map(Pattern::quote)
                                    .collect(Collectors.joining("(.*?)")),
                    Pattern.DOTALL);
        }
    }
}
