package nestbench.io.cutlist;

import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Job;
import nestbench.model.Numbers;
import nestbench.model.TypedNumber;
import nestbench.model.TypedSize;

/** Splits lines as they are typed in a message, such as "Side 720 x 560, 4 pcs", into cells. */
final class Message {
    private static final int NAME = 0;
    private static final int LENGTH = 1;
    private static final int WIDTH = 2;
    private static final int THIRD = 3;
    private static final int COUNT = 4;

    private static final String NUMBER = "(?:(?:\\d++[ -]++)?\\d++/\\d++|\\d++(?:[.,']\\d++)*+)";
    private static final String UNIT = "(?: ?(?:mm|cm|m|in(?:ch|ches)?|ft)(?![a-wyz])| ?(?:\"|''?|毫米|厘米|米))";
    private static final String SIZE = "(?:\\d++ ?(?:'|ft)[ -]*+)?" + NUMBER + UNIT + "?";
    private static final String BY = " ?(?:" + SizeCell.TIMES + "|by) ?";
    private static final String PIECES = anyOf("pieces");

    private static final Pattern CHAIN = pattern("(?<![\\d.,/])" + SIZE + "(?:" + BY + SIZE + "){1,3}|"
            + SizeCell.DIAMETER_SIGN + " ?" + SIZE + "(?:" + BY + SIZE + "){0,2}");
    private static final Pattern BARE_NUMBERS = pattern("(?<![^ :])" + SIZE + "(?: " + SIZE + "){1,3}(?![^ ,])");
    private static final Pattern BETWEEN = pattern(BY);
    private static final Pattern ONE_SIZE = pattern(SIZE);
    private static final Pattern NEXT_ENTRY = Pattern.compile("; ?|, ");
    private static final Pattern BULLET = Pattern.compile("^(?:[-*•·>] |\\d{1,4}(?:[.)] |、))");

    /** The ways to write a quantity that leave no doubt; each has the number as its group. */
    private static final List<Pattern> NAMED_COUNTS = Stream.of(
                    "(?<![\\d.,/])(?:x ?)?(\\d++) ?" + PIECES + "(?![a-z])\\.?(?! ?[:=])(?: ?(?:x|@|à|of)(?= ))?",
                    "(?<![a-z])(?:" + anyOf("how-many") + "\\.? ?[:=]?|" + PIECES + "\\.? ?[:=]) ?(\\d++)(?![.,]\\d|"
                            + BY + "\\d)",
                    "^(\\d++) ?@",
                    "^(\\d++) ?[x×] (?=\\p{L}|\\d[^ ]*" + SizeCell.TIMES + "\\d)",
                    "^(\\d{1,2})[x×] (?=\\d[^ ]* " + SizeCell.TIMES + " )")
            .map(Message::pattern)
            .toList();

    private static final Pattern COUNT_AFTER =
            pattern("^[ ,;:=(-]*+(?:[x×] ?)?(\\d++(?:[.,]\\d++)?+)(?! ?(?:mm|cm|\"|/))(?: ?[x×])?(?![\\p{L}\\d])\\)?");
    private static final Pattern COUNT_BEFORE = pattern("^(\\d++) ");

    /** Signs that only part of a size was matched, as in "72O x 560 x 4", or that "1 250" is one number. */
    private static final Pattern BROKEN_BEFORE =
            pattern("(?:\\d[a-z]?|\\d[a-z]? | )" + SizeCell.TIMES + " ?$|\\d[a-z]{1,2}$");

    private static final Pattern BROKEN_AFTER = pattern("^[a-z\\d]|^ ?" + SizeCell.TIMES + " ?[a-z]\\d");
    private static final Pattern SPACED_THOUSANDS = pattern("(?:^|" + BY + ")\\d \\d{3}(?!\\d|/)");
    private static final Pattern NEARLY_A_SIZE = pattern("\\d[a-z]? ?" + SizeCell.TIMES + " ?[a-z]?\\d");

    private static final Pattern LEFT_OVER_MARKS =
            Pattern.compile("^[ ,;:=.@-]+|(?:[ ,;:=.@-]|\\( *\\))++$|\\( *\\)| [,;:] ");

    private static final int LONGEST_LINE = 400;
    private static final int MOST_PIECES_IN_FRONT = 30;
    private static final int LEAST_SIZE_BEHIND = 100;

    private final int number;
    private final String[] cells = {"", "", "", "", ""};
    private final List<Note> notes = new ArrayList<>();

    private Message(int number) {
        this.number = number;
    }

    /** Whether the text has a size such as 720 x 560 in it. */
    static boolean hasSize(String text) {
        return text.length() <= LONGEST_LINE
                && CHAIN.matcher(TypedNumber.asOnAKeyboard(text)).find();
    }

