package nestbench.io.cutlist;

import static java.util.Objects.requireNonNull;
import static nestbench.words.Words.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nestbench.io.cutlist.cells.Cells;
import nestbench.io.cutlist.choices.Choices;
import nestbench.io.cutlist.choices.Destination;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.columns.Columns;
import nestbench.io.cutlist.columns.ColumnsByHeading;
import nestbench.io.cutlist.columns.ColumnsByValue;
import nestbench.io.cutlist.columns.UnusedColumns;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.message.Message;
import nestbench.io.cutlist.rows.InheritedCells;
import nestbench.io.cutlist.rows.RowFilter;
import nestbench.io.cutlist.rows.Tables;
import nestbench.io.cutlist.text.MaterialWords;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.values.NumberConventions;
import nestbench.io.cutlist.values.RowCells;
import nestbench.io.cutlist.values.TableBuilder;
import nestbench.io.grid.Delimiter;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;
import nestbench.model.job.Job;
import nestbench.typed.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Takes a list's cells through the steps that follow: its table and header, the columns, the rows that count, and their values. */
final class ListReader {
    private final Cells cells;
    private final Choices choices;
    private final Destination destination;
    private final List<Line> lines;
    private final int width;
    private final Header header;
    private final List<Line> titles;
    private final List<Line> body;
    private final List<Note> notes;

    ListReader(Cells cells, Choices choices, Destination destination) {
        this.cells = cells;
        this.choices = choices;
        this.destination = destination;
        width = cells.grid().width();
        notes = new ArrayList<>(cells.notes());
        lines = linesOfItsTable();
        header = header(choices.headerRow()).withSidesByHints();
        titles = lines.subList(0, header.start());
        body = lines.subList(header.end(), lines.size());
    }

    CutList read() {
        Columns columns = columns();
        notes.addAll(columns.notes());
        List<Line> rows = columns.givesAShape() ? rowsThatCount(columns) : List.of();
        List<Line> remarks = Stream.concat(
                        titles.stream(),
                        body.stream()
                                .limit(Header.LINES_SEARCHED)
                                .filter(line -> line.filled().size() == 1))
                .toList();
        NumberConventions conventions =
                new NumberConventions(remarks, header, columns, rows, choices, destination.unit());
        notes.addAll(conventions.notes());
        List<UnusedColumns.Suggestion> suggestions = choices.columns() == null || choices.columnsInDoubt()
                ? UnusedColumns.of(header, columns, rows, destination.target())
                : List.of();
        suggestions.forEach(suggestion -> notes.add(suggestion.note()));
        if (cells.fromMessage() && choices.decimalMark() != DecimalMark.COMMA) {
            Message.askAboutCommas(rows).ifPresent(notes::add);
        }

        InheritedCells fromAbove = new InheritedCells(body, rows, titlesOfSections(), columns);
        notes.addAll(fromAbove.notes());
        List<RowCells> values = rows.stream()
                .map(row -> new RowCells(row, fromAbove.cellsOf(row), columns, conventions))
                .toList();
        TableBuilder table = new TableBuilder(values, destination, conventions.jobUnit(), choices.mayTurn());
        Job job = table.job();
        values.forEach(row -> notes.addAll(row.notes()));
        notes.addAll(table.notes());
        MaterialWords.doubtAboutNames(job.items()).ifPresent(notes::add);
        noteWhatIsMissing(columns, rows);
        notes.sort(Comparator.comparingInt(Note::row));
        return new CutList(
                header.exists() ? lines.get(header.end() - 1).number() : 0,
                IntStream.range(0, width)
                        .mapToObj(column -> header.heading(column).text())
                        .toList(),
                columns.fields(),
                allButTheHeader(),
                conventions.bareUnit(),
                conventions.decimalMark(),
                job,
                table.sources(),
                suggestions,
                List.copyOf(notes));
    }

