package nestbench.io.cutlist.rows;

import static nestbench.words.Words.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nestbench.io.cutlist.choices.Field;
import nestbench.io.cutlist.choices.Target;
import nestbench.io.cutlist.columns.Columns;
import nestbench.io.cutlist.header.Header;
import nestbench.io.cutlist.header.Heading;
import nestbench.io.cutlist.message.MessageLine;
import nestbench.io.cutlist.message.MessageSyntax;
import nestbench.io.cutlist.text.PlateProfile;
import nestbench.io.cutlist.text.SizeCell;
import nestbench.io.cutlist.text.Vocabulary;
import nestbench.io.grid.Cell;
import nestbench.io.grid.Line;
import nestbench.io.grid.Note;
import nestbench.model.Numbers;

/**
 * Tells the rows that are parts or stock from titles, totals and the like.
 *
 * @param marksParts whether some row's kind is "part". Only then is one of the kind "sheet" stock, and not a part that is cut from a sheet
 */
public record RowFilter(Header header, Columns columns, Target target, boolean marksParts) {
    public static RowFilter of(List<Line> body, Header header, Columns columns, Target target) {
        int kind = columns.indexOf(Field.KIND);
        return new RowFilter(
                header,
                columns,
                target,
                kind >= 0
                        && body.stream()
                                .anyMatch(
                                        line -> Vocabulary.means(line.cell(kind).text(), "a-part")));
    }

    /** Why a row of the body is not to be read, if it is not. */
    public Optional<Note> reason(Line line) {
        boolean sized = hasSize(line);
        if (line.isBroken()) {
            return Optional.empty();
        }
        if (isTotal(line, sized)) {
            return skipped(line, tr("a total"));
        }
        if (!sized && Header.isHeader(line)) {
            return repeatsTheHeader(line)
                    ? skipped(line, tr("the header again"))
                    : refused(line, tr("another table begins here, with other columns; import each table on its own"));
        }
        if (Vocabulary.means(text(line, Field.ENABLED), "no")
                || Vocabulary.means(text(line, Field.DISABLED), "yes")
                || Vocabulary.means(text(line, Field.DISABLED), "not-cut")) {
            return skipped(line, tr("switched off"));
        }
        String kind = text(line, Field.KIND);
        if (Vocabulary.means(kind, "not-a-panel")
                || (target == Target.ITEMS
                        ? Vocabulary.means(kind, "stock")
                                || (marksParts
                                        && (Vocabulary.means(kind, "sheets") || Vocabulary.means(kind, "remnants")))
                        : Vocabulary.means(kind, "a-part"))
                || (target == Target.SHEETS && Vocabulary.means(kind, "remnants"))
                || (target == Target.REMNANTS && Vocabulary.means(kind, "sheets"))) {
            return skipped(line, tr("its kind is {0}", kind));
        }
        String profile = text(line, Field.PROFILE);
        if (!profile.isEmpty()
                && Character.isLetter(profile.charAt(0))
                && !PlateProfile.hasASign(profile)
                && text(line, Field.WIDTH).matches("0?")) {
            return skipped(line, tr("{0} is no plate", Numbers.shortened(profile)));
        }
        if (!sized && isRemark(line)) {
            return MessageLine.ordersAPart(line.text())
                    ? refused(
                            line,
                            tr(
                                    "\"{0}\" has a size, but not in the columns for sizes; move it there",
                                    Numbers.shortened(line.text())))
                    : skipped(line, tr("it has no size"));
        }
        return target == Target.ITEMS
                        && text(line, Field.QUANTITY).startsWith("0")
                        && text(line, Field.QUANTITY).matches("0+(?:[.,]0*)?")
                ? skipped(line, tr("its quantity is 0"))
                : Optional.empty();
    }

    public static Optional<Note> skipped(Line line, String why) {
        return Optional.of(new Note(
                Note.Kind.SKIPPED,
                Note.Topic.NONE,
                line.number(),
                -1,
                tr("{0}: \"{1}\"", why, Numbers.shortened(line.text()))));
    }

    private static Optional<Note> refused(Line line, String why) {
        return Optional.of(new Note(Note.Kind.ERROR, Note.Topic.ROWS, line.number(), -1, why));
    }

    private boolean hasSize(Line line) {
        for (Field field : Field.SHAPE) {
            if (SizeCell.of(line.cell(columns.indexOf(field))).isPresent()) {
                return true;
            }
        }
        return PlateProfile.hasASign(text(line, Field.PROFILE));
    }

    /** Nothing where the sizes go, or only a heading or a sentence that happens to start in such a column. */
    private boolean isRemark(Line line) {
        List<String> sizes = Field.SHAPE.stream()
                .map(field -> text(line, field))
                .filter(text -> !text.isEmpty())
                .toList();
        return sizes.isEmpty()
                || (line.filled().size() == 1
                        && !Character.isDigit(sizes.get(0).charAt(0))
                        && !MessageSyntax.hasSize(sizes.get(0)));
    }

    /** "Total" alone is a total even with every column summed. "Total depth filler", with its sizes, is a part. */
    private boolean isTotal(Line line, boolean sized) {
        for (Cell cell : line.cells()) {
            if (!cell.isEmpty() && !Character.isDigit(cell.text().charAt(0))) {
                return Vocabulary.means(cell.text(), "total")
                        || (!sized && Vocabulary.means(cell.text().split("[ :：]", 2)[0], "total"));
            }
        }
        return false;
    }

    private boolean repeatsTheHeader(Line line) {
        List<Heading> again = Header.headingsOf(line);
        return IntStream.range(0, again.size())
                .filter(column -> again.get(column).isKnown())
                .allMatch(column -> again.get(column)
                                .senses()
                                .get(0)
                                .key()
                                .equals(header.heading(column).senses().stream()
                                        .map(Vocabulary.Sense::key)
                                        .findFirst()
                                        .orElse(""))
                        && (again.get(column).unit() == null
                                || again.get(column).unit()
                                        == header.heading(column).unit()));
    }

    private String text(Line line, Field field) {
        Cell cell = line.cell(columns.indexOf(field));
        return cell.isEmpty() ? "" : cell.text();
    }
}
