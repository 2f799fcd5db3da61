package nestbench.io.cutlist.message;

import static nestbench.io.cutlist.message.MessageSyntax.BY;
import static nestbench.io.cutlist.message.MessageSyntax.CHAIN;
import static nestbench.io.cutlist.message.MessageSyntax.LONGEST_LINE;
import static nestbench.io.cutlist.message.MessageSyntax.PIECES;
import static nestbench.io.cutlist.message.MessageSyntax.SIZE;
import static nestbench.io.cutlist.message.MessageSyntax.hasSize;
import static nestbench.io.cutlist.message.MessageSyntax.inPlainSpelling;
import static nestbench.io.cutlist.message.MessageSyntax.pattern;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.io.cutlist.text.Amounts;
import nestbench.io.cutlist.text.ColumnValues;
import nestbench.io.cutlist.text.MaterialWords;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import nestbench.typed.TypedNumber;
import nestbench.typed.TypedSize;

/** Splits one line of a message, such as "Side 720 x 560, 4 pcs", into five cells. */
public final class MessageLine {
    static final int NAME = 0;
    static final int LENGTH = 1;
    static final int WIDTH = 2;
    static final int THIRD = 3;
    static final int COUNT = 4;

    private static final Pattern BETWEEN = pattern(BY);
    private static final Pattern ONE_SIZE = pattern(SIZE);

    /** The ways to write a quantity that leave no doubt; each has the number as its group. */
    private static final List<Pattern> NAMED_COUNTS = Stream.of(
                    "(?<![\\d.,/])(?:x ?)?(\\d++) ?" + PIECES + "(?![a-z])\\.?(?! ?[:=])(?: ?(?:x|@|à|of|de)(?= ))?",
                    "(?<![a-z])(?:" + Vocabulary.anyOf("how-many") + "\\.? ?[:=]?|" + PIECES
                            + "\\.? ?[:=]) ?(\\d++)(?![.,]\\d|" + BY + "\\d)",
                    "^(\\d++) ?@",
                    "^(\\d++) ?[x×] (?=\\p{L}|\\d[^ ]*" + SizeCell.TIMES + "\\d)",
                    "^(\\d{1,2})[x×] (?=\\d[^ ]* " + SizeCell.TIMES + " )")
            .map(MessageSyntax::pattern)
            .toList();

    private static final Pattern COUNT_AFTER =
            pattern("^[ ,;:=(-]*+(?:[x×] ?)?(\\d++(?:[.,]\\d++)?+)(?! ?(?:mm|cm|\"|/))(?: ?[x×])?(?![\\p{L}\\d])\\)?");
    private static final Pattern COUNT_BEFORE = pattern("^(\\d++) (?:(?:of|de|à) )?");

    /** "Two sides" is a quantity, and "Side two" a name. */
    private static final Pattern WORD_IN_FRONT = pattern("(?:^|(?=\\p{IsHan}))" + Amounts.IN_WORDS);

    private static final Pattern OF_SHEETS = pattern(Vocabulary.wholeWord("sheets"));

    /** Signs that only part of a size was matched, as in "72O x 560 x 4", or that "1 250" is one number. */
    private static final Pattern BROKEN_BEFORE =
            pattern("(?:\\d[a-z]?|\\d[a-z]? | )" + SizeCell.TIMES + " ?$|\\d[a-z]{1,2}$");

    private static final Pattern BROKEN_AFTER = pattern("^[a-z\\d]|^ ?" + SizeCell.TIMES + " ?[a-z]\\d");
    private static final Pattern SPACED_THOUSANDS = pattern("(?=\\d )(?<=^|" + BY + ")\\d \\d{3}(?!\\d|/)");
    private static final Pattern PLATE_WITH_NO_LENGTH = pattern("\\b[pb]l\\.? \\d\\d?" + BY + "[\\d.]++(?!" + BY + ")");
    private static final Pattern NEARLY_A_SIZE = pattern("\\d[a-z]? ?" + SizeCell.TIMES + " ?[a-z]?\\d");

    private static final Pattern LEFT_OVER_MARKS =
            Pattern.compile("^(?:[ ,;:=.@*×-]|x(?= |$))++|(?:[ ,;:=.@*×-]|(?<= )x|\\( *\\))++$|\\( *\\)| [,;:] ");

    private static final int MOST_PIECES_IN_FRONT = 30;
    private static final int LEAST_SIZE_BEHIND = 100;

    private final int number;
    private final String[] cells = {"", "", "", "", ""};
    private final List<Note> notes = new ArrayList<>();

    private MessageLine(int number) {
        this.number = number;
    }

    /** The size is one of the patterns of {@link MessageSyntax}. */
    static Line split(int number, String text, Pattern size) {
        return new MessageLine(number).read(text, size);
    }

    /** Whether the text has a size and a quantity, and is not about stock, nor as small as "Dowels 8 x 30, 100 pcs". */
    public static boolean ordersAPart(String text) {
        Line line = hasSize(text) && !OF_SHEETS.matcher(text).find() ? split(0, text, CHAIN) : new Line(0, List.of());
        return !(line.cell(COUNT).isEmpty() && line.cell(THIRD).isEmpty())
                && (line.cell(WIDTH).isEmpty() || !new ColumnValues(List.of(line), LENGTH).isThin());
    }

