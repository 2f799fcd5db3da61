package nestbench.io.cutlist.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.cutlist.text.Vocabulary.Sense;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedUnit;
import org.jspecify.annotations.Nullable;

/**
 * What one heading says, such as "Cut length (mm)".
 *
 * @param senses what the column may hold, the surest first; empty if the heading is not known
 * @param hint the key that its single words suggest, {@link #REMARK}, or empty text
 * @param unit null if it names none
 */
public record Heading(
        String text,
        List<Sense> senses,
        String hint,
        Stage stage,
        @Nullable TypedUnit unit) {
    /** Which of a part's sizes it is. The later wins, since a job holds the sizes to cut. */
    public enum Stage {
        FINISHED,
        PLAIN,
        CUT
    }

    static final Heading NONE = new Heading("", List.of(), "", Stage.PLAIN, null);

    /** The hint of a column that changes no cut. */
    public static final String REMARK = "remark";

    private static final int RANK_IN_AN_EXPORT = -1;
    private static final int RANK_OF_A_GUESS = 100;

    /** The names of a rectangle's sides. Of two, the earlier is taken as the length. */
    public static final List<String> SIDES = List.of("length", "width", "height", "depth");

    private static final Set<String> KEYS = Stream.concat(
                    SIDES.stream(), Stream.of(Field.values()).map(Field::key))
            .collect(Collectors.toSet());
    private static final List<String> PREFIXES = Stream.of("cut", "finished", "filler")
            .flatMap(key -> Vocabulary.words(key).stream())
            .map(Vocabulary::compact)
            .filter(word -> word.length() > 2 || isChinese(word))
            .toList();
    private static final Pattern ASIDE = Pattern.compile("[(\\[【][^)\\]】]*[)\\]】]?");
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}+|[\\p{L}\\d#°⌀&&[^\\p{IsHan}]]+|\"|''");
    private static final Pattern JOINED_UNIT = Pattern.compile("(?<=\\p{L})(mm|cm|毫米|厘米)$");
    private static final Pattern LANGUAGES = Pattern.compile("/|(?<=\\p{IsHan}) ?(?=[a-z])|(?<=[a-z]) ?(?=\\p{IsHan})");
    private static final Pattern CHAIN = Pattern.compile("\\p{L}+(?: ?" + SizeCell.TIMES + " ?\\p{L}+){1,2}");
    private static final Pattern SEVERAL_DIGITS = Pattern.compile("\\d\\d");
    private static final int LONGEST_TEXT = 120;

    public static Heading of(String text) {
        if (text.isEmpty()
                || text.length() > LONGEST_TEXT
                || Character.isDigit(text.charAt(0))
                || SEVERAL_DIGITS.matcher(text).find()) {
            return new Heading(text, List.of(), "", Stage.PLAIN, null);
        }
        String plain = JOINED_UNIT.matcher(TypedNumber.plain(text)).replaceFirst(" $1");
        String main = withoutAsides(plain);
        List<Sense> senses = Stream.concat(
                        Stream.of(main, plain),
                        LANGUAGES.splitAsStream(main).filter(part -> part.length() > 1 || isChinese(part)))
                .map(Heading::sensesOf)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> chainedSides(main).isEmpty() ? List.of() : known("size"));
        TypedUnit unit = words(plain).stream()
                .flatMap(word -> TypedUnit.named(word).stream())
                .reduce((earlier, later) -> later)
                .orElse(null);
        HeadingWords words = new HeadingWords(main);
        Stage stage = stageOf(plain);
        Heading heading = new Heading(
                text,
                senses,
                senses.isEmpty() ? (Vocabulary.means(main, REMARK) ? REMARK : words.hint()) : "",
                stage == Stage.PLAIN && senses.isEmpty() && words.has("cut") ? Stage.CUT : stage,
                unit);
        return heading.isKnown()
                ? heading
                : KnownExports.alone(main)
                        .map(meaning -> heading.inAnExport(meaning, RANK_OF_A_GUESS, false))
                        .orElse(heading);
    }

    static String withoutAsides(String text) {
        return text.length() > LONGEST_TEXT ? text : ASIDE.matcher(text).replaceAll(" ");
    }

    /** In the vocabulary's spelling. */
    String withoutItsUnit() {
        return text.length() > LONGEST_TEXT
                ? text
                : words(withoutAsides(TypedNumber.plain(text))).stream()
                        .filter(word -> TypedUnit.named(word).isEmpty())
                        .map(Vocabulary::compact)
                        .collect(Collectors.joining());
    }

    Heading meaning(String key) {
        return new Heading(text, List.of(new Sense(key, RANK_OF_A_GUESS)), "", stage, unit);
    }

    /** The flag says that another of the export's columns gives this size to cut, whatever this one's words say. */
    Heading inAnExport(KnownExports.Meaning meaning, boolean anotherIsToCut) {
        return inAnExport(meaning, RANK_IN_AN_EXPORT, anotherIsToCut);
    }

    private Heading inAnExport(KnownExports.Meaning meaning, int rank, boolean anotherIsToCut) {
        if (meaning.changesNoCut()) {
            // A description still names the parts of a list that has no other names.
            return new Heading(
                    text,
                    senses.stream().filter(sense -> sense.key().equals("name")).toList(),
                    REMARK,
                    stage,
                    unit);
        }
        return new Heading(
                text,
                Stream.concat(
                                Stream.of(new Sense(meaning.key(), rank)),
                                senses.stream().filter(sense -> !SIDES.contains(sense.key())))
                        .toList(),
                "",
                meaning.toCut() ? Stage.CUT : anotherIsToCut ? Stage.FINISHED : stage,
                unit);
    }

    /** As one heading, with another row of the header filling in what this one leaves open. */
    Heading completedBy(Heading other) {
        return new Heading(
                senses.isEmpty() ? (text + " " + other.text).strip() : text,
                senses.isEmpty() && (text.isEmpty() || unit != null || Vocabulary.means(text, "pieces"))
                        ? other.senses
                        : senses,
                senses.isEmpty() && !other.text.isEmpty() ? hintOfBoth(other) : hint,
                stage == Stage.PLAIN ? other.stage : stage,
                unit == null ? other.unit : unit);
    }

    /** As in "Banding" above "L1". */
    private String hintOfBoth(Heading other) {
        return other.text.length() > LONGEST_TEXT || text.length() > LONGEST_TEXT
                ? hint
                : new HeadingWords(TypedNumber.plain(text + " " + other.text)).hint();
    }

    /** As the heading of a group, which a merged cell stretches over the columns to its right. */
    Heading asGroup() {
        return new Heading("", List.of(), "", stage, unit);
    }

    public boolean isKnown() {
        return !senses.isEmpty();
    }

    /** Whether neither it nor any of its words says what the column holds. */
    public boolean isStrange() {
        return senses.isEmpty() && hint.isEmpty();
    }

    public boolean mayBeAQuantity() {
        return senses.isEmpty()
                && Set.of("", "quantity", "sets", "name", "order").contains(hint);
    }

    public boolean hasAWordFor(String key) {
        return text.length() <= LONGEST_TEXT && new HeadingWords(TypedNumber.plain(text)).has(key);
    }

    public boolean means(String key) {
        return senses.stream().anyMatch(sense -> sense.key().equals(key));
    }

    public boolean namesASize() {
        return means("size") || means("diameter") || SIDES.stream().anyMatch(this::means);
    }

    /** As in "Size (W x L)". */
    public boolean putsWidthBefore(String side) {
        List<String> sides = chainedSides(TypedNumber.plain(text));
        return sides.contains("width") && sides.indexOf("width") < sides.indexOf(side);
    }

    /** The keys of the words of "L x W x T", or none if the text has no such chain. */
    private static List<String> chainedSides(String plain) {
        Matcher chain = CHAIN.matcher(plain);
        List<String> keys = !chain.find()
                ? List.of()
                : Stream.of(chain.group().split(" ?" + SizeCell.TIMES + " ?"))
                        .map(word -> sensesOf(word).stream()
                                .map(Sense::key)
                                .findFirst()
                                .orElse(""))
                        .toList();
        return keys.stream().allMatch(key -> SIDES.contains(key) || key.equals("thickness")) ? keys : List.of();
    }

    private static List<Sense> sensesOf(String text) {
        List<Sense> whole = known(text);
        if (!whole.isEmpty()) {
            return whole;
        }
        // Words are given up in turn, because a filler such as "size" is a heading when it is all that is left.
        List<String> words = new ArrayList<>(words(text));
        words.removeIf(word -> TypedUnit.named(word).isPresent()
                || Vocabulary.means(word, "cut")
                || Vocabulary.means(word, "finished"));
        List<Sense> unqualified = known(String.join("", words));
        if (!unqualified.isEmpty()) {
            return unqualified;
        }
        String rest =
                words.stream().filter(word -> !Vocabulary.means(word, "filler")).collect(Collectors.joining());
        return sensesOfCompound(
                Vocabulary.compact(rest.isEmpty() && !words.isEmpty() ? words.get(words.size() - 1) : rest));
    }

    /** For words that are run together: Zuschnittlänge, 开料长, PartLength. */
    private static List<Sense> sensesOfCompound(String word) {
        List<Sense> senses = known(word);
        return !senses.isEmpty()
                ? senses
                : PREFIXES.stream()
                        .filter(word::startsWith)
                        .map(prefix -> word.substring(prefix.length()))
                        .filter(rest -> rest.length() > 1 || isChinese(rest))
                        .limit(2)
                        .map(rest -> isChinese(rest) && rest.length() < 8 ? sensesOfCompound(rest) : known(rest))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    private static Stage stageOf(String text) {
        Predicate<String> says = key -> words(text).stream()
                .map(Vocabulary::compact)
                .anyMatch(word -> Vocabulary.means(word, key)
                        || PREFIXES.stream()
                                .anyMatch(prefix -> word.startsWith(prefix) && Vocabulary.means(prefix, key)));
        return says.test("cut") ? Stage.CUT : says.test("finished") ? Stage.FINISHED : Stage.PLAIN;
    }

    private static List<Sense> known(String text) {
        return Vocabulary.senses(text).stream()
                .filter(sense -> KEYS.contains(sense.key()))
                .toList();
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static boolean isChinese(String word) {
        return !word.isEmpty() && Character.isIdeographic(word.charAt(0));
    }
}
