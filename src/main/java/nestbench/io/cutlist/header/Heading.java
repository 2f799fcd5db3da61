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
 * @param unit null if it names none
 */
public record Heading(
        String text,
        List<Sense> senses,
        Stage stage,
        @Nullable TypedUnit unit) {
    /** Which of a part's sizes it is. The later wins, since a job holds the sizes to cut. */
    public enum Stage {
        FINISHED,
        PLAIN,
        CUT
    }

    static final Heading NONE = new Heading("", List.of(), Stage.PLAIN, null);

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
            return new Heading(text, List.of(), Stage.PLAIN, null);
        }
        String plain = JOINED_UNIT.matcher(TypedNumber.plain(text)).replaceFirst(" $1");
        String main = ASIDE.matcher(plain).replaceAll(" ");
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
        return new Heading(text, senses, stageOf(plain), unit);
    }

    /** As one heading, with another row of the header filling in what this one leaves open. */
    Heading completedBy(Heading other) {
        return new Heading(
                senses.isEmpty() ? (text + " " + other.text).strip() : text,
                senses.isEmpty() && (text.isEmpty() || unit != null || Vocabulary.means(text, "pieces"))
                        ? other.senses
                        : senses,
                stage == Stage.PLAIN ? other.stage : stage,
                unit == null ? other.unit : unit);
    }

    /** As the heading of a group, which a merged cell stretches over the columns to its right. */
    Heading asGroup() {
        return new Heading("", List.of(), stage, unit);
    }

    public boolean isKnown() {
        return !senses.isEmpty();
    }

    public boolean means(String key) {
        return senses.stream().anyMatch(sense -> sense.key().equals(key));
    }

    boolean namesASize() {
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