    private Line read(String written, Pattern size) {
        if (written.length() > LONGEST_LINE) {
            return unreadable(written);
        }
        String text = takeNamedCount(inPlainSpelling(written));
        Matcher found = size.matcher(text);
        if (!found.find()) {
            cells[NAME] = written;
            cells[COUNT] = "";
            return NEARLY_A_SIZE.matcher(written).find() ? unreadable(written) : line();
        }
        String before = text.substring(0, found.start());
        String after = text.substring(found.end());
        if (BROKEN_BEFORE.matcher(before).find()
                || BROKEN_AFTER.matcher(after).find()
                || CHAIN.matcher(after).find()
                || PLATE_WITH_NO_LENGTH.matcher(text).find()
                || (size.equals(CHAIN) && SPACED_THOUSANDS.matcher(text).find())) {
            return unreadable(written);
        }
        placeSizes(
                before,
                size.equals(CHAIN)
                        ? List.of(BETWEEN.split(found.group()))
                        : ONE_SIZE.matcher(found.group())
                                .results()
                                .map(MatchResult::group)
                                .toList());
        after = takeCount(
                after,
                COUNT_AFTER,
                cells[THIRD].isEmpty()
                                && cells[COUNT].isEmpty()
                                && after.length() > 1
                                && after.charAt(0) == ' '
                                && Character.isDigit(after.charAt(1))
                        ? THIRD
                        : COUNT);
        before = cells[THIRD].isEmpty() ? takeCount(before, COUNT_BEFORE, COUNT) : before;
        after = takeCountInWords(after, Amounts.IN_WORDS);
        before = takeCountInWords(before, WORD_IN_FRONT);
        cells[NAME] =
                LEFT_OVER_MARKS.matcher(before + " " + after).replaceAll(" ").strip();
        return line();
    }

    private String takeCountInWords(String name, Pattern count) {
        if (!cells[COUNT].isEmpty() || !cells[THIRD].isEmpty()) {
            return name;
        }
        String rest = takeCount(name, count, COUNT);
        if (!cells[COUNT].isEmpty()) {
            notes.add(Note.onRow(Note.Kind.DOUBT, number, tr("\"{0}\" is read as the quantity", cells[COUNT])));
            cells[COUNT] = Amounts.inDigits(cells[COUNT]);
        }
        return rest;
    }

    private void placeSizes(String before, List<String> written) {
        List<String> sizes = new ArrayList<>(written);
        if (!Character.isDigit(sizes.get(0).charAt(0))) {
            sizes.add(1, "");
        }
        double[] numbers = new double[sizes.size() > 2 ? 3 : 0];
        Arrays.setAll(
                numbers,
                index -> ColumnValues.roughly(Cell.of(sizes.get(index))).orElse(Double.NaN));
        if (sizes.size() > 2
                && sizes.get(0).chars().allMatch(Character::isDigit)
                && isSmallBeforeLarge(numbers[0], numbers[1], numbers[2])) {
            boolean isCount = !MaterialWords.namesAPlate(before)
                    && cells[COUNT].isEmpty()
                    && (sizes.size() == 3 || !ColumnValues.TELLING_THICKNESSES.contains(numbers[0]));
            notes.add(Note.onRow(
                    Note.Kind.DOUBT,
                    number,
                    isCount
                            ? tr("the first number is read as the quantity")
                            : tr("the first number is read as the thickness")));
            String first = sizes.remove(0);
            if (isCount) {
                cells[COUNT] = first;
            } else {
                sizes.add(2, first);
            }
        }
        if (sizes.size() == 4 && !cells[COUNT].isEmpty()) {
            notes.add(Note.onRow(Note.Kind.ERROR, number, tr("it has two quantities; leave one")));
        }
        // A unit at the end, as in "72 x 56 cm", is meant for both.
        String unit = "";
        for (int index = Math.min(3, sizes.size()) - 1; index >= 0; index--) {
            unit = TypedNumber.isSimple(sizes.get(index))
                    ? unit
                    : TypedSize.of(sizes.get(index))
                            .map(TypedSize::unit)
                            .map(own -> " " + own.symbol())
                            .orElse(unit);
        }
        for (int index = 0; index < sizes.size(); index++) {
            boolean takesUnit = index < 2
                    && !unit.isEmpty()
                    && TypedSize.of(sizes.get(index))
                            .filter(size -> size.unit() == null)
                            .isPresent();
            cells[LENGTH + index] = takesUnit ? sizes.get(index) + unit : sizes.get(index);
        }
    }

    /** As in "4 x 720 x 560". */
    public static boolean isSmallBeforeLarge(double first, double second, double third) {
        return first <= MOST_PIECES_IN_FRONT
                && Math.min(second, third) > MOST_PIECES_IN_FRONT
                && Math.max(second, third) >= LEAST_SIZE_BEHIND;
    }

    private String takeNamedCount(String text) {
        String rest = text;
        for (Pattern count : NAMED_COUNTS) {
            rest = takeCount(rest, count, COUNT);
        }
        return rest.strip();
    }

    /** Returns the text without it. */
    private String takeCount(String text, Pattern count, int cell) {
        Matcher found = cells[cell].isEmpty() ? count.matcher(text) : null;
        if (found == null || !found.find()) {
            return text;
        }
        cells[cell] = found.group(1);
        return text.substring(0, found.start()) + " " + text.substring(found.end());
    }

    private Line unreadable(String written) {
        Arrays.fill(cells, "");
        cells[NAME] = written;
        notes.add(Note.onRow(
                Note.Kind.ERROR,
                number,
                tr("\"{0}\" has no clear size; write it like \"Side 1250 x 560, 4 pcs\"", Numbers.shortened(written))));
        return line();
    }

    private Line line() {
        return new Line(
                number,
                List.of(
                        Cell.of(cells[NAME]),
                        Cell.of(cells[LENGTH]),
                        Cell.of(cells[WIDTH]),
                        Cell.of(cells[THIRD]),
                        Cell.of(cells[COUNT])),
                notes);
    }
}
