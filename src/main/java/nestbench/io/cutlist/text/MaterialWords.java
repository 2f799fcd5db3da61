package nestbench.io.cutlist.text;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Note;
import nestbench.model.job.Item;
import nestbench.typed.TypedNumber;

/** Spots a material where no column holds one: in a title, or in a part's name. */
public final class MaterialWords {
    private static final Pattern PLATE = Pattern.compile(Vocabulary.wholeWord("plate"), Vocabulary.ANY_CASE);
    private static final Pattern ANY = Pattern.compile(
            PLATE + "|" + Vocabulary.wholeWord("board") + "|(?<![\\d.,])(?:[3-9]|\\d\\d)(?:[.,]\\d)? ?(?:mm|厘|毫米)",
            Vocabulary.ANY_CASE);
    private static final Pattern LABEL =
            Pattern.compile("^" + Vocabulary.anyOf("material") + " ?[:：] ?(?=\\S)", Vocabulary.ANY_CASE);
    private static final Pattern SHADE = Pattern.compile(Vocabulary.wholeWord("shade"), Vocabulary.ANY_CASE);
    private static final Pattern BAND = Pattern.compile(Vocabulary.wholeWord("band-material"), Vocabulary.ANY_CASE);
    private static final int MOST_WORDS_IN_A_TITLE = 6;
    private static final int LONGEST_TITLE = 60;
    private static final int NAMES_LOOKED_AT = 200;

    private MaterialWords() {}

    /** Glass and metal are ordered with the thickness among the sizes, as in "Glass 600 x 900 x 4". */
    public static boolean namesAPlate(String text) {
        return PLATE.matcher(text).find();
    }

    /** A number with a unit is not enough here, since a column of them holds sizes. */
    public static boolean namesAMaterial(String text) {
        return text.length() <= LONGEST_TITLE
                && SizeCell.of(Cell.of(text)).isEmpty()
                && (isATitle(text) || SHADE.matcher(text).find());
    }

    public static boolean namesABand(String text) {
        return text.length() <= LONGEST_TITLE && BAND.matcher(text).find();
    }

    /** Such as "18 mm oak". */
    public static boolean isATitle(String text) {
        return text.length() <= LONGEST_TITLE
                && text.split(" ", -1).length <= MOST_WORDS_IN_A_TITLE
                && (!in(text).isEmpty()
                        || LABEL.matcher(text).lookingAt()
                        || (SHADE.matcher(text).find() && text.chars().anyMatch(Character::isDigit)));
    }

    /** "Oak" of "Material: Oak", and of "Oak:". */
    public static String inATitle(String title) {
        return LABEL.matcher(title).replaceFirst("").replaceFirst(" ?[:：]$", "");
    }

    /** Parts with no material share their sheets, whatever their names say. */
    public static Optional<Note> doubtAboutNames(List<Item> items) {
        List<String> named = items.stream()
                .filter(item -> item.material().isEmpty())
                .limit(NAMES_LOOKED_AT)
                .map(item -> in(item.name()))
                .filter(words -> !words.isEmpty())
                .distinct()
                .limit(3)
                .toList();
        return named.size() < 2
                ? Optional.empty()
                : Optional.of(Note.onList(
                        Note.Kind.DOUBT,
                        Note.Topic.NONE,
                        tr(
                                "The names speak of several materials ({0}), but the parts have none, and would share sheets. Fill in their materials.",
                                String.join(", ", named))));
    }

    private static String in(String text) {
        return ANY.matcher(TypedNumber.plain(text))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
    }
}