    /** A header that the planner chooses in another table shows that the tables were misjudged. */
    private List<Line> linesOfItsTable() {
        List<Line> all = cells.grid().lines();
        IdentityHashMap<Line, String> others = Tables.otherThan(destination.target(), all);
        if (others.isEmpty()
                || others.keySet().stream().anyMatch(line -> Objects.equals(choices.headerRow(), line.number()))) {
            return all;
        }
        others.keySet().removeIf(line -> choices.rows().getOrDefault(line.number(), false));
        all.stream()
                .filter(others::containsKey)
                .forEach(line -> RowFilter.skipped(line, requireNonNull(others.get(line)))
                        .ifPresent(notes::add));
        return all.stream().filter(line -> !others.containsKey(line)).toList();
    }

    private List<Line> allButTheHeader() {
        List<Line> ofTheHeader = lines.subList(header.start(), header.end());
        return cells.grid().lines().stream()
                .filter(line -> !ofTheHeader.contains(line))
                .toList();
    }

    private Header header(@Nullable Integer row) {
        if (row == null) {
            Header found = cells.fromMessage() ? Header.NONE : Header.find(lines);
            return found.exists() || cells.fromMessage() ? found : strangeHeader();
        }
        return IntStream.range(0, lines.size())
                .filter(index -> row > 0 && lines.get(index).number() >= row)
                .mapToObj(index -> Header.at(lines, index))
                .findFirst()
                .orElse(Header.NONE);
    }

    /** Words that stand over the first row's sizes are headings, even if we do not know them. */
    private Header strangeHeader() {
        int first = IntStream.range(0, Math.min(lines.size(), Header.LINES_SEARCHED))
                .filter(index -> SizeCell.holdsAShape(lines.get(index)))
                .findFirst()
                .orElse(0);
        Line above = first == 0 ? new Line(0, List.of()) : lines.get(first - 1);
        return above.filled().size() > 1
                        && above.cells().stream()
                                .noneMatch(cell -> SizeCell.of(cell).isPresent())
                ? new Header(first - 1, first, Header.headingsOf(above))
                : Header.NONE;
    }

    private Columns columns() {
        Target target = destination.target();
        if (choices.columns() != null) {
            return Columns.chosen(choices.columns(), width, target);
        }
        if (header.known() >= 2 || header.headings().stream().anyMatch(heading -> heading.means("size"))) {
            return ColumnsByHeading.guess(header, body, width, target);
        }
        return (cells.fromMessage() ? Message.fields(body) : Optional.<List<Field>>empty())
                .map(fields -> Columns.chosen(fields, width, target))
                .orElseGet(() -> ColumnsByValue.guess(body, width, header.exists(), cells.fromMessage()));
    }

    private List<Line> rowsThatCount(Columns columns) {
        RowFilter rowFilter = RowFilter.of(body, header, columns, destination.target());
        int usualWidth = Math.max(
                header.headings().size(),
                body.stream()
                        .filter(line -> line.cells().size() > 1)
                        .mapToInt(line -> line.cells().size())
                        .min()
                        .orElse(0));
        List<Line> rows = new ArrayList<>();
        for (Line line : Stream.concat(titles.stream(), body.stream()).toList()) {
            Boolean wanted = choices.rows().get(line.number());
            Optional<Note> reason = wanted != null
                    ? RowFilter.skipped(line, tr("left out by choice")).filter(note -> !wanted)
                    : header.exists()
                                    && line.number() < lines.get(header.start()).number()
                            ? RowFilter.skipped(line, tr("above the header"))
                            : rowFilter.reason(line);
            reason.ifPresent(notes::add);
            if (reason.isEmpty()) {
                notes.addAll(line.notes());
                Optional<Note> shifted = shifted(line, usualWidth, columns);
                shifted.ifPresent(notes::add);
                if (!line.isBroken()
                        && shifted.filter(note -> note.kind().stopsTheImport()).isEmpty()) {
                    rows.add(line);
                }
            }
            if (rows.size() > Job.MOST_ROWS && !columns.has(Field.ID)) {
                // The list will be refused, since only rows with ids are ever added up.
                break;
            }
        }
        return rows;
    }

