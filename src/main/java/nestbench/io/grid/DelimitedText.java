package nestbench.io.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nestbench.typed.TypedSize;

/** Text with a row on each line: CSV and its kin. */
public final class DelimitedText {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[ \\t,;]*(?=\\R)");
    private static final int LONGEST_LINE = 1 << 20;
    private static final int LETTERS_AT_THE_TOP = 1 << 16;

    private final String name;
    private final String text;
    private final Optional<Delimiter> declared;
    private final boolean hasQuotes;

    public DelimitedText(String name, String content) {
        this.name = name;
        Matcher declaration = DECLARATION.matcher(content);
        declared = declaration.lookingAt()
                ? Stream.of(Delimiter.values())
                        .filter(one -> one.text().equals(declaration.group(1)))
                        .findFirst()
                : Optional.empty();
        // The line end stays, so that the rows keep their numbers.
        text = declared.isPresent() ? content.substring(declaration.end()) : content;
        hasQuotes = text.indexOf('"') >= 0;
    }

    public boolean contains(Delimiter delimiter) {
        return text.contains(delimiter.text());
    }

    /** The delimiter that a first line such as {@code sep=;} names. */
    public Optional<Delimiter> declared() {
        return declared;
    }

    /** Enough of the start to guess by. */
    public DelimitedText top() {
        if (text.length() <= LETTERS_AT_THE_TOP) {
            return this;
        }
        String start = text.stripLeading();
        start = start.substring(0, Math.min(start.length(), LETTERS_AT_THE_TOP));
        return new DelimitedText(
                name, start.substring(0, Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r')) + 1));
    }

    public Grid split(Delimiter delimiter, int mostLines) {
        return (delimiter.isSpaces() || delimiter == Delimiter.NONE
                        ? Optional.<Grid>empty()
                        : withQuotes(delimiter, mostLines))
                .orElseGet(() -> lineByLine(delimiter, mostLines));
    }

    /** Nothing if a quote is left open, as an inch or ditto mark does: it would swallow the rows that follow. */
    private Optional<Grid> withQuotes(Delimiter delimiter, int mostLines) {
        GridBuilder grid = new GridBuilder(name);
        try (CsvReader<CsvRecord> reader = csv(delimiter).ofCsvRecord(text)) {
            for (Iterator<CsvRecord> records = reader.iterator(); grid.size() < mostLines && records.hasNext(); ) {
                CsvRecord record = records.next();
                List<String> fields = record.getFields();
                for (String field : fields) {
                    if (holdsRows(field, delimiter)) {
                        return Optional.empty();
                    }
                }
                grid.add(line((int) record.getStartingLineNumber(), fields));
            }
            return Optional.of(grid.build(delimiter));
        } catch (CsvParseException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean holdsRows(String field, Delimiter delimiter) {
        return (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0)
                && field.lines()
                        .skip(1)
                        .anyMatch(line -> Stream.of(line.split(Pattern.quote(delimiter.text()), 64))
                                        .filter(cell -> TypedSize.of(cell).isPresent())
                                        .count()
                                >= (line.contains(delimiter.text()) ? 1 : 2));
    }

    private Grid lineByLine(Delimiter delimiter, int mostLines) {
        Pattern between =
                Pattern.compile(delimiter.isSpaces() ? delimiter.text() + "+" : Pattern.quote(delimiter.text()));
        GridBuilder grid = new GridBuilder(name);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; grid.size() < mostLines && lines.hasNext(); number++) {
            String line = lines.next();
            if (line.length() > LONGEST_LINE) {
                throw GridBuilder.tooWide(name, number);
            }
            if (!line.isBlank()) {
                grid.add(line(number, fields(line, delimiter, between)));
            }
        }
        return grid.build(delimiter);
    }

    private List<String> fields(String line, Delimiter delimiter, Pattern between) {
        if (delimiter == Delimiter.NONE) {
            return List.of(line);
        }
        if (delimiter.isSpaces()) {
            return List.of(between.split(line.strip(), -1));
        }
        try {
            return line.contains("\"")
                    ? csv(delimiter).ofSingleCsvRecord(line).getFields()
                    : List.of(between.split(line, -1));
        } catch (CsvParseException quotesAreJustQuotes) {
            return List.of(between.split(line, -1));
        }
    }

    private static Line line(int number, List<String> fields) {
        Cell[] cells = new Cell[fields.size()];
        Arrays.setAll(cells, index -> Cell.of(fields.get(index)));
        return new Line(number, List.of(cells));
    }

    private CsvReader.CsvReaderBuilder csv(Delimiter delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter.text())
                // Trimming is slower, and would take an empty cell's tab for a space.
                .trimWhitespacesAroundQuotes(hasQuotes && delimiter != Delimiter.TAB)
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_LINE)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }
}
