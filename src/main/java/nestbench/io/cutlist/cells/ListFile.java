package nestbench.io.cutlist.cells;

import static nestbench.words.Words.tr;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.io.FileNames;
import nestbench.io.InputFile;
import nestbench.io.cutlist.choices.Framing;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.message.Message;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.DelimitedText;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Encodings;
import nestbench.io.grid.Grid;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.io.grid.Workbook;
import nestbench.io.grid.Workbooks;
import nestbench.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** A cut list's file, or a pasted text. Its kind is told from its content, since extensions are often wrong. */
public final class ListFile {
    private static final int BYTES_TO_TELL_THE_KIND = 4_096;
    private static final int MOST_WORKSHEETS_SEARCHED = 30;
    private static final Pattern BINARY = Pattern.compile("^%PDF|[\\x01-\\x08\\x0e-\\x19]");
    private static final Pattern NOT_A_WORD = Pattern.compile("[\\r\\n\\t,;|，\"]");

    private final String name;
    private final byte[] bytes;

    public ListFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static ListFile of(Path file) {
        return new ListFile(file.toString(), InputFile.read(file));
    }

    public static ListFile ofText(String name, String text) {
        return new ListFile(name, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
    }

    /** Whether a file is to be imported, as opposed to opened as a job or a plan. */
    public static boolean isCutList(Path file) {
        return !FileNames.hasExtension(file, FileNames.JOB_EXTENSIONS)
                && !isJson(InputFile.firstBytes(file, BYTES_TO_TELL_THE_KIND));
    }

    /** Whether pasted text is a list to be understood, as opposed to a block of cells to be laid over a table. */
    public static boolean isCutList(String pasted) {
        try {
            Cells cells = ofText("", pasted).cells(Framing.UNKNOWN, Target.ITEMS);
            List<Line> lines = cells.grid().lines();
            return lines.size() > 1
                    && (Header.find(lines).exists()
                            || (cells.grid().delimiter() != Delimiter.TAB
                                    && cells.grid().width() > 2
                                    && lines.stream().anyMatch(SizeCell::holdsAShape)));
        } catch (BadInputException overALimit) {
            return true;
        }
    }

    public String name() {
        return name;
    }

    public Cells cells(Framing framing, Target target) {
        return cells(framing, target, 0);
    }

    /** Tables that stand side by side are put below each other, unless the planner has named more columns than one of them has. */
    public Cells cells(Framing framing, Target target, int columnsNamed) {
        Cells cells = Workbooks.isOne(bytes) ? ofWorkbook(framing.worksheet(), target) : ofText(framing);
        Grid grid = cells.grid();
        if (grid.width() == 1 && !Header.find(grid.lines()).exists()) {
            return new Cells(Message.split(name, grid), cells.framing(), cells.worksheets(), true, cells.notes());
        }
        Cells stacked = SideBySide.stacked(cells);
        return stacked.grid().width() < columnsNamed ? cells : stacked;
    }

    private Cells ofText(Framing framing) {
        Charset encoding =
                Objects.requireNonNullElseGet(framing.encoding(), () -> Encodings.detect(bytes, ListFile::knownWords));
        String content = Encodings.decode(bytes, encoding);
        if (isJson(bytes)) {
            throw new BadInputException(tr("{0} is a job or a plan already; open it as it is.", name));
        }
        if (BINARY.matcher(content)
                .region(0, Math.min(content.length(), BYTES_TO_TELL_THE_KIND))
                .find()) {
            throw new BadInputException(tr("{0} is neither text nor a workbook; save the list as CSV or XLSX.", name));
        }
        DelimitedText text = new DelimitedText(name, content);
        Delimiter delimiter = Optional.ofNullable(framing.delimiter())
                .or(text::declared)
                .orElseGet(() -> Delimiters.guess(text.top()));
        return new Cells(
                text.split(delimiter, Integer.MAX_VALUE),
                new Framing(null, encoding, delimiter),
                List.of(),
                false,
                Encodings.doubt(content, encoding, framing.encoding() == null).stream()
                        .toList());
    }

    private Cells ofWorkbook(@Nullable String wanted, Target target) {
        Workbook book = Workbooks.open(name, bytes);
        List<String> worksheets = book.worksheets();
        if (worksheets.isEmpty()) {
            throw new BadInputException(tr("{0} has no worksheet that is not hidden.", name));
        }
        List<String> lists = wanted == null ? withLists(book, worksheets, target) : List.of(named(wanted, worksheets));
        String chosen = lists.get(0);
        List<Note> notes = new ArrayList<>();
        if (lists.size() > 1) {
            notes.add(Note.onList(
                    Note.Kind.DOUBT,
                    Note.Topic.WORKSHEET,
                    tr(
                            "Only the worksheet \"{0}\" is read. These hold lists too: {1}.",
                            chosen, String.join(", ", lists.subList(1, lists.size())))));
        } else if (wanted == null && worksheets.size() > 1) {
            notes.add(Note.onList(
                    Note.Kind.REMARK,
                    Note.Topic.WORKSHEET,
                    tr("Of the worksheets {0}, \"{1}\" is read.", String.join(", ", worksheets), chosen)));
        }
        return new Cells(
                book.grid(chosen, Integer.MAX_VALUE), new Framing(chosen, null, null), worksheets, false, notes);
    }

    /** The worksheets that may be meant, the likeliest first. */
    private static List<String> withLists(Workbook book, List<String> worksheets, Target target) {
        List<String> forThisTable = worksheets.stream()
                .filter(sheet -> Vocabulary.means(sheet, target.key())
                        || Stream.of(Target.values()).noneMatch(other -> Vocabulary.means(sheet, other.key())))
                .sorted(Comparator.comparing(sheet -> !Vocabulary.means(sheet, target.key())))
                .toList();
        for (List<String> candidates :
                worksheets.size() == 1 ? List.<List<String>>of() : List.of(forThisTable, worksheets)) {
            Map<String, List<Line>> tops = new LinkedHashMap<>();
            candidates.stream()
                    .limit(MOST_WORKSHEETS_SEARCHED)
                    .forEach(sheet -> tops.put(
                            sheet, book.grid(sheet, Header.LINES_SEARCHED).lines()));
            tops.values().removeIf(lines -> lines.stream().noneMatch(SizeCell::holdsAShape));
            if (tops.values().stream().anyMatch(lines -> Header.find(lines).exists())) {
                tops.values().removeIf(lines -> !Header.find(lines).exists());
            }
            if (!tops.isEmpty()) {
                return List.copyOf(tops.keySet());
            }
        }
        return worksheets.subList(0, 1);
    }

    /** By its name, or else by its place from 1. */
    private String named(String wanted, List<String> worksheets) {
        return worksheets.stream()
                .filter(sheet -> sheet.strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> worksheets.stream()
                        .filter(sheet -> wanted.equals(String.valueOf(worksheets.indexOf(sheet) + 1)))
                        .findFirst())
                .orElseThrow(() -> new BadInputException(tr(
                        "{0} has no worksheet \"{1}\"; choose from {2}.",
                        name, wanted, String.join(", ", worksheets))));
    }

    private static int knownWords(String text) {
        // Headings in plain ASCII are the same in every decoding, and would only add noise.
        return (int) NOT_A_WORD
                .splitAsStream(text)
                .filter(word -> word.chars().anyMatch(letter -> letter > '~') && word.indexOf('\uFFFD') < 0)
                .filter(word -> Heading.of(word.strip()).isKnown()
                        || SizeCell.of(Cell.of(word)).isPresent())
                .count();
    }

    private static boolean isJson(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, BYTES_TO_TELL_THE_KIND), StandardCharsets.ISO_8859_1)
                .replaceFirst("^[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]+", "")
                .startsWith("{");
    }
}