    /** The grid has each line as one cell. */
    static Grid split(String name, Grid grid) {
        Pattern size = grid.lines().stream().anyMatch(line -> hasSize(line.text())) ? CHAIN : BARE_NUMBERS;
        List<Line> lines = new ArrayList<>();
        int sized = 0;
        for (Line line : grid.lines()) {
            for (String entry : entriesOf(line.text())) {
                lines.add(new Message(line.number()).read(entry, size));
                sized += lines.get(lines.size() - 1).cell(LENGTH).isEmpty() ? 0 : 1;
            }
            if (sized > Job.MOST_ROWS) {
                throw Grid.tooLong(name);
            }
        }
        // Some lines may say "x 4" and others "4 pcs".
        boolean oneQuantity = lines.stream().anyMatch(line -> !line.cell(COUNT).isEmpty())
                && lines.stream()
                        .allMatch(line ->
                                line.cell(THIRD).isEmpty() || line.cell(COUNT).isEmpty())
                && !new ColumnValues(lines, THIRD).looksLikeThickness();
        return new Grid(
                Delimiter.NONE,
                lines.stream()
                        .map(line -> oneQuantity
                                ? new Line(
                                        line.number(),
                                        List.of(
                                                line.cell(NAME),
                                                line.cell(LENGTH),
                                                line.cell(WIDTH),
                                                Cell.EMPTY,
                                                line.cell(line.cell(COUNT).isEmpty() ? THIRD : COUNT)),
                                        line.notes())
                                : line)
                        .toList());
    }

    /** A line may hold several entries, as "720x560x4, 600x400x2" does. */
    private static List<String> entriesOf(String line) {
        List<String> entries = line.length() > LONGEST_LINE ? List.of() : List.of(NEXT_ENTRY.split(line));
        for (int index = entries.size() - 1; index >= 0; index--) {
            if (entries.size() == 1 || !hasSize(entries.get(index))) {
                return List.of(line);
            }
        }
        return entries.isEmpty() ? List.of(line) : entries;
    }

    /** The fields of the cells, or nothing if the third number may be either a thickness or a quantity. */
    static Optional<List<Field>> fields(List<Line> lines) {
        boolean hasThird = lines.stream().anyMatch(line -> !line.cell(THIRD).isEmpty());
        return hasThird && lines.stream().allMatch(line -> line.cell(COUNT).isEmpty())
                ? Optional.empty()
                : Optional.of(List.of(
                        Field.NAME,
                        Field.LENGTH,
                        Field.WIDTH,
                        hasThird ? Field.THICKNESS : Field.IGNORE,
                        Field.QUANTITY));
    }

    /** In "720x560,4", with no other number after it, the comma may be a decimal mark or come before the quantity. */
    static Optional<Note> askAboutCommas(List<Line> lines) {
        return lines.stream()
                        .anyMatch(line -> line.cell(LENGTH).text().contains(",")
                                || !line.cell(THIRD).isEmpty()
                                || !line.cell(COUNT).isEmpty())
                ? Optional.empty()
                : lines.stream()
                        .filter(line -> line.cell(WIDTH).text().matches("\\d+,\\d+"))
                        .findFirst()
                        .map(line -> new Note(
                                Note.Kind.QUESTION,
                                Note.Topic.DECIMAL_MARK,
                                line.number(),
                                WIDTH,
                                tr(
                                        "\"{0}\" may be a width and a quantity; if so, choose the comma as the separator. Or is it a decimal mark?",
                                        line.cell(WIDTH).text())));
    }

    private Line read(String written, Pattern size) {
        if (written.length() > LONGEST_LINE) {
            return unreadable(written);
        }
        String text =
                takeNamedCount(BULLET.matcher(TypedNumber.asOnAKeyboard(written).replace("  ", " "))
                        .replaceFirst(""));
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
                || (size.equals(CHAIN) && SPACED_THOUSANDS.matcher(text).find())) {
            return unreadable(written);
        }
        placeSizes(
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
        cells[NAME] =
                LEFT_OVER_MARKS.matcher(before + " " + after).replaceAll(" ").strip();

        return line();
    }

    private void placeSizes(List<String> written) {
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
            boolean isCount = cells[COUNT].isEmpty()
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
            unit = TypedSize.of(sizes.get(index))
                    .map(TypedSize::unit)
                    .map(own -> " " + own.symbol())
                    .orElse(unit);
        }
        for (int index = 0; index < sizes.size(); index++) {
            boolean takesUnit = index < 2
                    && TypedSize.of(sizes.get(index))
                            .filter(size -> size.unit() == null)
                            .isPresent();
            cells[LENGTH + index] = takesUnit ? sizes.get(index) + unit : sizes.get(index);
        }
    }

    /** As in "4 x 720 x 560". */
    static boolean isSmallBeforeLarge(double first, double second, double third) {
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

    private static String anyOf(String key) {
        return Vocabulary.words(key).stream().map(Pattern::quote).collect(Collectors.joining("|", "(?:", ")"));
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