    private List<Line> titlesOfSections() {
        Set<Integer> skipped = notes.stream()
                .filter(note -> note.kind() == Note.Kind.SKIPPED)
                .map(Note::row)
                .collect(Collectors.toSet());
        return skipped.isEmpty()
                ? List.of()
                : lines.stream()
                        .filter(line ->
                                skipped.contains(line.number()) && line.filled().size() == 1)
                        .toList();
    }

    /** "Shelf,563,5,540,6" would otherwise pass as 540 shelves of 563 by 5. */
    private Optional<Note> shifted(Line line, int usualWidth, Columns columns) {
        Delimiter delimiter = cells.grid().delimiter();
        if (!header.exists() || !delimiter.isTreacherous()) {
            return Optional.empty();
        }
        if (delimiter.isSpaces() && line.cells().size() != header.headings().size()) {
            boolean lacksOnlyText = line.cells().size() < header.headings().size()
                    && Stream.concat(Field.SHAPE.stream(), Stream.of(Field.QUANTITY))
                            .allMatch(field ->
                                    columns.indexOf(field) < line.cells().size());
            return Optional.of(Note.onRow(
                    lacksOnlyText ? Note.Kind.DOUBT : Note.Kind.ERROR,
                    line.number(),
                    tr("its cells do not line up with the header; check them")));
        }
        if (line.cells().size() > header.headings().size()
                && line.cells().stream().skip(header.headings().size()).anyMatch(cell -> !cell.isEmpty())) {
            return Optional.of(Note.onRow(
                    Note.Kind.ERROR,
                    line.number(),
                    tr(
                            "it has more cells than the header: \"{0}\"; put quotes around a name or number that holds \"{1}\"",
                            Numbers.shortened(String.join(delimiter.text(), line.filled())), delimiter.text())));
        }
        return line.cells().size() > usualWidth
                ? Optional.of(Note.onRow(
                        Note.Kind.DOUBT, line.number(), tr("its cells do not line up with the header; check them")))
                : Optional.empty();
    }

    private void noteWhatIsMissing(Columns columns, List<Line> rows) {
        List<String> unused = IntStream.range(0, width)
                .filter(column -> columns.fields().get(column) == Field.IGNORE)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(column -> Columns.name(column, header))
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Note.onList(
                    Note.Kind.REMARK,
                    Note.Topic.COLUMNS,
                    tr("Columns that are not used: {0}.", String.join(", ", unused))));
        }
        if (columns.givesAShape() && !columns.has(Field.QUANTITY) && destination.target() == Target.ITEMS) {
            notes.add(Note.onList(
                    Note.Kind.REMARK, Note.Topic.COLUMNS, tr("No column gives a quantity, so each row is one part.")));
        }
        if (rows.stream().anyMatch(row -> !row.cell(columns.indexOf(Field.RACK)).isEmpty())) {
            notes.add(Note.onList(
                    Note.Kind.REMARK,
                    Note.Topic.COLUMNS,
                    tr(
                            "Column {0} gives racks, so the parts of each rack will come off in the order of these rows.",
                            Columns.name(columns.indexOf(Field.RACK), header))));
        }
        if (lines.isEmpty()) {
            notes.add(Note.onList(Note.Kind.ERROR, Note.Topic.NONE, tr("It is empty; save or copy the list again.")));
        } else if (!columns.givesAShape()) {
            notes.add(
                    Note.onList(
                            Note.Kind.ERROR,
                            Note.Topic.COLUMNS,
                            columns.has(Field.LENGTH)
                                    ? tr("No column gives the width; add one, or say which it is.")
                                    : columns.has(Field.WIDTH)
                                            ? tr("No column gives the length; add one, or say which it is.")
                                            : tr(
                                                    "No column gives a length and a width, or a size such as 720 x 560; say which they are.")));
        } else if (rows.isEmpty()
                && notes.stream().noneMatch(note -> note.kind().stopsTheImport())) {
            notes.add(Note.onList(
                    Note.Kind.ERROR,
                    Note.Topic.NONE,
                    tr("No row has a size; add some, or choose another worksheet or file.")));
        }
    }
}
